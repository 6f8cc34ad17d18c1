package gallery

import (
	"context"
	"image"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// exactPixels is the largest region that is reduced from the original, and not from its pyramid.
const exactPixels = 16_000_000

// Detail gives a region of a view, in full-size pixels (empty means all), reduced to fit a
// square of box pixels (0 means full resolution). A local file gives its exact pixels. Where
// the sharpest tiles cannot be had, the image is the best that is there, and smaller.
func (g *Gallery) Detail(ctx context.Context, view picture.View, canvas image.Point, region image.Rectangle, box int) (*image.RGBA, error) {
	src, err := g.Open(ctx, view, canvas)
	if err != nil {
		return nil, err
	}
	name := view.Pictures[0].Location
	if region.Empty() {
		region = boundsOf(src)
	}
	if region = region.Intersect(boundsOf(src)); region.Empty() {
		return nil, i18n.Err("gallery.outside", i18n.Str("Name", name), i18n.Str("Size", dimensions(boundsOf(src).Size())))
	}
	size := region.Size()
	if box > 0 {
		size = imaging.Fit(size, image.Pt(box, box))
	}
	if p := view.Pictures[0]; len(view.Pictures) == 1 && p.Target.Empty() && !p.Crop.Empty() {
		// A crop of one picture is still that picture's own pixels.
		if src, err = g.openPicture(ctx, p); err != nil {
			return nil, err
		}
		region = region.Add(shown(p, boundsOf(src)).Min)
	}
	img, err := cutDetail(ctx, src, region, size)
	if err != nil {
		return nil, explain(ctx, name, err)
	}
	return img, nil
}

func cutDetail(ctx context.Context, src pyramid.Source, region image.Rectangle, size image.Point) (*image.RGBA, error) {
	file, ok := src.(original)
	if !ok || (size != region.Size() && pixels(region.Size()) > exactPixels) {
		return pyramid.BestRegion(ctx, src, region, size)
	}
	img, err := file.exact(ctx, region)
	if err != nil || size == region.Size() {
		return img, err
	}
	return imaging.Resize(img, size), nil
}
