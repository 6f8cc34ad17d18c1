package icc

import (
	"math"
	"sync"
)

// xyz is a colour under the D50 light that profiles connect through.
type xyz [3]float64

var white = xyz{0.9642, 1, 0.8249}

// linearOne is full intensity in fixed-point linear light.
const (
	linearBits = 14
	linearOne  = 1 << linearBits
)

// linearRGB has sRGB's primaries. It may lie outside 0 to 1.
func (c xyz) linearRGB() [3]float64 {
	return [3]float64{
		3.1341864*c[0] - 1.6172089*c[1] - 0.4906941*c[2],
		-0.9787485*c[0] + 1.9161301*c[1] + 0.0334334*c[2],
		0.0719639*c[0] - 0.2289939*c[1] + 1.4057537*c[2],
	}
}

func labToXYZ(lightness, a, b float64) xyz {
	expand := func(t float64) float64 {
		if t > 6.0/29 {
			return t * t * t
		}
		return (t - 4.0/29) * 108 / 841
	}
	y := (lightness + 16) / 116
	return xyz{white[0] * expand(y+a/500), expand(y), white[2] * expand(y-b/200)}
}

// encoding turns fixed-point linear light into sRGB bytes.
type encoding [linearOne + 1]uint8

func (e *encoding) of(linear int64) uint8 { return e[min(max(linear, 0), linearOne)] }

var srgbEncoding = sync.OnceValue(func() *encoding {
	var table encoding
	for i := range table {
		v := float64(i) / linearOne
		if v > 0.0031308 {
			v = 1.055*math.Pow(v, 1/2.4) - 0.055
		} else {
			v *= 12.92
		}
		table[i] = uint8(math.Round(v * 255))
	}
	return &table
})

func fixedLinear(v float64) int64 { return int64(math.Round(v * linearOne)) }
