// Package icons holds the application's mark and its one family of line
// icons, drawn on a 24 by 24 grid.
package icons

import (
	"bytes"
	"embed"
	"fmt"
	"image/color"
)

//go:embed svg/*.svg
var family embed.FS

//go:embed app.svg
var app string

// SVG returns the icon drawn in c, translucent if c is. A name that is not one
// of this package's constants gives the Missing icon.
func SVG(name Name, c color.Color) []byte {
	drawing, err := family.ReadFile("svg/" + string(name) + ".svg")
	if err != nil {
		return SVG(Missing, c)
	}
	ink := color.NRGBAModel.Convert(c).(color.NRGBA)
	if ink.A < 0xff {
		// oksvg reads no alpha in a colour, so it goes on the icon's one group.
		group := fmt.Appendf(nil, `<g opacity="%.3f" `, float64(ink.A)/0xff)
		drawing = bytes.Replace(drawing, []byte("<g "), group, 1)
	}
	return bytes.ReplaceAll(drawing, []byte("currentColor"), fmt.Appendf(nil, "#%02x%02x%02x", ink.R, ink.G, ink.B))
}

// App returns the application icon as SVG: a stag's head over an open book.
func App() []byte {
	return []byte(app)
}
