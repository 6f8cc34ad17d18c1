package iiif

import (
	"cmp"
	"image"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// ImageInfo is what an image service says of one image.
type ImageInfo struct {
	// ID is the base address that the service gives itself. It is empty if that is not an
	// http(s) address, as in version 1.0.
	ID   string
	API  int // the major version
	Size image.Point
	// Level is the compliance level: 0, 1 or 2. A service that claims none has level 0 if
	// it lists tiles or sizes to choose from, and level 1 otherwise.
	Level int
	Tiles []Tiling
	Sizes []image.Point // from small to large
	// The limits on one reply, 0 where there is none. MaxHeight is MaxWidth unless stated.
	MaxWidth, MaxHeight int
	MaxArea             int64
	Formats             []string // those it lists, the preferred first; "jpg" need not be among them
	Features            []string // those it lists beyond its level
}

// Tiling is one size of tile, and the reductions at which it is served.
type Tiling struct {
	Size         image.Point
	ScaleFactors []int // ascending, never empty
}

// ParseImageInfo reads an info.json of the Image API 1.0, 1.1, 2 or 3.
func ParseImageInfo(data []byte) (ImageInfo, error) {
	root, err := parseJSON(plaintext.Decode(data).Text)
	if err != nil {
		return ImageInfo{}, err
	}
	info := ImageInfo{
		ID:    weburl.Service(weburl.Resolve(idOf(root), "")),
		API:   cmp.Or(imageAPIVersion(root), impliedVersion(root)),
		Size:  sizeOf(root),
		Tiles: tilings(root),
		Sizes: listedSizes(root),
	}
	if info.Size == (image.Point{}) || identify(root) == Presentation {
		return ImageInfo{}, i18n.Err("formats.iiif_no_image_size")
	}
	if len(info.Tiles) == 0 && len(info.Sizes) == 0 {
		info.Level = 1
	}
	// Version 2 keeps in its profile what the others keep at the top.
	for _, part := range slices.Concat([]jsontree.Value{root}, root.Get("profile").List()) {
		if match := levelMark.FindStringSubmatch(idOf(part)); match != nil && idOf(part) != idOf(root) {
			info.Level = int(match[1][0] - '0')
		}
		info.MaxWidth = cmp.Or(info.MaxWidth, part.Get("maxWidth").Int())
		info.MaxHeight = cmp.Or(info.MaxHeight, part.Get("maxHeight").Int())
		info.MaxArea = cmp.Or(info.MaxArea, part.Get("maxArea").Count())
		info.Formats = appendNew(info.Formats, part, "preferredFormats", "formats", "extraFormats")
		info.Features = appendNew(info.Features, part, "supports", "extraFeatures")
	}
	info.MaxHeight = cmp.Or(info.MaxHeight, info.MaxWidth)
	return info, nil
}

// impliedVersion goes by the spelling of the keys.
func impliedVersion(root jsontree.Value) int {
	switch {
	case root.Get("identifier", "scale_factors", "tile_width").Exists():
		return 1
	case root.Get("id").Exists() && !root.Get("@id").Exists():
		return 3
	}
	return 2
}

func tilings(root jsontree.Value) []Tiling {
	var all []Tiling
	add := func(width, height, factors jsontree.Value) {
		tiling := Tiling{Size: image.Pt(width.Int(), cmp.Or(height.Int(), width.Int()))}
		for _, factor := range factors.List() {
			if factor.Int() > 0 {
				tiling.ScaleFactors = append(tiling.ScaleFactors, factor.Int())
			}
		}
		slices.Sort(tiling.ScaleFactors)
		if tiling.ScaleFactors = slices.Compact(tiling.ScaleFactors); tiling.ScaleFactors == nil {
			tiling.ScaleFactors = []int{1}
		}
		if tiling.Size.X > 0 {
			all = append(all, tiling)
		}
	}
	for _, tiles := range root.Get("tiles").List() {
		add(tiles.Get("width"), tiles.Get("height"), tiles.Get("scaleFactors", "scale_factors"))
	}
	if all == nil {
		add(root.Get("tile_width"), root.Get("tile_height"), root.Get("scale_factors"))
	}
	return all
}

func listedSizes(root jsontree.Value) []image.Point {
	var sizes []image.Point
	for _, entry := range root.Get("sizes").List() {
		if size := sizeOf(entry); size != (image.Point{}) {
			sizes = append(sizes, size)
		}
	}
	slices.SortFunc(sizes, func(a, b image.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	return slices.Compact(sizes)
}

func appendNew(list []string, v jsontree.Value, keys ...string) []string {
	for _, key := range keys {
		for _, text := range v.Get(key).Texts() {
			if !slices.Contains(list, text) {
				list = append(list, text)
			}
		}
	}
	return list
}
