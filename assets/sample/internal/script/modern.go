package script

import (
	"image"
	"image/color"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
)

var figures = [...]string{
	"1,6 6,0! 4,20",
	"1,5 6,0 11,4 7,12 0,20! 6,19 13,20",
	"2,2 8,0 10,4 5,9! 11,13 7,19 0,19",
	"7,0 0,13! 13,12 | 10,5 8,21",
	"12,0 4,1! 2,9! 9,9 10,16 5,20 0,18",
	"10,0 3,7 1,16 6,20 11,15 7,10 2,13",
	"1,1 12,0! 7,10 4,21 | 3,11 11,10",
	"10,3 6,0 2,4 10,14 6,20 0,16 10,3",
}

// Pencil writes a figure from 1 to 8 as a librarian would, 20 units high.
func Pencil(c canvas.Canvas, figure int) {
	c.Turn(0.06).Stroke(canvas.Curve(figures[figure-1]), 1.5, canvas.Shader(func(p canvas.Point) canvas.Color {
		return canvas.Hex(0x55535a).Alpha(0.68 + 0.3*canvas.Noise(p.X*1.3, p.Y*1.3))
	}))
}

var typeface = sync.OnceValue(func() *opentype.Font {
	parsed, err := opentype.Parse(goregular.TTF)
	if err != nil {
		panic(err)
	}
	return parsed
})

// Disclaim prints the line that marks an image as made up, centred on the pixel x, y.
func Disclaim(img *image.RGBA, x, y int, ink color.Color) {
	const line = "Made-up sample, drawn by deerdesk"
	face, err := opentype.NewFace(typeface(), &opentype.FaceOptions{Size: 19, DPI: 72})
	if err != nil {
		panic(err)
	}
	printer := font.Drawer{Dst: img, Src: image.NewUniform(ink), Face: face, Dot: fixed.P(x, y)}
	printer.Dot.X -= printer.MeasureString(line) / 2
	printer.DrawString(line)
}
