package raster

import (
	"encoding/binary"
	"image"
	"math"
)

// Span is a stretch along one axis, in pixels and their fractions.
type Span struct{ From, To float64 }

// Length is the extent of the span.
func (s Span) Length() float64 { return s.To - s.From }

// Window is a rectangle whose edges may cut through pixels.
type Window struct{ X, Y Span }

// WindowOf is r as a Window.
func WindowOf(r image.Rectangle) Window {
	return Window{Span{float64(r.Min.X), float64(r.Max.X)}, Span{float64(r.Min.Y), float64(r.Max.Y)}}
}

// Resample scales a window of src, which must not be empty, to size: by area on an axis that
// shrinks, linearly on one that grows. Beyond src, its edge pixels repeat.
func Resample(src *image.RGBA, window Window, size image.Point) *image.RGBA {
	columns := kernels(window.X, src.Rect.Min.X, src.Rect.Dx(), size.X)
	rows := kernels(window.Y, src.Rect.Min.Y, src.Rect.Dy(), size.Y)
	dst := New(size)
	effort := image.Pt(int(max(Pixels(src.Rect.Size()), Pixels(size))/int64(size.Y)), size.Y)
	InBands(effort, func(top, bottom int) {
		sums := make([]lanes, src.Rect.Dx())
		for y := top; y < bottom; y++ {
			clear(sums)
			for i, weight := range rows[y].weights {
				addRow(sums, Row(src, rows[y].first+i), weight)
			}
			mixColumns(Row(dst, y), sums, columns)
		}
	})
	return dst
}

// lanes holds a pixel's channels in 32 bits each, so that one multiplication serves two.
type lanes struct{ redBlue, greenAlpha uint64 }

func addRow(sums []lanes, row []byte, weight uint64) {
	const mask = 0xff_0000_00ff
	for x := range sums {
		pixel := uint64(binary.LittleEndian.Uint32(row[4*x:]))
		pixel = pixel&0xffff | pixel>>16<<32
		sums[x].redBlue += (pixel & mask) * weight
		sums[x].greenAlpha += (pixel >> 8 & mask) * weight
	}
}

func mixColumns(row []byte, sums []lanes, columns []kernel) {
	const mask, half = 0xffff_0000_ffff, 1<<55 | 1<<23
	for x, column := range columns {
		redBlue, greenAlpha := uint64(half), uint64(half)
		for i, sum := range sums[column.first:][:len(column.weights)] {
			redBlue += (sum.redBlue >> 8 & mask) * column.weights[i]
			greenAlpha += (sum.greenAlpha >> 8 & mask) * column.weights[i]
		}
		pixel := redBlue>>24&0xff | greenAlpha>>16&0xff00 | redBlue>>56<<16 | greenAlpha>>56<<24
		binary.LittleEndian.PutUint32(row[4*x:], uint32(pixel))
	}
}

// kernel is the source pixels that make one result pixel. Its weights add up to exactly one,
// so that flat colour stays as it is.
type kernel struct {
	first   int
	weights []uint64
}

func kernels(span Span, origin, length, count int) []kernel {
	const one = 1 << 16
	step := span.Length() / float64(count)
	// Averaging over the width of one pixel is linear interpolation.
	width := max(step, 1)
	all := make([]kernel, count)
	weights := make([]uint64, 0, count*(int(width)+2))
	for i := range all {
		from := span.From - float64(origin) + (float64(i)+0.5)*step - width/2
		first := min(max(int(math.Floor(from)), 0), length-1)
		last := min(max(int(math.Ceil(from+width))-1, first), length-1)
		start, given := len(weights), uint64(0)
		for pixel := first; pixel < last; pixel++ {
			covered := uint64(min(math.Round((float64(pixel+1)-from)/width*one), one))
			weights, given = append(weights, covered-given), covered
		}
		weights = append(weights, one-given)
		all[i] = kernel{first, weights[start:]}
	}
	return all
}
