package gallery

import (
	"image"

	"github.com/deerdesk/deerdesk/clients/iiif"
)

const (
	// The long side of a page kept at reading size.
	readingLeast = 2400
	readingUsual = 2600
	readingMost  = 3000
	// wholePixels is the most that is asked for in one request where tiles would do.
	wholePixels = 40_000_000
)

// bundle is one way to keep a service: the requests to make.
type bundle struct {
	cuts  []iiif.Cut
	size  image.Point // of the sharpest level
	whole bool        // one image, not tiles
	full  bool        // nothing sharper is to be had
	// lesser marks a size that will do only if the service lacks the one before.
	lesser bool
}

// bundles lists the ways to keep a service, the best first. There is at least one.
func bundles(s iiif.Service, size Size) []bundle {
	layers := s.Layers()
	target := targetLayer(layers, size)
	var ways []bundle
	if cut, ok := oneRequest(s, layers[target], size); ok {
		ways = append(ways, bundle{cuts: []iiif.Cut{cut}, size: cut.Size, whole: true, full: cut.Size == s.Info.Size})
	}
	for i := target; i < len(layers) && layers[i].Supply != iiif.Derived; i++ {
		way := bundle{size: layers[i].Size, full: target == 0, lesser: i > target}
		if layers[i].Supply == iiif.ByTile && layers[i].Grid() != image.Pt(1, 1) {
			way.cuts = tileCuts(s, layers[i:])
			return append(ways, way)
		}
		way.whole, way.cuts = true, []iiif.Cut{s.Whole(way.size)}
		if len(ways) == 0 || ways[0].size != way.size {
			ways = append(ways, way)
		}
		if target > 0 || !s.Static() {
			break
		}
	}
	return ways
}

// targetLayer is the coarsest layer that is sharp enough.
func targetLayer(layers []iiif.Layer, size Size) int {
	target := 0
	for i, layer := range layers {
		if size != Full && layer.Supply != iiif.Derived && longSide(layer.Size) >= readingLeast {
			target = i
		}
	}
	return target
}

// oneRequest is the whole image at the wanted size, if the service promises it.
func oneRequest(s iiif.Service, target iiif.Layer, size Size) (iiif.Cut, bool) {
	cut := s.Whole(target.Size)
	if size != Full && longSide(target.Size) > readingMost {
		listed, _ := s.ListedFrom(readingLeast)
		switch long := longSide(listed.Size); {
		case long >= readingLeast && (long <= readingMost || (s.Static() && long <= longSide(target.Size))):
			cut = listed
		case !s.Static():
			cut = s.Scaled(cut.Region, readingUsual)
		}
	}
	if size != Full && !s.Static() && !s.Allows(cut.Size) {
		cut = s.Scaled(cut.Region, readingUsual)
	}
	promised := s.Listed(cut.Size) || !s.Static()
	sharp := longSide(cut.Size) >= min(readingLeast, longSide(target.Size))
	return cut, promised && sharp && s.Allows(cut.Size) && pixels(cut.Size) <= wholePixels
}

// tileCuts lists the tiles of a layer and of the coarser ones, down to the first overview.
// What lies below that is made from it.
func tileCuts(s iiif.Service, layers []iiif.Layer) []iiif.Cut {
	var cuts []iiif.Cut
	for _, layer := range layers {
		grid := layer.Grid()
		overview := grid == image.Pt(1, 1)
		if layer.Supply != iiif.ByTile || (overview && s.Static() && s.Listed(layer.Size)) {
			break // a listed size may be absent, and must not fail a complete tile set
		}
		for i := range grid.X * grid.Y {
			cuts = append(cuts, s.Tile(layer, i%grid.X, i/grid.X))
		}
		if overview {
			break
		}
	}
	return cuts
}

func (b bundle) pixels() (sum int64) {
	for _, cut := range b.cuts {
		sum += pixels(cut.Size)
	}
	return sum
}
