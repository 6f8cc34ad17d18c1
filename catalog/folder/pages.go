package folder

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// shot is the files that share a stem: one image in several formats.
type shot struct {
	base  string
	scans []*scan
	// pages has one page for each frame, and none if no file can be read.
	pages []draft.Page
}

// makePages fills and labels the pages of every shot. One that cannot be read still takes a
// label, so that its neighbours keep theirs.
func (c *codex) makePages() {
	var names []string
	for _, s := range c.shots {
		s.pages = pagesOf(s.scans)
		for range max(1, len(s.pages)) {
			names = append(names, s.base)
		}
	}
	labels := foliation.FromFileNames(names)
	counted := isCount(labels)
	for _, s := range c.shots {
		for i := range s.pages {
			label := labels[i]
			if counted && c.daco {
				label = cmp.Or(foliation.Key(stemOf(s.base)), label)
			}
			if len(s.pages) > 1 && (!counted || c.daco) {
				label += "-" + strconv.Itoa(i+1)
			}
			if len(c.shots) == 1 { // a PDF's own labels hold only where it is the whole book
				label = cmp.Or(s.pages[i].Label, label)
			}
			s.pages[i].Label = label
		}
		labels = labels[max(1, len(s.pages)):]
	}
}

func isCount(labels []string) bool {
	for i, label := range labels {
		if label != strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}

// pagesOf makes each file a view of the same pages, the one with most pixels the default. A
// file with another number of frames shows something else, and follows with pages of its own.
func pagesOf(scans []*scan) []draft.Page {
	readable := slices.DeleteFunc(slices.Clone(scans), func(s *scan) bool { return s.err != nil })
	slices.SortStableFunc(readable, func(a, b *scan) int {
		return cmp.Or(cmp.Compare(len(a.info.Frames), len(b.info.Frames)), cmp.Compare(pixels(b), pixels(a)))
	})
	var pages []draft.Page
	for len(readable) > 0 {
		frames := readable[0].info.Frames
		alike := 1
		for alike < len(readable) && len(readable[alike].info.Frames) == len(frames) {
			alike++
		}
		for i, frame := range frames {
			page := draft.Page{Label: plaintext.Line(frame.Label), Size: frame.Size}
			for _, s := range readable[:alike] {
				view := picture.View{Pictures: []picture.Picture{s.picture(i)}}
				if alike > 1 {
					view.Label = cmp.Or(strings.ToUpper(strings.TrimPrefix(filepath.Ext(s.name), ".")), string(s.info.Format))
				}
				page.Views = append(page.Views, view)
			}
			pages = append(pages, page)
		}
		readable = readable[alike:]
	}
	return pages
}

func pixels(s *scan) int64 {
	size := s.info.Frames[0].Size
	return int64(size.X) * int64(size.Y)
}
