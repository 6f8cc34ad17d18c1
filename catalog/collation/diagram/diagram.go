// Package diagram draws the structure of a codex as SVG, seen from the foot of the spine.
package diagram

import (
	"image/color"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// Options say how a Part is drawn. What is left out has a default.
type Options struct {
	Pitch, Width       float64 // of a row
	Ink, Muted, Accent color.Color
	Marked             []collation.LeafID // drawn in the accent
	Labels             bool               // as SVG text, which package imaging draws but oksvg alone does not
}

func (o Options) complete() Options {
	if !(o.Pitch > 0) {
		o.Pitch = 20
	}
	if !(o.Width > 0) {
		o.Width = 190
	}
	o.Ink = orDefault(o.Ink, color.NRGBA{0x2b, 0x27, 0x24, 0xff})
	o.Muted = orDefault(o.Muted, color.NRGBA{0x80, 0x79, 0x71, 0xff})
	o.Accent = orDefault(o.Accent, color.NRGBA{0xb0, 0x3a, 0x22, 0xff})
	return o
}

// Part draws the leaves at indexes from..to-1 on transparency, one row each, with the folds at the left and
// the leaves reaching the right edge in the middle of their rows. Parts that are stacked fit together.
func Part(m collation.Model, from, to int, o Options) []byte {
	from = min(max(from, 0), len(m.Leaves))
	f := figure{canvas: &canvas{}, layout: newLayout(m), Options: o.complete(), rows: span{from, min(max(to, from), len(m.Leaves))}}
	f.open(f.Width, f.Pitch*float64(max(f.rows.to-from, 1)))
	if f.rows.to > from {
		f.drawAll()
	}
	return f.close()
}
