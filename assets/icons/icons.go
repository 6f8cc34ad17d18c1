// Package icons holds the application's mark and its one family of line
// icons, drawn on a 24 by 24 grid.
package icons

import (
	"embed"
	"fmt"
	"image/color"
)

//go:embed svg/*.svg
var family embed.FS

//go:embed app.svg
var app string

const document = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">` +
	`<path fill="#%02x%02x%02x" fill-opacity="%.3f" d="%s"/></svg>`

// SVG returns the icon drawn in c, translucent if c is. A name that is not one
// of this package's constants gives the Missing icon.
func SVG(name Name, c color.Color) []byte {
	drawing, err := family.ReadFile("svg/" + string(name) + ".svg")
	if err != nil {
		return SVG(Missing, c)
	}
	data, err := outline(drawing)
	if err != nil {
		panic(fmt.Sprintf("embedded icon %s: %v", name, err))
	}
	ink := color.NRGBAModel.Convert(c).(color.NRGBA)
	return fmt.Appendf(nil, document, ink.R, ink.G, ink.B, float64(ink.A)/0xff, data)
}

// App returns the application icon as SVG: a stag's head over an open book.
func App() []byte {
	return []byte(app)
}
