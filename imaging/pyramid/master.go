package pyramid

import (
	"context"
	"image"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// A master is the pixels of one decoding, from which tiles are cut: all levels of a JPEG, say,
// or one band of a large TIFF.
type master struct {
	key    string // of the picture in the cache
	levels []Level
	first  int           // the level of sheets[0]; each further sheet is one level coarser
	sheets []*image.RGBA // their bounds are in their level's pixels
}

// recipe says how to make a master.
type recipe struct {
	name   string // equal for recipes that make the same master
	pixels int64  // of the finest sheet
	make   func(context.Context) (*master, error)
}

// bytes allows a third more than the finest sheet for the coarser ones.
func (r recipe) bytes() int64 { return r.pixels * 4 * 4 / 3 }

// halvedMaster makes a master of img, which is all of the level first, and the levels after it.
func halvedMaster(key string, levels []Level, first int, img *image.RGBA) *master {
	m := &master{key: key, levels: levels, first: first, sheets: []*image.RGBA{img}}
	for range levels[first+1:] {
		img = raster.Halve(img)
		m.sheets = append(m.sheets, img)
	}
	return m
}

func (m *master) cut(at Address) *image.RGBA {
	return raster.Crop(m.sheets[at.Level-m.first], m.levels[at.Level].Bounds(at.Column, at.Row))
}

// tiles lists the coarsest first: they are what the next visit asks for.
func (m *master) tiles() []Address {
	var all []Address
	for i := len(m.sheets) - 1; i >= 0; i-- {
		all = append(all, covering(m.levels, m.first+i, m.sheets[i].Rect)...)
	}
	return all
}
