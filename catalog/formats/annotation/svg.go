package annotation

import (
	"bytes"
	"encoding/xml"
	"image"
	"slices"
	"strings"

	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"
)

var (
	svgShapes   = []string{"g", "path", "polygon", "polyline", "rect", "circle", "ellipse", "line"}
	svgGeometry = []string{"d", "points", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2", "transform"}
)

// svgArea is the box round all shapes of an SVG.
func svgArea(svg string) (area Area) {
	defer func() {
		if recover() != nil { // oksvg trusts its input
			area = unreadable
		}
	}()
	icon, err := oksvg.ReadIconStream(bytes.NewReader(geometryOf(svg)), oksvg.StrictErrorMode)
	if err != nil {
		return unreadable
	}
	var e extent
	if icon.Draw(rasterx.NewDasher(1, 1, &e), 1); !e.begun {
		return unreadable
	}
	unit := func(v fixed.Int26_6) float64 { return float64(v) / 64 }
	return boxOf(unit(e.Min.X), unit(e.Min.Y), unit(e.Max.X)-unit(e.Min.X), unit(e.Max.Y)-unit(e.Min.Y))
}

// geometryOf leaves out all styling, of which drawing tools write much that oksvg refuses.
func geometryOf(svg string) []byte {
	var out bytes.Buffer
	decoder, encoder := xml.NewDecoder(strings.NewReader(svg)), xml.NewEncoder(&out)
	decoder.Strict = false
	for {
		token, err := decoder.Token()
		if err != nil {
			break
		}
		switch t := token.(type) {
		case xml.StartElement:
			if !slices.Contains(svgShapes, t.Name.Local) {
				continue
			}
			t.Name.Space = ""
			t.Attr = slices.DeleteFunc(t.Attr, func(a xml.Attr) bool { return a.Name.Space != "" || !slices.Contains(svgGeometry, a.Name.Local) })
			_ = encoder.EncodeToken(t) // what is left out shows as an unreadable area
		case xml.EndElement:
			if t.Name.Space = ""; slices.Contains(svgShapes, t.Name.Local) {
				_ = encoder.EncodeToken(t)
			}
		}
	}
	_ = encoder.Flush()
	return out.Bytes()
}

// extent is a rasterx.Scanner that paints nothing, and only measures the flattened outlines.
type extent struct {
	fixed.Rectangle26_6
	begun bool
}

func (e *extent) Line(p fixed.Point26_6) {
	if !e.begun {
		e.Min, e.Max, e.begun = p, p, true
	}
	e.Min = fixed.Point26_6{X: min(e.Min.X, p.X), Y: min(e.Min.Y, p.Y)}
	e.Max = fixed.Point26_6{X: max(e.Max.X, p.X), Y: max(e.Max.Y, p.Y)}
}

func (e *extent) Start(p fixed.Point26_6)            { e.Line(p) }
func (e *extent) GetPathExtent() fixed.Rectangle26_6 { return e.Rectangle26_6 }
func (*extent) Draw()                                {}
func (*extent) SetBounds(int, int)                   {}
func (*extent) SetColor(any)                         {}
func (*extent) SetWinding(bool)                      {}
func (*extent) Clear()                               {}
func (*extent) SetClip(image.Rectangle)              {}
