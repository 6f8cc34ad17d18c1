package gallery

import (
	"context"
	"image"
	"time"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/iiif"
)

// publicPatience bounds the wait for a server, since a good guess will do.
const publicPatience = 3 * time.Second

// PublicURL is an address at which a browser shows a region of the view's first picture, or
// "" for a local file. The region is in the view's full-size pixels; empty means the page.
// Unlike iiif.PublicURL it respects level 0 and size limits, if the info.json can be had.
func (g *Gallery) PublicURL(ctx context.Context, view picture.View, region image.Rectangle) string {
	if len(view.Pictures) == 0 {
		return ""
	}
	p := view.Pictures[0]
	if p.Kind != picture.Service {
		return iiif.PublicURL(p, region)
	}
	if record, _ := g.folderOf(p).Record(); record.Fallback {
		return p.Fallback
	}
	ctx, cancel := context.WithTimeout(ctx, publicPatience)
	defer cancel()
	s, err := g.describe(ctx, p)
	if err != nil {
		if p.Fallback != "" && gone(err) {
			return p.Fallback
		}
		return iiif.PublicURL(p, inPicture(p, p.Size, region))
	}
	region = inPicture(p, s.Info.Size, region)
	cuts := s.PublicCuts(region)
	cut := cuts[len(cuts)-1] // what the API promises, if nothing can be confirmed
	if s.Static() {
		if confirmed, ok := s.confirm(ctx, cuts); ok {
			cut = confirmed
		}
	}
	return s.PublicURL(cut, region, s.habits(cut))
}

// confirm picks a request whose spelling is known, asking the server only if none is.
func (s *service) confirm(ctx context.Context, cuts []iiif.Cut) (iiif.Cut, bool) {
	for _, cut := range cuts {
		if _, known := s.ownHabit(s.Kind(cut)); known {
			return cut, true
		}
	}
	for _, cut := range cuts {
		if _, err := s.request(ctx, cut, 0); err == nil {
			return cut, true
		}
	}
	return iiif.Cut{}, false
}

// inPicture carries a region of the composed view to the pixels of its first picture.
func inPicture(p picture.Picture, size image.Point, region image.Rectangle) image.Rectangle {
	part := shown(p, image.Rectangle{Max: size})
	if part.Empty() {
		part = p.Crop
	}
	if !p.Target.Empty() {
		region = region.Sub(scale(p.Target.Min, p.Target.Size(), part.Size()))
	}
	if region = region.Add(part.Min); !part.Empty() {
		region = region.Intersect(part)
	}
	if region.Empty() {
		return p.Crop
	}
	return region
}
