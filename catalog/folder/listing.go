package folder

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

// listing is what one folder holds, in natural order.
type listing struct {
	path string
	// images are the files that are images by content, or claim to be by name.
	images []*scan
	mets   []string // the paths of METS files
	others []string // the paths of all files that are not images, METS files included
	// folderPaths are listed only on demand, since a codex has no need of what lies below it.
	folderPaths []string
	except      exceptions
}

const sniffSize = 8 << 10

var (
	imageExtensions = []string{".jpg", ".jpeg", ".jpe", ".jfif", ".png", ".tif", ".tiff", ".ptif", ".btf", ".jp2", ".j2k", ".jpf", ".jpx",
		".webp", ".gif", ".bmp", ".svg", ".pdf", ".heic", ".heif", ".avif", ".jxl", ".djvu"}
	// What operating systems and file servers leave among people's files.
	litter = []string{"thumbs.db", "desktop.ini", "__macosx", "@eadir", "$recycle.bin", "system volume information"}
)

func list(ctx context.Context, dir string, except exceptions) (*listing, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, unreadable(dir, err)
	}
	l := &listing{path: dir, except: except}
	for _, entry := range entries {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		name := entry.Name()
		switch path := filepath.Join(dir, name); {
		case strings.HasPrefix(name, "."), slices.Contains(litter, strings.ToLower(name)), except.include(path):
		case entry.IsDir(): // not a link to a folder, which could lead in a circle
			l.folderPaths = append(l.folderPaths, path)
		default:
			l.add(path)
		}
	}
	if l.isTileSet() {
		return nil, i18n.Err("folder.tile_set", i18n.Str("Folder", dir))
	}
	slices.SortFunc(l.images, func(a, b *scan) int { return foliation.NaturalCompare(a.name, b.name) })
	slices.SortFunc(l.folderPaths, foliation.NaturalCompare)
	slices.SortFunc(l.mets, foliation.NaturalCompare)
	return l, nil
}

func (l *listing) add(path string) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return
	}
	head, err := readHead(path)
	switch {
	// Of a file that will not open, only the name is known.
	case imaging.Sniff(head) != "", hasImageExtension(path), err != nil && filepath.Ext(path) == "":
		l.images = append(l.images, newScan(path))
		return
	case formats.Detect(head) == formats.METS:
		l.mets = append(l.mets, path)
	}
	l.others = append(l.others, path)
}

// isTileSet knows a static IIIF image, each of whose tiles would otherwise pass for a book.
func (l *listing) isTileSet() bool {
	if len(l.images) > 0 || len(l.folderPaths) == 0 {
		return false
	}
	head, err := readHead(l.other("info.json"))
	return err == nil && formats.Detect(head) == formats.IIIFImage
}

// other is the path of the file with one of these names in any letter case, or "".
func (l *listing) other(names ...string) string {
	for _, name := range names {
		for _, path := range l.others {
			if strings.EqualFold(nameOf(path), name) {
				return path
			}
		}
	}
	return ""
}

// subfolders lists the folders directly within l, and warns of those that cannot be read.
func (l *listing) subfolders(ctx context.Context, found *Found) []*listing {
	var folders []*listing
	for _, path := range l.folderPaths {
		if folder, err := list(ctx, path, l.except); err == nil {
			folders = append(folders, folder)
		} else {
			found.warn(err)
		}
	}
	return folders
}

// allImages lists the images in l and in all folders below.
func (l *listing) allImages(ctx context.Context, found *Found) []*scan {
	images := slices.Clone(l.images)
	for _, folder := range l.subfolders(ctx, found) {
		images = append(images, folder.allImages(ctx, found)...)
	}
	return images
}

func readHead(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	head := make([]byte, sniffSize)
	n, err := io.ReadFull(file, head)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		err = nil
	}
	return head[:n], err
}

func hasImageExtension(name string) bool {
	return slices.Contains(imageExtensions, strings.ToLower(filepath.Ext(name)))
}

// nameOf is a file's name as text: in NFC, also when an old archive spelt it in a code page.
func nameOf(path string) string {
	return plaintext.Line(plaintext.Decode([]byte(filepath.Base(path))).Text)
}

// stemOf drops an image's extension, but not the "001" of "scan.001".
func stemOf(name string) string {
	if hasImageExtension(name) {
		return strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name
}
