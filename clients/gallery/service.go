package gallery

import (
	"context"
	"encoding/json"
	"strings"

	formats "github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

const (
	infoName     = "info.json"
	notesName    = "service.json"
	maxInfoBytes = 4 << 20
	// maxSide is beyond any scan. A larger claim would only fill memory with planned tiles.
	maxSide = 1 << 19
	// Some servers answer 406 to a request for JSON-LD alone.
	acceptInfo = "application/ld+json, application/json, */*;q=0.1"
)

// description is a service's info.json, and what was learnt in talking to it.
type description struct {
	Document []byte `json:"document"`
	Notes    notes  `json:"notes"`
}

type notes struct {
	Moved  string      `json:"moved,omitempty"`
	Habits iiif.Habits `json:"habits,omitempty"`
}

// service is a IIIF image service whose description is at hand.
type service struct {
	iiif.Service
	g           *Gallery
	folder      shelf.Folder
	description description
}

func (g *Gallery) openService(ctx context.Context, p picture.Picture) (pyramid.Source, error) {
	record, _ := g.folderOf(p).Record()
	if record.Fallback {
		return g.openFallback(ctx, p, i18n.Err("gallery.only_fallback", i18n.Str("Address", p.Location)))
	}
	s, err := g.describe(ctx, p)
	if err != nil {
		if p.Fallback != "" && ctx.Err() == nil {
			if src, fallbackErr := g.openFallback(ctx, p, err); fallbackErr == nil {
				return src, nil
			}
		}
		return nil, err
	}
	tiles := newTileSource(s, p, record)
	if !record.Whole {
		return tiles, nil
	}
	cut := s.Whole(record.Size)
	kept, err := s.whole(cut, sharpEnough(cut)).open(ctx)
	switch {
	case err != nil:
		return tiles, ctx.Err() // the kept file is lost, but the cache may still serve
	case boundsOf(kept).Size() == s.Info.Size:
		return kept, nil
	case record.Size == s.Info.Size:
		// The server's idea of the full size is a pixel off its own info.json.
		return pyramid.Compose(s.Info.Size, []pyramid.Layer{{Source: kept}}), nil
	}
	return pyramid.Stack(tiles, kept), nil
}

// describe finds a service's description in the kept folder, the cache or on the network.
func (g *Gallery) describe(ctx context.Context, p picture.Picture) (*service, error) {
	if s, ok := g.keptService(p); ok {
		return s, nil
	}
	if s, ok := g.cachedService(p); ok {
		return s, nil
	}
	return g.fetchService(ctx, p)
}

func (g *Gallery) keptService(p picture.Picture) (*service, bool) {
	var d description
	var err error
	if d.Document, err = g.folderOf(p).Read(infoName); err != nil {
		return nil, false
	}
	if data, err := g.folderOf(p).Read(notesName); err == nil {
		_ = json.Unmarshal(data, &d.Notes) // what the notes say can be learnt again
	}
	s, err := g.newService(p, d)
	return s, err == nil
}

func infoKey(p picture.Picture) string { return "info/" + iiif.Base(p.Location) }

func (g *Gallery) cachedService(p picture.Picture) (*service, bool) {
	var d description
	if data, ok := g.cache.Get(infoKey(p)); !ok || json.Unmarshal(data, &d) != nil {
		return nil, false
	}
	s, err := g.newService(p, d)
	return s, err == nil
}

func (g *Gallery) fetchService(ctx context.Context, p picture.Picture) (*service, error) {
	d, err := g.infos.Do(ctx, infoKey(p), func(ctx context.Context) (description, error) {
		address := iiif.InfoURL(p.Location)
		response, err := g.client.Get(ctx, transport.Request{URL: address, Accept: acceptInfo, MaxBytes: maxInfoBytes})
		if err != nil {
			return description{}, err
		}
		d := description{Document: response.Body}
		if response.URL != address && strings.HasSuffix(response.URL, "/"+infoName) {
			d.Notes.Moved = iiif.Base(response.URL)
		}
		if _, err := g.newService(p, d); err != nil {
			return description{}, err
		}
		data, err := json.Marshal(d)
		if err == nil {
			g.remember(infoKey(p), data)
		}
		return d, err
	})
	if err != nil {
		return nil, err
	}
	return g.newService(p, d)
}

func (g *Gallery) newService(p picture.Picture, d description) (*service, error) {
	info, err := formats.ParseImageInfo(d.Document)
	if err != nil || min(info.Size.X, info.Size.Y) < 1 || longSide(info.Size) > maxSide {
		return nil, i18n.Wrap(err, "gallery.bad_info", i18n.Str("Address", iiif.InfoURL(p.Location)))
	}
	if info.API == 0 {
		info.API = p.API
	}
	plan := iiif.Service{Base: iiif.Base(p.Location), Moved: d.Notes.Moved, Info: info}
	return &service{Service: plan, g: g, folder: g.folderOf(p), description: d}, nil
}
