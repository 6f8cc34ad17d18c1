package svgfile

import (
	"cmp"
	"math"
	"strings"

	"github.com/srwiley/oksvg"
)

// colour is red, green, blue and alpha, from 0 to 1 and not premultiplied.
type colour [4]float32

// paint gives the colour at a pixel of the canvas.
type paint func(x, y int) colour

func (c colour) blend(pixel []byte, cover float32) {
	alpha := c[3] * cover
	c[3] = 1
	for i, v := range c {
		pixel[i] = uint8(v*alpha*255 + float32(pixel[i])*(1-alpha) + 0.5)
	}
}

// paint reads the property "fill" or "stroke". It gives nil for none.
func (r *renderer) paint(s scope, property, fallback string, bounds box) paint {
	value, opacity := s.inherited(property, fallback), s.opacity*share(s.inherited(property+"-opacity", ""))
	if reference, ok := strings.CutPrefix(value, "url("); ok {
		reference, value, _ = strings.Cut(reference, ")")
		if e := r.referent(strings.Trim(reference, `'" `)); e != nil && strings.HasSuffix(e.name, "Gradient") {
			return r.gradient(e, s, opacity, bounds)
		}
	}
	flat := readColour(strings.TrimSpace(value), s, opacity)
	if flat[3] == 0 {
		return nil
	}
	return func(int, int) colour { return flat }
}

// readColour gives transparency for what it cannot read.
func readColour(text string, s scope, opacity float64) colour {
	if strings.EqualFold(text, "currentColor") {
		text = s.inherited("color", "black")
	}
	if arguments, ok := strings.CutPrefix(text, "rgb"); ok {
		parts := strings.FieldsFunc(arguments, func(r rune) bool { return strings.ContainsRune("a(), /", r) })
		parts = append(parts, "", "", "", "")
		channel := func(i int) float32 { return float32(min(max(length(parts[i], 255)/255, 0), 1)) }
		return colour{channel(0), channel(1), channel(2), float32(opacity * share(parts[3]))}
	}
	parsed, err := oksvg.ParseSVGColor(text)
	if err != nil || parsed == nil {
		return colour{}
	}
	red, green, blue, _ := parsed.RGBA()
	return colour{float32(red) / 0xffff, float32(green) / 0xffff, float32(blue) / 0xffff, float32(opacity)}
}

type stop struct {
	offset float64
	colour colour
}

// gradient draws a radial one about its centre, whatever its focus.
func (r *renderer) gradient(e *element, shape scope, opacity float64, bounds box) paint {
	chain := r.templates(e, 0)
	stops := readStops(chain, opacity)
	matrix, space := shape.matrix, shape
	if chain.inherited("gradientUnits", "") != "userSpaceOnUse" {
		matrix, space.viewport = matrix.Translate(bounds.x, bounds.y).Scale(bounds.width, bounds.height), box{width: 1, height: 1}
	}
	if matrix = transformed(matrix, chain.inherited("gradientTransform", "")); len(stops) == 0 || magnification(matrix) == 0 {
		return nil
	}
	at := func(x, defaultX, y, defaultY string) point {
		return point{length(chain.inherited(x, defaultX), space.viewport.width), length(chain.inherited(y, defaultY), space.viewport.height)}
	}
	start, end, centre := at("x1", "0", "y1", "0"), at("x2", "100%", "y2", "0"), at("cx", "50%", "cy", "50%")
	radius, axis := length(chain.inherited("r", "50%"), space.diagonal()), point{end.x - start.x, end.y - start.y}
	inverse, spread, radial := matrix.Invert(), chain.inherited("spreadMethod", ""), e.name == "radialGradient"
	return func(column, row int) colour {
		x, y := inverse.Transform(float64(column)+0.5, float64(row)+0.5)
		t := ((x-start.x)*axis.x + (y-start.y)*axis.y) / (axis.x*axis.x + axis.y*axis.y)
		if radial {
			t = math.Hypot(x-centre.x, y-centre.y) / radius
		}
		switch spread {
		case "repeat":
			t -= math.Floor(t)
		case "reflect":
			t = math.Abs(t - 2*math.Round(t/2))
		}
		return colourAt(stops, t)
	}
}

// templates lets a gradient inherit from those that it refers to.
func (r *renderer) templates(e *element, depth int) scope {
	chain := scope{element: e}
	if template := r.referent(e.values["href"]); template != nil && depth < 8 {
		chain.parent = new(r.templates(template, depth+1))
	}
	return chain
}

func readStops(chain scope, opacity float64) []stop {
	var stops []stop
	for at := &chain; at != nil && stops == nil; at = at.parent {
		for _, child := range at.element.children {
			if child.name == "stop" {
				tint := readColour(cmp.Or(child.values["stop-color"], "black"), chain, opacity*share(child.values["stop-opacity"]))
				stops = append(stops, stop{length(child.values["offset"], 1), tint})
			}
		}
	}
	return stops
}

func colourAt(stops []stop, t float64) colour {
	before := stops[0]
	for _, after := range stops {
		if t < after.offset {
			if before.offset < after.offset {
				for i, v := range after.colour {
					before.colour[i] += (v - before.colour[i]) * float32((t-before.offset)/(after.offset-before.offset))
				}
			}
			break
		}
		before = after
	}
	return before.colour
}
