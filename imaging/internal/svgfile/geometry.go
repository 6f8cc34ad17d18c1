package svgfile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/srwiley/rasterx"
)

type box struct{ x, y, width, height float64 }

var (
	numberPattern    = regexp.MustCompile(`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`)
	transformPattern = regexp.MustCompile(`(\w+)\s*\(([^)]*)\)`)
	unitSizes        = map[string]float64{"": 1, "px": 1, "pt": 96.0 / 72, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "em": 16, "ex": 8}
)

// number is 0 for text that is none, and never so large that products overflow.
func number(text string) float64 {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(value) {
		return 0
	}
	return min(max(value, -1e12), 1e12)
}

func numbers(text string) []float64 {
	var values []float64
	for _, match := range numberPattern.FindAllString(text, -1) {
		values = append(values, number(match))
	}
	return values
}

// length reads the first of a list of lengths. A percentage is a share of whole.
func length(text string, whole float64) float64 {
	if end := strings.IndexAny(text, " ,"); end >= 0 {
		text = text[:end]
	}
	digits := strings.TrimRight(text, "%abcdefghijklmnopqrstuvwxyz")
	if text[len(digits):] == "%" {
		return number(digits) * whole / 100
	}
	return number(digits) * unitSizes[text[len(digits):]]
}

func viewBox(e *element) (box, bool) {
	if v := numbers(e.values["viewBox"]); len(v) == 4 && v[2] > 0 && v[3] > 0 {
		return box{v[0], v[1], v[2], v[3]}, true
	}
	return box{}, false
}

// placed maps content into a frame, by the rule of a preserveAspectRatio attribute.
func placed(content, frame box, rule string) rasterx.Matrix2D {
	scaleX, scaleY := frame.width/content.width, frame.height/content.height
	switch {
	case strings.Contains(rule, "slice"):
		scaleX, scaleY = max(scaleX, scaleY), max(scaleX, scaleY)
	case !strings.Contains(rule, "none"):
		scaleX, scaleY = min(scaleX, scaleY), min(scaleX, scaleY)
	}
	align := func(axis string) float64 {
		switch {
		case strings.Contains(rule, axis+"Min"):
			return 0
		case strings.Contains(rule, axis+"Max"):
			return 1
		}
		return 0.5
	}
	return rasterx.Identity.
		Translate(frame.x+align("x")*(frame.width-content.width*scaleX), frame.y+align("Y")*(frame.height-content.height*scaleY)).
		Scale(scaleX, scaleY).Translate(-content.x, -content.y)
}

func transformed(m rasterx.Matrix2D, list string) rasterx.Matrix2D {
	const degree = math.Pi / 180
	for _, step := range transformPattern.FindAllStringSubmatch(list, -1) {
		given := numbers(step[2])
		var v [6]float64
		copy(v[:], given)
		switch step[1] {
		case "matrix":
			m = m.Mult(rasterx.Matrix2D{A: v[0], B: v[1], C: v[2], D: v[3], E: v[4], F: v[5]})
		case "translate":
			m = m.Translate(v[0], v[1])
		case "scale":
			if len(given) == 1 {
				v[1] = v[0]
			}
			m = m.Scale(v[0], v[1])
		case "rotate":
			m = m.Translate(v[1], v[2]).Rotate(v[0]*degree).Translate(-v[1], -v[2])
		case "skewX":
			m = m.SkewX(v[0] * degree)
		case "skewY":
			m = m.SkewY(v[0] * degree)
		}
	}
	return m
}

// magnification is how many pixels a unit takes, on average.
func magnification(m rasterx.Matrix2D) float64 { return math.Sqrt(math.Abs(m.A*m.D - m.B*m.C)) }
