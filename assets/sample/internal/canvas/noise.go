package canvas

import (
	"math/rand/v2"
	"sync"
)

// Dice is a repeatable source of irregularity.
type Dice struct{ *rand.Rand }

// NewDice returns dice that always fall the same way for the same seed.
func NewDice(seed int) Dice { return Dice{rand.New(rand.NewPCG(uint64(seed), 1260))} }

// In returns a number between low and high.
func (d Dice) In(low, high float64) float64 { return low + (high-low)*d.Float64() }

const (
	latticeSize = 256
	grainSize   = 512
)

var lattice = sync.OnceValue(func() *[latticeSize][latticeSize]float32 {
	var values [latticeSize][latticeSize]float32
	dice := NewDice(1)
	for y := range values {
		for x := range values[y] {
			values[y][x] = float32(dice.In(-1, 1))
		}
	}
	return &values
})

// Noise wanders smoothly between -1 and 1, changing its mind once per unit.
func Noise(x, y float64) float64 {
	const positive, wrap = 64 * latticeSize, latticeSize - 1
	x, y = x+positive, y+positive
	i, j := int(x), int(y)
	u, v := x-float64(i), y-float64(j)
	u, v = u*u*(3-2*u), v*v*(3-2*v)
	values := lattice()
	above, below := &values[j&wrap], &values[(j+1)&wrap]
	top := float64(above[i&wrap])*(1-u) + float64(above[(i+1)&wrap])*u
	bottom := float64(below[i&wrap])*(1-u) + float64(below[(i+1)&wrap])*u
	return top + (bottom-top)*v
}

// Clouds is Noise with finer and finer detail, each layer turned to hide the lattice.
func Clouds(x, y float64, layers int) float64 {
	sum, weight := 0.0, 0.55
	for range layers {
		x, y = 0.8*x+0.6*y+7.3, 0.8*y-0.6*x+3.1
		sum += weight * Noise(x, y)
		x, y, weight = 2*x, 2*y, weight*0.55
	}
	return sum
}

// grain is the tooth of the surface, one value per pixel, tiling seamlessly.
var grain = sync.OnceValue(func() *[grainSize][grainSize]float32 {
	var values [grainSize][grainSize]float32
	for y := range values {
		for x := range values[y] {
			u, v := float64(x), float64(y)
			values[y][x] = float32(0.4*Noise(u, v) + 0.6*Noise(u/2+40.3, v/2+90.7))
		}
	}
	return &values
})
