package gallery

import (
	"context"
	"image"
	"os"
	"time"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/imaging"
)

const (
	samplePictures   = 3
	sampleTiles      = 4
	estimatePatience = 15 * time.Second
	// usualBytesPerPixel is a rule of thumb for a manuscript page as a JPEG.
	usualBytesPerPixel = 0.15
)

// usualSize stands in for a picture whose manifest gives none.
var usualSize = image.Pt(3500, 5000)

// Estimate is the bytes that keeping the views would add. A rule of thumb is corrected by a
// sample of a few pictures, and stands alone where the sample cannot be had.
func (g *Gallery) Estimate(ctx context.Context, views []picture.View, size Size) (bytes int64, err error) {
	if err := size.check(); err != nil {
		return 0, err
	}
	wanted, seen := map[picture.Kind][]picture.Picture{}, map[shelf.Folder]bool{}
	for _, view := range views {
		for _, p := range view.Pictures {
			if folder := g.folderOf(p); ctx.Err() == nil && !seen[folder] && !g.keptPicture(p, size) {
				seen[folder] = true
				wanted[p.Kind] = append(wanted[p.Kind], p)
			}
		}
	}
	sampling, cancel := context.WithTimeout(transport.Background(ctx), estimatePatience)
	defer cancel()
	var total float64
	for _, pictures := range wanted {
		correction := g.calibrate(sampling, pictures, size)
		for _, p := range pictures {
			total += correction * ruleOfThumb(p, size)
		}
	}
	if err := ctx.Err(); err != nil {
		return 0, err
	}
	return int64(total), nil
}

func ruleOfThumb(p picture.Picture, size Size) float64 {
	extent := p.Size
	if extent.X <= 0 || extent.Y <= 0 {
		extent = usualSize
	}
	if size == Reading && p.Kind == picture.Service && longSide(extent) > readingMost {
		extent = imaging.Fit(extent, image.Pt(readingUsual, readingUsual))
	}
	return usualBytesPerPixel * float64(pixels(extent))
}

// calibrate samples from the middle of each third of a book, away from covers and flyleaves.
func (g *Gallery) calibrate(ctx context.Context, pictures []picture.Picture, size Size) float64 {
	var measured, guessed float64
	for _, i := range spread(len(pictures), samplePictures) {
		if bytes, err := g.measure(ctx, pictures[i], size); err == nil {
			measured, guessed = measured+bytes, guessed+ruleOfThumb(pictures[i], size)
		}
	}
	if guessed == 0 {
		return 1
	}
	return measured / guessed
}

// spread picks at most count of n indices, evenly.
func spread(n, count int) []int {
	picks := make([]int, min(n, count))
	for i := range picks {
		picks[i] = (2*i + 1) * n / (2 * len(picks))
	}
	return picks
}

// measure fetches into the cache, where Keep finds it again.
func (g *Gallery) measure(ctx context.Context, p picture.Picture, size Size) (float64, error) {
	if p.Kind == picture.URL {
		return fileBytes(ctx, g.plainImage(p, p.Location))
	}
	s, err := g.describe(ctx, p)
	if err != nil {
		return 0, err
	}
	way := bundles(s.Service, size)[0]
	layers := s.Layers()
	layer := layers[targetLayer(layers, size)]
	if layer.Supply != iiif.ByTile || (way.whole && pixels(way.size) <= readingMost*readingMost) {
		return fileBytes(ctx, s.whole(way.cuts[0], sharpEnough(way.cuts[0])))
	}
	// A diagonal crosses margins and text alike.
	var bytes, area float64
	grid := layer.Grid()
	for _, step := range spread(longSide(grid), sampleTiles) {
		got, err := s.tile(ctx, s.Tile(layer, step*grid.X/longSide(grid), step*grid.Y/longSide(grid)))
		if err != nil {
			return 0, err
		}
		bytes, area = bytes+float64(len(got.data)), area+float64(pixels(got.size()))
	}
	return bytes / area * float64(way.pixels()), nil
}

func fileBytes(ctx context.Context, w *whole) (float64, error) {
	path, err := w.locate(ctx)
	if err != nil {
		return 0, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return 0, err
	}
	return float64(info.Size()), nil
}
