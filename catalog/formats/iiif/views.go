package iiif

import (
	"image"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/picture"
)

// maxViews bounds a canvas that has very many choices and very many patches, whose views
// would otherwise grow as their product.
const maxViews = 256

// arrange turns the layers of a canvas into views. Whatever covers the whole canvas is a
// view of its own, with the patches painted over it. A patch's other options, and patches
// that would hide each other (as processed details of a multispectral image do), each give
// a further view of the default.
func arrange(layers []layer) []picture.View {
	var grounds []option
	var patches []layer
	atTarget := map[image.Rectangle]int{}
	for _, l := range layers {
		if l.target.Empty() {
			grounds = append(grounds, l.options...)
		} else {
			patches = append(patches, l)
			atTarget[l.target]++
		}
	}
	var painted []picture.Picture
	var others []option
	paintedAt := map[image.Rectangle]int{}
	for _, patch := range patches {
		_, taken := paintedAt[patch.target]
		if taken || atTarget[patch.target] > 1 && len(grounds) > 0 {
			others = append(others, patch.options...)
			continue
		}
		paintedAt[patch.target] = len(painted)
		painted = append(painted, patch.options[0].picture)
		others = append(others, patch.options[1:]...)
	}

	var views []picture.View
	for _, ground := range grounds[:min(len(grounds), maxViews)] {
		views = append(views, picture.View{Label: ground.label, Pictures: append([]picture.Picture{ground.picture}, painted...)})
	}
	if len(views) == 0 && len(painted) > 0 {
		views = append(views, picture.View{Label: patches[0].options[0].label, Pictures: painted})
	}
	for _, other := range others[:min(len(others), maxViews-len(views))] {
		pictures := slices.Clone(views[0].Pictures)
		if i, taken := paintedAt[other.picture.Target]; taken {
			pictures[len(pictures)-len(painted)+i] = other.picture
		} else {
			pictures = append(pictures, other.picture)
		}
		views = append(views, picture.View{Label: other.label, Pictures: pictures})
	}
	return views
}
