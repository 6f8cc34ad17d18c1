package viewport

import "math"

// Tone changes how pages look. Its zero value changes nothing.
type Tone struct {
	Brightness, Contrast float64 // from -1 to 1
	Invert, Grey         bool
}

// curve is a Tone made ready for pixels.
type curve struct {
	levels [256]uint32
	grey   bool
}

// curve is nil for a tone that changes nothing.
func (t Tone) curve() *curve {
	if t == (Tone{}) {
		return nil
	}
	c := &curve{grey: t.Grey}
	for i := range c.levels {
		v := (float64(i)/255-0.5+t.Brightness/2)*math.Pow(4, t.Contrast) + 0.5
		if t.Invert {
			v = 1 - v
		}
		c.levels[i] = uint32(math.Round(255 * min(max(v, 0), 1)))
	}
	return c
}

func (c *curve) apply(pixel uint32) uint32 {
	r, g, b := uint8(pixel), uint8(pixel>>8), uint8(pixel>>16)
	if c.grey {
		r = uint8((77*uint32(r) + 150*uint32(g) + 29*uint32(b)) >> 8)
		g, b = r, r
	}
	return c.levels[r] | c.levels[g]<<8 | c.levels[b]<<16 | 0xff<<24
}
