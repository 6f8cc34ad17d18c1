package importer

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

// maxDocumentBytes is far above the largest manifests and METS files, which reach some 30 MB.
const maxDocumentBytes = 256 << 20

var imageExtensions = []string{".jpg", ".jpeg", ".png", ".tif", ".tiff", ".jp2", ".j2k", ".webp", ".gif", ".bmp", ".svg", ".pdf"}

func (r *reader) readPath(ctx context.Context, source string) ([]draft.Object, error) {
	path, err := filepath.Abs(source)
	if err != nil {
		return nil, cannotImport(source, err)
	}
	data, isDocument, err := readDocument(path)
	if err != nil {
		return nil, cannotImport(source, err)
	}
	if !isDocument {
		found, err := folder.Read(ctx, path, folder.Options{AsPictures: r.options.AsPictures, Progress: r.options.Progress})
		r.rejected += found.Rejected
		r.warnings = append(r.warnings, found.Warnings...)
		return found.Objects, err
	}
	d, err := parse(data, path)
	if err != nil {
		return nil, cannotImport(source, err)
	}
	name, _, _ := strings.Cut(filepath.Base(path), ".")
	d.Origin, d.ID = cmp.Or(d.Origin, path), cmp.Or(d.ID, name)
	d.warnings = append(d.warnings, folder.Complete(ctx, &d.Object)...)
	return []draft.Object{r.withMembers(ctx, d)}, nil
}

// readDocument gives a file's content, unless the path is a folder or a picture. A file that
// only claims to be a picture counts as one, so that it is reported as a broken one.
func readDocument(path string) (data []byte, isDocument bool, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, false, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil || info.IsDir() {
		return nil, false, err
	}
	head := make([]byte, 1024)
	n, err := io.ReadFull(file, head)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, false, err
	}
	head = head[:n]
	if imaging.Sniff(head) != "" || slices.Contains(imageExtensions, strings.ToLower(filepath.Ext(path))) && !isDescription(head) {
		return nil, false, nil
	}
	if info.Size() > maxDocumentBytes {
		return nil, false, i18n.Err("import.too_large", i18n.Bytes("Limit", maxDocumentBytes))
	}
	rest, err := io.ReadAll(io.LimitReader(file, maxDocumentBytes))
	return append(head, rest...), true, err
}
