package viewport

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"runtime"
	"sync"
)

// surface writes the pixels of the upright screen to their turned and mirrored places.
type surface struct {
	pix                  []byte
	origin, stepX, stepY int
	curve                *curve
	blank                uint32
}

func pack(c color.RGBA) uint32 { return uint32(c.R) | uint32(c.G)<<8 | uint32(c.B)<<16 | 0xff<<24 }

// paint fills dst with the mat, and lays the patches on it.
func paint(dst *image.RGBA, scene Scene, patches []patch) {
	binary.LittleEndian.PutUint32(dst.Pix, pack(scene.Mat))
	for filled := 4; filled < len(dst.Pix); filled *= 2 {
		copy(dst.Pix[filled:], dst.Pix[:filled])
	}
	camera := scene.Camera
	upright := camera.upright().Size
	offset := func(x, y float64) int {
		at := camera.orient(Vec{x + 0.5, y + 0.5}.Sub(VecOf(upright).Mul(0.5))).Add(VecOf(camera.Size).Mul(0.5))
		return int(math.Floor(at.Y))*dst.Stride + int(math.Floor(at.X))*4
	}
	s := surface{dst.Pix, offset(0, 0), offset(1, 0) - offset(0, 0), offset(0, 1) - offset(0, 0), scene.Tone.curve(), pack(scene.Blank)}
	bands := runtime.GOMAXPROCS(0)
	var painters sync.WaitGroup
	for i := range bands {
		band := image.Rect(0, upright.Y*i/bands, upright.X, upright.Y*(i+1)/bands)
		painters.Go(func() {
			for _, p := range patches {
				if p.clip = p.clip.Intersect(band); !p.clip.Empty() {
					s.draw(p)
				}
			}
		})
	}
	painters.Wait()
}

// tap is the two neighbours between which a screen pixel falls, and the second's weight of 256.
type tap struct {
	first, second int
	weight        uint64
}

func taps(from, to int, start, extent float64, length int) []tap {
	all := make([]tap, to-from)
	for i := range all {
		at := min(max((float64(from+i)+0.5-start)/extent*float64(length)-0.5, 0), float64(length-1))
		first := int(at)
		all[i] = tap{first, min(first+1, length-1), uint64((at - float64(first)) * 256)}
	}
	return all
}

const lanes = 0x00ff00ff00ff00ff

// spread gives each channel of a pixel 16 bits, so that one multiplication weighs all four.
func spread(pix []byte, x int) uint64 {
	v := uint64(binary.LittleEndian.Uint32(pix[4*x:]))
	return (v | v<<24) & lanes
}

func mix(a, b, weight uint64) uint64 {
	return (a*(256-weight) + b*weight + 0x0080008000800080) >> 8 & lanes
}

// draw scales a tile bilinearly into its patch.
func (s surface) draw(p patch) {
	if p.tile == nil {
		s.fill(p.clip)
		return
	}
	size := p.tile.Rect.Size()
	columns := taps(p.clip.Min.X, p.clip.Max.X, p.place.Min.X, p.place.Size().X, size.X)
	for i, row := range taps(p.clip.Min.Y, p.clip.Max.Y, p.place.Min.Y, p.place.Size().Y, size.Y) {
		upper, lower := p.tile.Pix[row.first*p.tile.Stride:], p.tile.Pix[row.second*p.tile.Stride:]
		at := s.origin + (p.clip.Min.Y+i)*s.stepY + p.clip.Min.X*s.stepX
		for _, c := range columns {
			v := mix(mix(spread(upper, c.first), spread(upper, c.second), c.weight),
				mix(spread(lower, c.first), spread(lower, c.second), c.weight), row.weight)
			pixel := uint32(v | v>>24)
			pixel += (0xff - pixel>>24) * 0x01010101 // what is transparent lies on white
			if s.curve != nil {
				pixel = s.curve.apply(pixel)
			}
			binary.LittleEndian.PutUint32(s.pix[at:], pixel)
			at += s.stepX
		}
	}
}

func (s surface) fill(clip image.Rectangle) {
	for y := clip.Min.Y; y < clip.Max.Y; y++ {
		for x := clip.Min.X; x < clip.Max.X; x++ {
			binary.LittleEndian.PutUint32(s.pix[s.origin+y*s.stepY+x*s.stepX:], s.blank)
		}
	}
}
