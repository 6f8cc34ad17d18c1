package note

import (
	"cmp"
	"context"
	"image"

	"github.com/deerdesk/deerdesk/catalog/formats/annotation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/i18n"
)

// placer turns the targets of annotations into places on pages.
type placer struct {
	finder finder
	ruler  *ruler
	forced source // without a page, unless all is to go there
	found  map[string]lookup
}

type lookup struct {
	source
	err error
}

func (p *placer) look(ctx context.Context, name string) (source, error) {
	if _, known := p.found[name]; !known {
		found, err := p.finder.find(ctx, name)
		p.found[name] = lookup{found, err}
	}
	return p.found[name].source, p.found[name].err
}

func (p *placer) sourceOf(ctx context.Context, t annotation.Target) (source, error) {
	found, err := p.look(ctx, t.Source)
	if granule.IsLink(t.ID) {
		// Our own link tells apart the views of a canvas, and the objects that share it.
		if own, err := p.look(ctx, t.ID); err == nil && own.page.Canvas == t.Source && cmp.Or(p.finder.object, own.page.Object) == own.page.Object {
			found, found.canvas = own, true
		}
	}
	switch forced := p.forced; {
	case forced.page.Direct != "" && forced.page.Direct != found.page.Direct:
		forced.canvas, forced.region = hasCanvas(forced.page) && (t.Canvas || t.Manifest != ""), image.Rectangle{}
		return forced, nil
	case err != nil:
		return found, err
	case t.Source == "":
		return found, i18n.Err("note.no_target")
	case found.page.Direct == "":
		return found, i18n.Err("note.no_source", i18n.Str("Source", t.Source))
	}
	return found, nil
}

// place gives a note that has only its place.
func (p *placer) place(ctx context.Context, t annotation.Target) (Note, pages.Page, error) {
	s, err := p.sourceOf(ctx, t)
	if err != nil {
		return Note{}, s.page, err
	}
	n := Note{Direct: s.page.Direct, View: s.view, Shape: Region, Region: s.region}
	switch t.Area.Shape {
	case annotation.Unreadable:
		return n, s.page, i18n.Err("note.bad_selector")
	case annotation.Whole:
		if s.canvas || s.region.Empty() {
			n.Shape = Page
		}
		return n, s.page, nil
	case annotation.Point:
		n.Shape = Point
	case annotation.Box:
	}
	size := p.ruler.size(ctx, s.page, s.view)
	extent := cmp.Or(t.Size, s.extent(size))
	if s.canvas && !s.region.Empty() && n.area(size, extent) == t.Area {
		return n, s.page, nil // nobody has moved it since it was exported
	}
	n.Region = t.Area.Scaled(extent, size)
	if size == (image.Point{}) {
		if t.Area.Percent {
			return n, s.page, i18n.Err("note.no_size", i18n.Str("Reference", n.Direct))
		}
		return n, s.page, nil
	}
	if n.Region = n.Region.Intersect(image.Rectangle{Max: size}); n.Region.Empty() {
		return n, s.page, outside(s.page, size)
	}
	return n, s.page, nil
}

// extent is that of the source's coordinates, for a picture of this size.
func (s source) extent(size image.Point) image.Point {
	switch scaled := s.scaled; {
	case s.canvas:
		return s.page.Size
	case scaled == image.Point{}, size.X == 0, size.Y == 0:
		return size
	case scaled.X == 0:
		return image.Pt((size.X*scaled.Y+size.Y/2)/size.Y, scaled.Y)
	case scaled.Y == 0:
		return image.Pt(scaled.X, (size.Y*scaled.X+size.X/2)/size.X)
	}
	return s.scaled
}
