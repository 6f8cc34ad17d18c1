package script

import (
	"context"
	"image"
	"image/color"
	"sort"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/imaging/caption"
)

// A view's measures, in Fyne's units.
const (
	textSize, asideSize = 15, 13
	// largerText is for right-to-left scripts, whose letters are small for their size.
	largerText        = 18
	gutter, edge      = 36, 12
	lineGap, blockGap = 3, 12
	// drawnAhead rows are painted with the layout; those of a longer text when they come into sight.
	drawnAhead = 200
)

// Role is what an entry of a view is.
type Role int

// The roles.
const (
	Written Role = iota // a numbered line of the text
	Heading
	Remark
)

// Place names a line: its page's direct reference, and its index there.
type Place struct {
	Page string
	Line int
}

// Entry is one paragraph of a view.
type Entry struct {
	Place
	Role  Role
	Text  string
	Opens bool // a block, and so stands apart from the entry before
	Marks []search.Mark
}

// setting is all that a layout needs of the UI thread.
type setting struct {
	width, scale float32
	inks         [Remark + 1]color.Color
	marker       color.Color
}

type row struct {
	caption.Row
	entry       int
	first       bool
	top, bottom float32
	pixels      *image.RGBA // nil beyond drawnAhead
}

// layout is entries, set to a width.
type layout struct {
	setting
	entries     []Entry
	rows        []row
	height      float32
	rightToLeft bool // most of it, so that the numbers stand at the right
}

func lay(ctx context.Context, entries []Entry, s setting) (layout, error) {
	setter, err := typesetter()
	if err != nil {
		return layout{}, err
	}
	var written strings.Builder
	for _, e := range entries {
		if e.Role == Written {
			written.WriteString(e.Text)
		}
	}
	l := layout{setting: s, entries: entries, height: edge, rightToLeft: caption.RightToLeft(written.String())}
	for i := 0; i < len(entries) && ctx.Err() == nil; i++ {
		l.add(setter, i)
	}
	l.height += edge
	return l, nil
}

func (l *layout) add(setter *caption.Typesetter, index int) {
	e := l.entries[index]
	how := caption.Setting{Em: pixels(asideSize, l.scale), Width: pixels(l.width-gutter-edge, l.scale), Marked: stretches(e.Marks)}
	if e.Role == Written {
		if how.Em, how.AmongRightToLeft = pixels(textSize, l.scale), l.rightToLeft; l.rightToLeft {
			how.Em = pixels(largerText, l.scale)
		}
	}
	if index > 0 && e.Opens {
		l.height += blockGap
	}
	for i, set := range setter.Set(e.Text, how) {
		r := row{Row: set, entry: index, first: i == 0, top: l.height, bottom: l.height + float32(set.Size.Y)/l.scale}
		if len(l.rows) < drawnAhead {
			r.pixels = l.draw(r)
		}
		l.rows, l.height = append(l.rows, r), r.bottom
	}
	l.height += lineGap
}

func (l *layout) draw(r row) *image.RGBA {
	if r.pixels != nil {
		return r.pixels
	}
	return r.Draw(l.inks[l.entries[r.entry].Role], l.marker)
}

// left is where a row begins.
func (l *layout) left(r row) float32 {
	from, to := float32(gutter), l.width-edge
	if l.rightToLeft {
		from, to = edge, l.width-gutter
	}
	if r.RightToLeft || l.rightToLeft && l.entries[r.entry].Role != Written {
		return to - float32(r.Size.X)/l.scale
	}
	return from
}

// rowAt is the first row that reaches down to y.
func (l *layout) rowAt(y float32) int {
	return sort.Search(len(l.rows), func(i int) bool { return l.rows[i].bottom+lineGap > y })
}

// span is where a line lies. For a Line below 0, that is its page's heading.
func (l *layout) span(p Place) (top, bottom float32, found bool) {
	for _, r := range l.rows {
		if e := l.entries[r.entry]; e.Page == p.Page && (e.Role == Written && e.Line == p.Line || e.Role == Heading && p.Line < 0) {
			if !found {
				top = r.top
			}
			bottom, found = r.bottom, true
		}
	}
	return top, bottom, found
}
