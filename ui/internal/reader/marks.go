package reader

import (
	"cmp"
	"image"
	"image/color"
	"slices"

	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

// The inks lie on parchment and paper, and so are the same in both themes.
var (
	lineInk     = viewer.Ink{Fill: color.NRGBA{0xf0, 0x8a, 0x5d, 0x28}, Stroke: color.NRGBA{0xd9, 0x53, 0x1e, 0xff}}
	hoveredLine = viewer.Ink{Fill: color.NRGBA{0xf0, 0x8a, 0x5d, 0x40}}
	hitInk      = viewer.Ink{Fill: color.NRGBA{0xff, 0xd0, 0x00, 0x58}}
	currentHit  = viewer.Ink{Fill: hitInk.Fill, Stroke: lineInk.Stroke}
	noteInk     = viewer.Ink{Stroke: color.NRGBA{0x1f, 0x6f, 0xb8, 0xff}}
	hoveredNote = viewer.Ink{Fill: color.NRGBA{0x1f, 0x6f, 0xb8, 0x28}, Stroke: color.NRGBA{0x3a, 0x94, 0xe6, 0xff}}
)

// remark gives the viewer the lines, hits and notes of the pages on show.
func (r *Screen) remark() {
	r.viewer.SetMarks(slices.Concat(r.lineMarks(), r.hits.marks(), r.noteMarks()))
}

// textMark is an outline in the coordinates of a page's transcription, if that page is on show.
func (r *Screen) textMark(direct string, outline []image.Point) (viewer.Mark, bool) {
	for at, page := range r.shown {
		if r.pages[page].Direct == direct {
			return viewer.Mark{Page: at, Outline: outline, Extent: cmp.Or(r.text.texts[direct].Size, r.pages[page].Size)}, true
		}
	}
	return viewer.Mark{}, false
}

func (r *Screen) lineMark(p script.Place) (viewer.Mark, bool) {
	switch line, _ := r.text.line(p); {
	case len(line.Outline) > 2:
		return r.textMark(p.Page, line.Outline)
	case !line.Box.Empty():
		return r.textMark(p.Page, viewer.Corners(line.Box))
	}
	return viewer.Mark{}, false
}

func (r *Screen) lineMarks() (marks []viewer.Mark) {
	t := r.text
	if !t.visible() {
		return nil
	}
	for _, page := range r.inSight() {
		direct := r.pages[page].Direct
		for n := range t.texts[direct].Lines {
			place := script.Place{Page: direct, Line: n}
			mark, placed := r.lineMark(place)
			if !placed {
				continue
			}
			mark.OnTapped = func() {
				t.choose(place)
				t.typist.pointAt(place)
			}
			if place != t.view.Marked() {
				mark.Hovered = hoveredLine
			} else if !r.hits.isCurrent(place) { // whose word is outlined instead
				mark.Ink = lineInk
			}
			marks = append(marks, mark)
		}
	}
	return marks
}
