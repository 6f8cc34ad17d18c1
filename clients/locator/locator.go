// Package locator finds what a pasted text names, be it a reference or a IIIF address.
package locator

import (
	"context"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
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
			target.Region = region
			if target.Direct == "" { // a lone image, which is an object by the same address
				return firstPage(ctx, c, target)
			}
			return target, nil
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

func firstPage(ctx context.Context, c *catalog.Catalog, object granule.Target) (granule.Target, error) {
	target, err := granule.Resolve(ctx, c, "|"+object.Object+"_1")
	target.Region = object.Region
	return target, err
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
