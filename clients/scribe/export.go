package scribe

import (
	"cmp"
	"context"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// Export writes a book's transcriptions in the order of one of its bindings: as TEI to a file
// named .xml or .tei, and as plain text to one named .txt. It fetches those that are still to fetch.
func Export(ctx context.Context, desk *clients.Desk, id, bindingName, path string) error {
	extension := strings.ToLower(filepath.Ext(path))
	if extension != ".txt" && extension != ".xml" && extension != ".tei" {
		return i18n.Err("transcript.export_format", i18n.Str("Name", path))
	}
	book, err := importer.Load(ctx, desk, id, bindingName)
	if err != nil {
		return err
	}
	var doc fulltext.Document
	for i, page := range book.Pages {
		stored, _, err := Load(ctx, desk, page)
		if err != nil {
			return err
		}
		doc.Pages = append(doc.Pages, fulltext.Page{Text: stored.Text, Label: cmp.Or(page.Label, "#"+strconv.Itoa(i+1)), Image: publicImage(page)})
	}
	if doc.IsBlank() {
		return i18n.Err("transcript.nothing_to_export", i18n.Str("ID", book.Object.ID))
	}
	var data []byte
	if extension == ".txt" {
		data = fulltext.AsPlain(doc.Pages)
	} else {
		data = fulltext.AsTEI(book.Object.Title, book.Object.ID, doc.Pages)
	}
	if isCatalogue(desk.Catalog, path) {
		err = i18n.Err("transcript.own_catalogue")
	} else {
		err = atomicfile.WriteBytes(path, data)
	}
	if err != nil {
		return i18n.Wrap(err, "transcript.unwritable", i18n.Str("Name", path))
	}
	return nil
}

// publicImage names a page's picture without telling where on this computer it lies.
func publicImage(page binding.Page) string {
	name := imageName(page)
	if name == "" {
		return ""
	}
	switch p := page.Views[0].Pictures[0]; {
	case p.Kind == picture.File:
		return url.PathEscape(filepath.Base(name))
	case p.Kind == picture.Service && p.API >= 3:
		return name + "/full/max/0/default.jpg"
	case p.Kind == picture.Service:
		return cmp.Or(p.Fallback, name+"/full/full/0/default.jpg")
	}
	return name
}
