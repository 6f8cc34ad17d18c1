// Package canvas is the small vector painter that the sample is drawn with.
package canvas

import (
	"image"
	"image/draw"
	"math"

	"golang.org/x/image/vector"
)

// Canvas is a view on an image, with its own coordinates and clip. Views of
// one image must be used from one goroutine.
type Canvas struct {
	*surface
	origin, xAxis, yAxis Point
	clip                 *image.Alpha
}

type surface struct {
	image  *image.RGBA
	tooth  float64
	raster vector.Rasterizer
	mask   []uint8
}

// New returns a canvas in pixels. Tooth is how much the surface's grain shows
// through paint; 0.05 is a fine paper.
func New(width, height int, tooth float64) Canvas {
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := 3; i < len(img.Pix); i += 4 {
		img.Pix[i] = 0xff
	}
	return Canvas{surface: &surface{image: img, tooth: tooth}, xAxis: Point{1, 0}, yAxis: Point{0, 1}}
}

// Image is what has been painted.
func (c Canvas) Image() *image.RGBA { return c.image }

func (c Canvas) toPixels(p Point) Point { return c.origin.Add(c.xAxis.Mul(p.X)).Add(c.yAxis.Mul(p.Y)) }

// At moves the origin to x, y.
func (c Canvas) At(x, y float64) Canvas {
	c.origin = c.toPixels(Point{x, y})
	return c
}

// Scale enlarges what is drawn.
func (c Canvas) Scale(k float64) Canvas { return c.Stretch(k, k) }

// Stretch scales each axis; a negative factor mirrors.
func (c Canvas) Stretch(x, y float64) Canvas {
	c.xAxis, c.yAxis = c.xAxis.Mul(x), c.yAxis.Mul(y)
	return c
}

// Turn rotates clockwise about the origin.
func (c Canvas) Turn(angle float64) Canvas {
	sin, cos := math.Sincos(angle)
	c.xAxis, c.yAxis = c.xAxis.Mul(cos).Add(c.yAxis.Mul(sin)), c.yAxis.Mul(cos).Sub(c.xAxis.Mul(sin))
	return c
}

// Along puts the origin at from with the x axis pointing at to.
func (c Canvas) Along(from, to Point) Canvas { return c.At(from.X, from.Y).Turn(to.Sub(from).Angle()) }

// Within confines painting to the inside of path.
func (c Canvas) Within(path Path) Canvas {
	clip := c.cover(path)
	clip.Pix = append([]uint8(nil), clip.Pix...)
	c.clip = clip
	return c
}

// cover rasterises path into a mask that is valid until the next call.
func (c Canvas) cover(path Path) *image.Alpha {
	path = path.Map(c.toPixels)
	bounds := pixelBounds(path).Intersect(c.image.Rect)
	if c.clip != nil {
		bounds = bounds.Intersect(c.clip.Rect)
	}
	if bounds.Empty() {
		return &image.Alpha{}
	}
	w, h := bounds.Dx(), bounds.Dy()
	if len(c.mask) < w*h {
		c.mask = make([]uint8, w*h)
	}
	c.raster.Reset(w, h)
	c.raster.DrawOp = draw.Src
	corner := Point{float64(bounds.Min.X), float64(bounds.Min.Y)}
	for _, line := range path {
		end := line[len(line)-1].Sub(corner)
		c.raster.MoveTo(float32(end.X), float32(end.Y))
		for _, p := range line {
			c.raster.LineTo(float32(p.X-corner.X), float32(p.Y-corner.Y))
		}
	}
	mask := &image.Alpha{Pix: c.mask[:w*h], Stride: w, Rect: image.Rect(0, 0, w, h)}
	c.raster.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	mask.Rect = bounds
	for y := 0; c.clip != nil && y < h; y++ {
		allowed, row := c.clip.Pix[c.clip.PixOffset(bounds.Min.X, bounds.Min.Y+y):], mask.Pix[y*w:][:w]
		for x, covered := range row {
			if covered != 0 {
				row[x] = uint8(uint(covered) * uint(allowed[x]) / 0xff)
			}
		}
	}
	return mask
}

func pixelBounds(path Path) image.Rectangle {
	var bounds image.Rectangle
	for _, line := range path {
		for _, p := range line {
			x, y := int(math.Floor(p.X)), int(math.Floor(p.Y))
			bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return bounds
}

// Fill paints the inside of path.
func (c Canvas) Fill(path Path, paint Paint) {
	mask := c.cover(path)
	area := c.xAxis.X*c.yAxis.Y - c.xAxis.Y*c.yAxis.X
	right, down := Point{c.yAxis.Y, -c.xAxis.Y}.Mul(1/area), Point{-c.yAxis.X, c.xAxis.X}.Mul(1/area)
	colour, flat := paint.(Color)
	left := mask.Rect.Min.X
	for y := mask.Rect.Min.Y; y < mask.Rect.Max.Y; y++ {
		start := right.Mul(float64(left) + 0.5 - c.origin.X).Add(down.Mul(float64(y) + 0.5 - c.origin.Y))
		pixels, tooth := c.image.Pix[c.image.PixOffset(left, y):], &grain()[y%grainSize]
		for x, covered := range mask.Pix[mask.PixOffset(left, y):][:mask.Stride] {
			if covered < 2 {
				continue
			}
			if !flat {
				colour = paint.At(start.Add(right.Mul(float64(x))))
			}
			lift := float64(tooth[(left+x)&(grainSize-1)]) * c.tooth * 0xff
			blend(pixels[4*x:4*x+3], colour, lift, colour.A*float64(covered)*(1.0/0xff))
		}
	}
}

func blend(pixel []uint8, c Color, lift, opacity float64) {
	mix := func(under uint8, over float64) uint8 {
		return uint8(max(0, min(0xff, int(float64(under)+(over+lift-float64(under))*opacity+0.5))))
	}
	pixel[0], pixel[1], pixel[2] = mix(pixel[0], c.R), mix(pixel[1], c.G), mix(pixel[2], c.B)
}

// Flood paints all that the clip allows.
func (c Canvas) Flood(paint Paint) {
	size := c.image.Rect.Size()
	area := c.xAxis.X*c.yAxis.Y - c.xAxis.Y*c.yAxis.X
	c.Fill(Rect(-1, -1, float64(size.X+2), float64(size.Y+2)).Path().Map(func(p Point) Point {
		p = p.Sub(c.origin)
		return Point{p.X*c.yAxis.Y - p.Y*c.yAxis.X, p.Y*c.xAxis.X - p.X*c.xAxis.Y}.Mul(1 / area)
	}), paint)
}

// Stroke paints along path.
func (c Canvas) Stroke(path Path, width float64, paint Paint) { c.Fill(path.Stroke(width), paint) }

// Line paints a straight stroke.
func (c Canvas) Line(x0, y0, x1, y1, width float64, paint Paint) {
	c.Stroke(Path{{{x0, y0}, {x1, y1}}}, width, paint)
}

// Dot paints a disc.
func (c Canvas) Dot(x, y, radius float64, paint Paint) { c.Fill(Circle(x, y, radius), paint) }
