package svgfile

import (
	"slices"

	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"
)

// farthest bounds coordinates, in pixels, well within rasterx's fixed-point numbers.
const farthest = 1 << 20

var (
	lineCaps  = map[string]rasterx.CapFunc{"round": rasterx.RoundCap, "square": rasterx.SquareCap}
	lineJoins = map[string]rasterx.JoinMode{"round": rasterx.Round, "bevel": rasterx.Bevel}
)

func (r *renderer) drawShape(data string, s scope) {
	zoom := magnification(s.matrix)
	if data == "" || !(zoom > 0 && zoom < 1e12) || s.inherited("visibility", "visible") != "visible" {
		return
	}
	var cursor oksvg.PathCursor
	_ = cursor.CompilePath(magnified(data, zoom)) // SVG draws a faulty path up to its fault
	size, toCanvas := r.canvas.Rect.Size(), s.matrix.Scale(1/zoom, 1/zoom)

	r.scanner.begin(toCanvas)
	cursor.AddTo(rasterx.NewFiller(size.X, size.Y, &r.scanner))
	bounds := r.scanner.bounds(zoom)
	if paint := r.paint(s, "fill", "black", bounds); paint != nil {
		r.scanner.fill(r.canvas, paint, s.inherited("fill-rule", "") == "evenodd")
	}

	width := min(length(s.inherited("stroke-width", "1"), s.diagonal())*zoom, farthest)
	paint := r.paint(s, "stroke", "none", bounds)
	if paint == nil || width <= 0 {
		return
	}
	r.scanner.begin(toCanvas)
	dasher := rasterx.NewDasher(size.X, size.Y, &r.scanner)
	join, known := lineJoins[s.inherited("stroke-linejoin", "")]
	if !known {
		join = rasterx.Miter
	}
	gap := rasterx.FlatGap
	if join == rasterx.Round {
		gap = rasterx.RoundGap
	}
	lineCap, limit := lineCaps[s.inherited("stroke-linecap", "")], number(s.inherited("stroke-miterlimit", "4"))
	pattern, offset := dashes(s, zoom)
	dasher.SetStroke(fixed.Int26_6(width*64), fixed.Int26_6(min(limit, 1000)*64), lineCap, lineCap, gap, join, pattern, offset)
	cursor.AddTo(dasher)
	r.scanner.fill(r.canvas, paint, false)
}

// dashes gives no pattern for one too fine to see, which would take for ever to draw.
func dashes(s scope, zoom float64) (pattern []float64, offset float64) {
	pattern = numbers(s.inherited("stroke-dasharray", ""))
	period := 0.0
	for i := range pattern {
		pattern[i] = min(pattern[i]*zoom, farthest)
		period += pattern[i]
	}
	if period < 1 || slices.Min(pattern) < 0 {
		return nil, 0
	}
	return pattern, min(max(length(s.inherited("stroke-dashoffset", ""), s.diagonal())*zoom, 0), farthest)
}
