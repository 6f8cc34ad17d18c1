package excerpt

import (
	"context"
	"image"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
	"github.com/deerdesk/deerdesk/imaging/caption"
)

// ImageExtensions lists the endings of a file name that WriteImage knows.
func ImageExtensions() []string { return []string{".jpg", ".png", ".tif"} }

func formatOf(path string) (imaging.Format, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".jpg", ".jpeg":
		return imaging.JPEG, nil
	case ".png":
		return imaging.PNG, nil
	case ".tif", ".tiff":
		return imaging.TIFF, nil
	}
	return "", i18n.Err("file.bad_extension", i18n.Str("Extensions", strings.Join(ImageExtensions(), ", ")))
}

// CheckImageName says why WriteImage would refuse a file of this name, or gives nil.
func CheckImageName(path string) error {
	if _, err := formatOf(path); err != nil {
		return i18n.Wrap(err, "file.cannot_write", i18n.Str("File", path))
	}
	return nil
}

// WriteImage saves the detail at full resolution, with its credit in the file's metadata and,
// if captioned, printed below it too. The notice says so when only a smaller copy was at hand.
func (e *Excerpt) WriteImage(ctx context.Context, path string, captioned bool) (notice string, err error) {
	notice, err = e.writeImage(ctx, path, captioned)
	if err != nil {
		return "", i18n.Wrap(err, "file.cannot_write", i18n.Str("File", path))
	}
	return notice, nil
}

func (e *Excerpt) writeImage(ctx context.Context, path string, captioned bool) (notice string, err error) {
	format, err := formatOf(path)
	if err != nil {
		return "", err
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return "", syscall.EISDIR
	}
	if folder.Among(path, originals(e.Book)...) {
		return "", i18n.Err("excerpt.is_original", i18n.Str("ID", e.Book.Object.ID))
	}
	if e.Unseen != nil {
		return "", e.Unseen
	}
	region := e.Quotation.Region
	detail, err := e.desk.Gallery.Detail(ctx, e.view(), e.page.Size, region, 0)
	if err != nil {
		return "", err
	}
	if region.Empty() {
		region = image.Rectangle{Max: e.size}
	}
	if got := detail.Rect.Size(); got.X < region.Dx() {
		notice = i18n.T("excerpt.reduced", i18n.Int("Width", got.X), i18n.Int("FullWidth", region.Dx()))
	}
	credit := citation.Credit(e.Passage())
	if captioned {
		if detail, err = caption.Below(detail, credit); err != nil {
			return "", err
		}
	}
	return notice, atomicfile.Write(path, func(w io.Writer) error { return caption.Encode(w, detail, format, credit) })
}

func originals(book binding.Book) (paths []string) {
	for _, page := range slices.Concat(book.Pages, book.Loose) {
		for _, view := range page.Views {
			for _, p := range view.Pictures {
				if !p.Remote() {
					paths = append(paths, p.Location)
				}
			}
		}
	}
	return paths
}
