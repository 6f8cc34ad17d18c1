package diagram

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"math"
	"strconv"
)

// canvas writes the little of SVG that every renderer draws alike: paths of lines and
// cubic curves with their style in attributes, and plain text.
type canvas struct {
	bytes.Buffer
}

// stroke is the style of a line.
type stroke struct {
	colour         color.Color
	width, opacity float64
	dashes         string
}

type path []byte

func (p path) with(command byte, coordinates ...float64) path {
	p = append(p, command)
	for n, c := range coordinates {
		if n > 0 {
			p = append(p, ' ')
		}
		p = append(p, decimal(c)...)
	}
	return p
}

func line(x1, y1, x2, y2 float64) path { return path{}.with('M', x1, y1).with('L', x2, y2) }

func decimal(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100, 'f', -1, 64) }

func hex(c color.Color) (code string, alpha float64) {
	plain, _ := color.NRGBAModel.Convert(c).(color.NRGBA)
	return fmt.Sprintf("#%02x%02x%02x", plain.R, plain.G, plain.B), float64(plain.A) / 255
}

func (c *canvas) open(width, height float64) {
	fmt.Fprintf(c, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s">`+"\n", decimal(width), decimal(height))
}

func (c *canvas) close() []byte {
	c.WriteString("</svg>\n")
	return c.Bytes()
}

func (c *canvas) draw(p path, s stroke) {
	code, alpha := hex(s.colour)
	fmt.Fprintf(c, `<path d="%s" fill="none" stroke="%s" stroke-width="%s" stroke-linecap="butt" stroke-linejoin="round"`, p, code, decimal(s.width))
	if alpha *= s.opacity; alpha < 1 {
		fmt.Fprintf(c, ` stroke-opacity="%s"`, decimal(alpha))
	}
	if s.dashes != "" {
		fmt.Fprintf(c, ` stroke-dasharray="%s"`, s.dashes)
	}
	c.WriteString("/>\n")
}

func (c *canvas) dot(x, y, radius float64, colour color.Color) {
	code, _ := hex(colour)
	fmt.Fprintf(c, `<circle cx="%s" cy="%s" r="%s" fill="%s"/>`+"\n", decimal(x), decimal(y), decimal(radius), code)
}

// lettering is the style of a text.
type lettering struct {
	colour color.Color
	size   float64
	atEnd  bool // the point given is where it ends
	room   int  // in characters; a longer text is cut short, and kept whole as a tooltip
}

func (c *canvas) text(x, y float64, text string, l lettering) {
	code, _ := hex(l.colour)
	fmt.Fprintf(c, `<text x="%s" y="%s" font-family="sans-serif" font-size="%s" fill="%s"`, decimal(x), decimal(y), decimal(l.size), code)
	if l.atEnd {
		c.WriteString(` text-anchor="end"`)
	}
	c.WriteByte('>')
	if runes := []rune(text); l.room > 0 && len(runes) > l.room {
		c.title(text)
		text = string(runes[:l.room-1]) + "…"
	}
	c.escaped(text)
	c.WriteString("</text>\n")
}

func (c *canvas) title(text string) {
	c.WriteString("<title>")
	c.escaped(text)
	c.WriteString("</title>")
}

func (c *canvas) escaped(text string) {
	_ = xml.EscapeText(c, []byte(text)) // a buffer takes everything
}
