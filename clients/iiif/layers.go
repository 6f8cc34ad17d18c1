package iiif

import (
	"cmp"
	"image"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

const (
	ownTile     = 1024 // where the service names no usable tile size; also the largest one-request layer
	largestTile = 2048
	cutTile     = 512 // of layers that are cut up on this computer
	smallestTop = 256 // layers go on halving until they fit this
)

// Supply says how the pixels of a layer are had.
type Supply int

// The ways a layer is had.
const (
	ByTile  Supply = iota // each tile is a request
	ByWhole               // one request gives the layer, which is then cut up
	Derived               // the service lacks it; it is reduced from the next finer layer
)

// Layer is one resolution of a service.
type Layer struct {
	pyramid.Level
	Supply Supply
	factor int // full-size pixels per pixel, in a layer of several requested tiles
}

// Layers lists the resolutions, finest first. The first is always the full size, which a
// static service may turn out not to have.
func (s Service) Layers() []Layer {
	if !s.Static() {
		return s.dynamicLayers()
	}
	layers := s.staticLayers()
	for top := layers[len(layers)-1].Size; longSide(top) > ownTile; {
		top = reduced(top, 2)
		layers = append(layers, Layer{Level: pyramid.Level{Size: top, Tile: image.Pt(cutTile, cutTile)}, Supply: Derived})
	}
	return layers
}

// Tile is the request for one tile of a ByTile layer.
func (s Service) Tile(layer Layer, column, row int) Cut {
	if layer.Grid() == image.Pt(1, 1) && layer.factor == 0 {
		return s.Whole(layer.Size)
	}
	span := layer.Tile.Mul(layer.factor)
	origin := image.Pt(column*span.X, row*span.Y)
	return Cut{image.Rectangle{origin, origin.Add(span)}.Intersect(s.bounds()), layer.Bounds(column, row).Size()}
}

// dynamicLayers halve the image whatever scale factors are named: Goobi names only 1 and 32.
func (s Service) dynamicLayers() []Layer {
	tile := s.dynamicTile()
	var layers []Layer
	for factor := 1; ; factor *= 2 {
		layer := s.tiled(tile, factor)
		if size := reduced(s.Info.Size, factor); longSide(size) <= ownTile && s.Allows(size) {
			layer = single(size) // one request in place of up to sixteen
		}
		layers = append(layers, layer)
		if longSide(layer.Size) <= smallestTop && layer.Grid() == image.Pt(1, 1) {
			return layers
		}
	}
}

func (s Service) dynamicTile() image.Point {
	tile := image.Pt(ownTile, ownTile)
	for _, tiling := range s.Info.Tiles {
		if min(tiling.Size.X, tiling.Size.Y) >= smallestTop && longSide(tiling.Size) <= largestTile {
			tile = tiling.Size
			break
		}
	}
	return s.Scaled(image.Rectangle{Max: tile}, largestTile).Size
}

// staticLayers are the tile sets, with the listed sizes that lie above and below them.
func (s Service) staticLayers() []Layer {
	var tiled []Layer
	for _, tiling := range s.Info.Tiles {
		for _, factor := range tiling.ScaleFactors {
			if factor >= 1 && factor <= longSide(s.Info.Size) && min(tiling.Size.X, tiling.Size.Y) >= 1 {
				tiled = append(tiled, s.tiled(tiling.Size, factor))
			}
		}
	}
	tiled = finestFirst(tiled)
	// Generators stop at the first layer that fits one tile, whatever factors they name.
	if top := slices.IndexFunc(tiled, func(l Layer) bool { return l.Grid() == image.Pt(1, 1) }); top >= 0 {
		tiled = tiled[:top+1]
	}
	layers := slices.Clone(tiled)
	sizes := append([]image.Point{s.Info.Size}, s.Info.Sizes...)
	if len(tiled) == 0 {
		sizes = append(sizes, s.maxSize())
	}
	for _, size := range sizes {
		covered := len(tiled) > 0 && size.X <= tiled[0].Size.X && size.X*4 > tiled[len(tiled)-1].Size.X*3
		switch {
		case size != s.Info.Size && (covered || !s.holds(size)):
		case longSide(size) <= ownTile:
			layers = append(layers, single(size))
		default:
			layers = append(layers, Layer{Level: pyramid.Level{Size: size, Tile: image.Pt(cutTile, cutTile)}, Supply: ByWhole})
		}
	}
	return finestFirst(layers)
}

// holds reports whether a listed size can be a reduction of the image.
func (s Service) holds(size image.Point) bool {
	return size.X >= 1 && size.Y >= 1 && size.X < s.Info.Size.X && size.Y <= s.Info.Size.Y && SameShape(size, s.Info.Size)
}

// finestFirst sorts, and keeps the first of several layers of one size.
func finestFirst(layers []Layer) []Layer {
	slices.SortStableFunc(layers, func(a, b Layer) int {
		return cmp.Or(cmp.Compare(b.Size.X, a.Size.X), cmp.Compare(b.Size.Y, a.Size.Y))
	})
	return slices.CompactFunc(layers, func(a, b Layer) bool { return a.Size == b.Size })
}

func (s Service) tiled(tile image.Point, factor int) Layer {
	// A last column or row under one pixel wide is left out: servers round it to nothing.
	side := func(full, tile int) int {
		if rest := full % (tile * factor); full > rest && rest < factor {
			return full / factor
		}
		return (full + factor - 1) / factor
	}
	size := image.Pt(side(s.Info.Size.X, tile.X), side(s.Info.Size.Y, tile.Y))
	return Layer{Level: pyramid.Level{Size: size, Tile: tile}, factor: factor}
}

func single(size image.Point) Layer { return Layer{Level: pyramid.Level{Size: size, Tile: size}} }

func reduced(size image.Point, factor int) image.Point {
	return size.Add(image.Pt(factor-1, factor-1)).Div(factor)
}

// SameShape reports whether one size is the other scaled, allowing for rounding. It tells a
// reduced image from a placeholder, and from the answer of a server that ignores the region.
func SameShape(a, b image.Point) bool {
	if min(a.X, a.Y, b.X, b.Y) < 1 {
		return false
	}
	skew := int64(a.X)*int64(b.Y) - int64(a.Y)*int64(b.X)
	return max(skew, -skew) <= 2*int64(longSide(a)+longSide(b))
}
