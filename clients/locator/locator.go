// Package locator finds what a pasted text names, be it a reference or a IIIF address.
package locator

import (
	"context"
	"image"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/i18n"
)

// Resolve is granule.Resolve that also knows the public addresses of images and of viewers.
// It makes no request.
func Resolve(ctx context.Context, c *catalog.Catalog, text string) (granule.Target, error) {
	text = strings.TrimSpace(text)
	target, unknown := granule.Resolve(ctx, c, text)
	if !granule.IsUnknown(unknown) {
		return target, unknown
	}
	if service, region, ok := iiif.ParseImageURL(text); ok {
		if target, err := granule.Resolve(ctx, c, service); err == nil {
			return onPage(ctx, c, target, service, region)
		}
	}
	manifest, canvas := iiif.InViewerURL(text)
	for _, address := range []string{canvas, manifest} {
		if target, err := granule.Resolve(ctx, c, address); err == nil {
			return target, nil
		}
	}
	if source := Source(text); source != "" && source != text {
		return target, i18n.Wrap(unknown, "locator.import_first", i18n.Str("Source", source))
	}
	return target, unknown
}

// onPage carries a region of a service's image to the page, which may show only a part of it.
func onPage(ctx context.Context, c *catalog.Catalog, target granule.Target, service string, region image.Rectangle) (granule.Target, error) {
	book, err := binding.Load(ctx, c, target.Object, binding.Canonical)
	if err != nil {
		return target, err
	}
	if target.Direct == "" && len(book.Pages) > 0 { // a lone image, which is an object by the same address
		target.Direct, target.Label = book.Pages[0].Direct, book.Pages[0].Label
	}
	target.Region = region
	page, _ := book.Page(target.Direct)
	if target.View >= len(page.Views) {
		return target, nil
	}
	switch p := page.Views[target.View].Pictures[0]; {
	case p.Location != service || p.Crop.Empty():
	case p.Crop.In(region):
		target.Region = image.Rectangle{}
	default:
		target.Region = region.Intersect(p.Crop).Sub(p.Crop.Min)
	}
	return target, nil
}

// Source is the web address whose import would make text resolve, or "".
func Source(text string) string {
	text = strings.TrimSpace(text)
	if link, err := granule.ParseLink(strings.Trim(text, "<>")); err == nil {
		text = link.Source
	}
	if granule.IsAddress(text) {
		return text
	}
	return ""
}
