package diagram

import (
	"image/color"
	"math"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// The marks are drawn and not set as text, which oksvg by itself leaves out.

func (f figure) markSize() float64 { return min(f.Pitch*0.26, 8) }

func (f figure) drawMarks(i int) {
	leaf, y, size := f.leaves[i], f.y(float64(i)), f.markSize()
	gap := min(size*0.65, 4)
	x := f.x(f.Width - size*0.6 - 1)
	if leaf.Stub {
		x = f.along(0.12)
	}
	f.drawTexture(leaf.Recto.Texture, x, y-gap-size/2, size)
	f.drawTexture(leaf.Verso.Texture, x, y+gap+size/2, size)
	if doubtful(leaf) {
		f.drawQuery(f.along(0.55), y-gap-size*0.8, size*1.6, f.Ink)
	}
	if f.Labels && leaf.Label != "" {
		f.text(f.Width-size*1.6-2, y-gap, leaf.Label, lettering{f.Ink, min(f.Pitch*0.55, 11), true, max(int((f.Width-f.gutter())/7), 3)})
	}
}

func doubtful(leaf collation.Leaf) bool {
	c := leaf.Certainty
	return max(c.Label, c.Mode, c.Quire, c.Conjoint) >= collation.FairlyCertain
}

// drawTexture marks hair with an H and flesh with an F; paper has a W for wire and a T for felt, its top.
func (f figure) drawTexture(t collation.Texture, x, y, size float64) {
	left, right, top, bottom := x-size*0.36, x+size*0.36, y-size/2, y+size/2
	var p path
	switch t {
	case collation.Hair:
		p = append(append(line(left, top, left, bottom), line(right, top, right, bottom)...), line(left, y, right, y)...)
	case collation.Flesh:
		p = append(line(left, bottom, left, top).with('L', right, top), line(left, y, x+size*0.25, y)...)
	case collation.Wire:
		p = line(x-size/2, top, x-size/4, bottom).with('L', x, y).with('L', x+size/4, bottom).with('L', x+size/2, top)
	case collation.Felt:
		p = append(line(left, top, right, top), line(x, top, x, bottom)...)
	default:
		return
	}
	f.draw(p, stroke{f.Muted, max(size/7, 0.8), 1, ""})
}

func (f figure) drawQuery(x, y, size float64, colour color.Color) {
	u := size / 10
	p := path{}.with('M', x-2.4*u, y-2.6*u).with('C', x-2.2*u, y-5.8*u, x+2.6*u, y-5.8*u, x+2.6*u, y-2.6*u).
		with('C', x+2.6*u, y-0.6*u, x, y-0.6*u, x, y+2*u)
	f.draw(p, stroke{colour, max(u*1.2, 0.9), 1, ""})
	f.dot(x, y+4.2*u, max(u*0.85, 0.7), colour)
}

// pasteShares says where along a leaf each kind of paste lies.
var pasteShares = map[collation.Method][]float64{
	collation.Tipped:  {0.03, 0.09},
	collation.Drummed: {0.03, 0.09, 0.66, 0.72},
	collation.Pasted:  {0.03, 0.13, 0.23, 0.33, 0.43, 0.53, 0.63, 0.73},
}

func (f figure) drawAttachment(i int, a collation.Attachment) {
	j, targeted := f.index[a.To]
	switch {
	case targeted && j != i:
		f.attach(i, a, float64(j))
	case pasteShares[a.Method] == nil:
		f.drawThread(i, f.attachmentStroke(a))
	case 2*i < len(f.leaves): // to the nearer board
		f.attach(i, a, float64(i)-0.5)
	default:
		f.attach(i, a, float64(i)+0.5)
	}
}

func (f figure) attachmentStroke(a collation.Attachment) stroke {
	if a.Certainty >= collation.FairlyCertain {
		return stroke{f.Accent, 1.1, 0.45, ""}
	}
	return stroke{f.Accent, 1.1, 1, ""}
}

// attach hatches paste between neighbours, and ties any other leaves with a line.
func (f figure) attach(i int, a collation.Attachment, row float64) {
	if !f.shows(float64(i), row) {
		return
	}
	s, shares := f.attachmentStroke(a), pasteShares[a.Method]
	top, bottom := f.y(min(float64(i), row)), f.y(max(float64(i), row))
	if shares == nil || math.Abs(float64(i)-row) > 1 {
		if a.Method == collation.Other || shares != nil {
			s.dashes = "2,2"
		}
		x := f.along(0.1)
		f.draw(line(x, top, x, bottom), s)
		f.dot(x, top, 2.2, f.Accent)
		f.dot(x, bottom, 2.2, f.Accent)
		return
	}
	j, targeted := f.index[a.To]
	onStub := f.leaves[i].Stub || targeted && f.leaves[j].Stub
	var hatching path
	for _, share := range shares {
		if share < 0.15 || !onStub {
			hatching = append(hatching, line(f.along(share), bottom-2, f.along(share+0.05), top+2)...)
		}
	}
	f.draw(hatching, s)
}

// drawThread marks sewing through the fold, where the leaf meets it.
func (f figure) drawThread(i int, s stroke) {
	row, x := float64(i), f.gutter()
	if f.bends[i].level > 0 {
		row, x = f.bends[i].end, x-f.reach(i)
	}
	if half := min(f.step(i)/2, 5); f.shows(row, row) {
		f.draw(line(f.x(x-half), f.y(row), f.x(x+half), f.y(row)), s)
		f.dot(f.x(x), f.y(row), min(half*0.6, 2), f.Accent)
	}
}
