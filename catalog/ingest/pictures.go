package ingest

import (
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// pictureFolders are tried below a file of records for the pictures that it names.
var pictureFolders = []string{".", "images", "Images", "img", "media", "pictures"}

// addPictures gives a record without a facsimile a page for each image that it names, and
// finds the files among them.
func (p *preparer) addPictures(e *entry, images []string) {
	if len(e.Pages) == 0 {
		for i, name := range images {
			view := picture.View{Pictures: []picture.Picture{{Kind: picture.File, Location: name}}}
			e.Pages = append(e.Pages, draft.Page{Label: strconv.Itoa(i + 1), Views: []picture.View{view}})
		}
	}
	local := false
	for _, page := range e.Pages {
		for _, view := range page.Views {
			for i, named := range view.Pictures {
				if named.Kind == picture.File {
					view.Pictures[i].Kind, view.Pictures[i].Location = p.feed.locate(named.Location)
					local = local || view.Pictures[i].Kind == picture.File
				}
			}
		}
	}
	if !local {
		return
	}
	object := draft.Object{ID: e.wish, Pages: e.Pages}
	for _, warning := range folder.Complete(p.Context(), &object) {
		if i18n.Is(warning, "folder.files_missing") {
			p.lacking.note(warning)
		} else {
			e.Warnings = append(e.Warnings, warning)
		}
	}
}

// locate says where the picture lies that a record names. A feed from the web names no file.
func (f Feed) locate(name string) (picture.Kind, string) {
	address, err := url.Parse(strings.ReplaceAll(name, " ", "%20"))
	if err != nil {
		address = &url.URL{Path: name}
	}
	if !filepath.IsAbs(f.Origin) {
		if base, err := url.Parse(f.Origin); err == nil {
			address = base.ResolveReference(address)
		}
	} else if address.Scheme != "http" && address.Scheme != "https" {
		if address.Scheme == "file" {
			name = address.Path
		}
		return picture.File, pages.Real(findFile(filepath.Dir(f.Origin), name))
	}
	if service, is := strings.CutSuffix(address.String(), "/info.json"); is {
		return picture.Service, service
	}
	return picture.URL, address.String()
}

// findFile also looks for the bare name, since exports carry the paths of the machine that made them.
func findFile(dir, name string) string {
	name = strings.ReplaceAll(name, `\`, "/")
	written := filepath.FromSlash(name)
	if !filepath.IsAbs(written) {
		written = filepath.Join(dir, written)
	}
	candidates := []string{written}
	for _, sub := range pictureFolders {
		candidates = append(candidates, filepath.Join(dir, sub, name), filepath.Join(dir, sub, path.Base(name)))
	}
	for _, candidate := range candidates {
		if info, err := os.Stat(candidate); err == nil && info.Mode().IsRegular() {
			return candidate
		}
	}
	return written
}

// lacking sums up the records whose pictures are missing, which may be all of them.
type lacking struct {
	records int
	first   error
}

func (l *lacking) note(warning error) {
	if l.records++; l.first == nil {
		l.first = warning
	}
}
