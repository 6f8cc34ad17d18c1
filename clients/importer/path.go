package importer

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

// maxDocumentBytes is far above the largest manifests and METS files, which reach some 30 MB.
const maxDocumentBytes = 256 << 20

var imageExtensions = []string{".jpg", ".jpeg", ".png", ".tif", ".tiff", ".jp2", ".j2k", ".webp", ".gif", ".bmp", ".svg", ".pdf"}

var likeAddress = regexp.MustCompile(`(?i)^(www\.|(s?ftp|s3|smb)://|https?:)`)

func (r *reader) readPath(ctx context.Context, source string) ([]ingest.Source, error) {
	path, err := pathOf(source)
	if err != nil {
		return nil, cannotImport(cmp.Or(source, `""`), err)
	}
	if r.isOwn(path) {
		return nil, cannotImport(source, i18n.Err("import.own_catalogue"))
	}
	if r.options.Mapping == nil && r.options.Dialect.Format == "" && holdsBinding(path) {
		return nil, cannotImport(source, i18n.Err("exchange.use_binding_import"))
	}
	if r.options.isFeed(path) {
		return []ingest.Source{{Feed: r.options.fileFeed(path)}}, nil
	}
	data, isDocument, err := readDocument(path)
	if errors.Is(err, fs.ErrNotExist) && likeAddress.MatchString(source) {
		return nil, i18n.Err("transport.bad_address", i18n.Str("Address", source))
	}
	if err != nil {
		return nil, cannotImport(source, err)
	}
	if !isDocument {
		return r.readFolder(ctx, path)
	}
	d, err := parse(data, path)
	if err != nil {
		return nil, cannotImport(source, err)
	}
	name, _, _ := strings.Cut(filepath.Base(path), ".")
	d.Origin, d.ID = cmp.Or(d.Origin, path), cmp.Or(d.ID, name)
	d.warnings = append(d.warnings, folder.Complete(ctx, &d.Object)...)
	return drafted(r.withMembers(ctx, d)), nil
}

// readFolder reads a picture, or a folder's pictures. Of a folder without any, it reads the files of records.
func (r *reader) readFolder(ctx context.Context, path string) ([]ingest.Source, error) {
	rejected := r.rejected
	objects, err := r.readPictures(ctx, path)
	if len(objects) == 0 && rejected == r.rejected {
		if feeds := r.options.feedsIn(path); len(feeds) > 0 {
			return feeds, nil
		}
	}
	return drafted(objects...), err
}

func (r *reader) readPictures(ctx context.Context, path string) ([]draft.Object, error) {
	c := r.desk.Catalog
	found, err := folder.Read(ctx, path, folder.Options{
		AsPictures: r.options.AsPictures, Progress: r.options.Progress,
		Except: append(r.databaseFiles(), catalog.KeptDir(c), catalog.SampleDir(c), catalog.CacheDir(c)),
	})
	if err != nil && found.Rejected > 0 {
		found.Rejected-- // the error counts as one
	}
	r.rejected += found.Rejected
	r.warnings = append(r.warnings, found.Warnings...)
	return found.Objects, err
}

func (r *reader) isOwn(path string) bool { return folder.Among(path, r.databaseFiles()...) }

// databaseFiles must never be opened: on closing one, the process would lose SQLite's locks on it.
func (r *reader) databaseFiles() []string {
	path := r.desk.Catalog.Path()
	return []string{path, path + "-wal", path + "-shm", path + "-journal"}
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
