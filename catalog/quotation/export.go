package quotation

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// ExportExtensions lists the endings of a file name that Export knows.
func ExportExtensions() []string { return []string{".html", ".md", ".bib", ".ris", ".json"} }

// Export writes quotations to one file, in the format that its extension names: HTML,
// Markdown (with the details in a folder beside it), BibLaTeX, RIS or CSL-JSON.
func Export(ctx context.Context, c *catalog.Catalog, quotations []Quotation, path string) error {
	passages, err := Passages(ctx, c, quotations)
	if err != nil {
		return err
	}
	for i, q := range quotations {
		if passages[i].Detail, err = Detail(ctx, c, q.ID); err != nil {
			return err
		}
	}
	data := func(style citation.Style) error {
		return atomicfile.WriteBytes(path, []byte(strings.TrimRight(citation.Cite(style, passages...), "\n")+"\n"))
	}
	switch strings.ToLower(filepath.Ext(path)) {
	case ".html", ".htm":
		err = atomicfile.Write(path, func(w io.Writer) error { return citation.HTML(w, passages) })
	case ".md", ".markdown":
		err = exportMarkdown(quotations, passages, path)
	case ".bib":
		err = data(citation.BibLaTeX)
	case ".ris":
		err = data(citation.RIS)
	case ".json":
		err = data(citation.CSLJSON)
	default:
		err = i18n.Err("file.bad_extension", i18n.Str("Extensions", strings.Join(ExportExtensions(), ", ")))
	}
	if err != nil {
		return i18n.Wrap(err, "file.cannot_write", i18n.Str("File", path))
	}
	return nil
}

func exportMarkdown(quotations []Quotation, passages []citation.Passage, path string) error {
	dir := strings.TrimSuffix(path, filepath.Ext(path)) + "-images"
	links := make([]string, len(passages))
	for i, p := range passages {
		if p.Detail == nil {
			continue
		}
		if err := os.Mkdir(dir, 0o755); err != nil && !os.IsExist(err) {
			return err
		}
		name := fmt.Sprintf("quotation-%d.jpg", quotations[i].ID)
		if err := atomicfile.WriteBytes(filepath.Join(dir, name), p.Detail); err != nil {
			return err
		}
		links[i] = url.PathEscape(filepath.Base(dir)) + "/" + name
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		return citation.Markdown(w, passages, func(i int) string { return links[i] })
	})
}
