// Package diagram draws the structure of a codex as SVG.
package diagram

import (
	"fmt"
	"image/color"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// Options say how a Part is drawn.
type Options struct {
	Pitch, Width       float64
	Ink, Muted, Accent color.Color
	Marked             []collation.LeafID
	Labels             bool
}

// Part draws the leaves at indexes from..to-1, one row each, with their folds at the left.
func Part(m collation.Model, from, to int, o Options) []byte {
	var b strings.Builder
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %g %g">`, o.Width, o.Pitch*float64(to-from))
	for i := from; i < to; i++ {
		y := (float64(i-from) + .5) * o.Pitch
		if j := m.Index(m.Leaves[i].Conjoint); j >= 0 {
			fmt.Fprintf(&b, `<path fill="none" stroke="gray" d="M%g %gQ0 %g 2 %g"/>`, o.Width, y, y, y+float64(j-i)*o.Pitch/2)
		} else {
			fmt.Fprintf(&b, `<path stroke="gray" d="M%g %gH20"/>`, o.Width, y)
		}
	}
	return []byte(b.String() + "</svg>")
}

// Whole draws all quires.
func Whole(m collation.Model, _ string) []byte {
	return Part(m, 0, len(m.Leaves), Options{Pitch: 16, Width: 200})
}
