package tiff

import (
	"cmp"
	"io"
	"math"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const maxDirectories = 1 << 16

// page is the directories of one picture, the largest first.
type page []*directory

// readPages tells pages from the reduced copies and masks that lie among them.
func readPages(in *io.SectionReader) ([]page, error) {
	f, first := openFile(in)
	seen := map[int64]bool{}
	var pages []page
	for _, d := range f.chain(first, seen) {
		if len(pages) == 0 || !pages[len(pages)-1].owns(d) {
			pages = append(pages, nil)
		}
		last := &pages[len(pages)-1]
		*last = append(*last, d)
		for _, offset := range d.numbers(tagSubDirectories) {
			*last = append(*last, f.chain(offset, seen)...)
		}
	}
	for _, p := range pages {
		slices.SortStableFunc(p, func(a, b *directory) int { return cmp.Compare(raster.Pixels(b.size()), raster.Pixels(a.size())) })
	}
	if len(pages) == 0 {
		f.fail(fault.Damaged.New("a TIFF without a picture"))
	}
	return pages, f.err
}

// chain follows directories until they end or loop, and leaves out masks.
func (f *file) chain(offset int64, seen map[int64]bool) []*directory {
	var found []*directory
	for offset != 0 && !seen[offset] && f.err == nil {
		if seen[offset] = true; len(seen) > maxDirectories {
			f.fail(fault.TooLarge.New("a TIFF with too many pages"))
		}
		d := f.directory(offset)
		if d.first(tagSubfileType, 0)&subfileMask == 0 && d.has(tagWidth) {
			found = append(found, d)
		}
		offset = d.next
	}
	return found
}

// owns reports whether d, which follows the page, is the same picture at another size.
func (p page) owns(d *directory) bool {
	previous := p[len(p)-1]
	switch {
	case d.reduced():
		return !sameShape(p[0], d, 1) // some scanners mark every page as reduced
	case len(p) == 1 && previous.reduced():
		return d.size().X > 2*previous.size().X // a thumbnail came first
	}
	// Older pyramids do not mark their levels.
	return d.has(tagTileWidth) && d.first(tagSubfileType, 0)&subfilePage == 0 &&
		(sameShape(previous, d, 2) || sameShape(previous, d, 4))
}

func (d *directory) reduced() bool {
	return d.first(tagSubfileType, 0)&subfileReduced != 0 || d.first(tagOldSubfileType, 0) == oldReduced
}

// sameShape reports whether small is large divided by factor, but for rounding.
func sameShape(large, small *directory, factor float64) bool {
	a, b := large.size(), small.size()
	return math.Abs(float64(a.X)/factor-float64(b.X)) <= 1.5 && math.Abs(float64(a.Y)/factor-float64(b.Y)) <= 1.5
}

// copies lists the reduced copies that show the whole page, unlike a slide's label.
func (p page) copies() []*directory {
	var found []*directory
	for _, d := range p[1:] {
		large, small := p[0].size(), d.size()
		if small.X > 0 && small.Y > 0 && small.X < large.X &&
			sameShape(p[0], d, float64(max(large.X, large.Y))/float64(max(small.X, small.Y))) {
			found = append(found, d)
		}
	}
	return found
}
