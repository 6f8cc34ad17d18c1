package ingest

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// files is what an import has read from the disk.
type files struct {
	checksumAt map[string]string
	checksums  map[string]bool
}

// withRealPaths gives the drafts with one path for each file, and notes the files.
func (f files) withRealPaths(drafts []draft.Object) []draft.Object {
	drafts = slices.Clone(drafts)
	for i, d := range drafts {
		drafts[i].Members = f.withRealPaths(d.Members)
		drafts[i].Pages = relocated(d.Pages, func(p picture.Picture) string {
			path := pages.Real(p.Location)
			if p.Checksum != "" {
				f.checksumAt[path], f.checksums[p.Checksum] = p.Checksum, true
			}
			return path
		})
	}
	return drafts
}

// relocated copies pages, giving each of their files the location that to names.
func relocated(all []draft.Page, to func(picture.Picture) string) []draft.Page {
	all = slices.Clone(all)
	for i, page := range all {
		all[i].Views = slices.Clone(page.Views)
		for j, view := range page.Views {
			pictures := slices.Clone(view.Pictures)
			for k, p := range pictures {
				if p.Kind == picture.File {
					pictures[k].Location = to(p)
				}
			}
			all[i].Views[j].Pictures = pictures
		}
	}
	return all
}

// inPlace reports whether a stored page's file still lies where the catalogue has it.
func (f files) inPlace(page pages.Page) bool {
	p, _ := mainPicture(page.Page)
	if checksum, read := f.checksumAt[p.Location]; read {
		return checksum == p.Checksum
	}
	return p.Checksum != "" && pages.Fits(p.Location, p.Bytes)
}

// survives reports whether a stored page's file is in place, or anywhere in this import.
func (f files) survives(page pages.Page) bool {
	p, _ := mainPicture(page.Page)
	return f.checksums[p.Checksum] || f.inPlace(page)
}
