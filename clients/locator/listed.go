package locator

import (
	"context"
	"net/url"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
)

// Reach is Resolve that first fetches the book, if a collection has only listed it so far.
func Reach(ctx context.Context, desk *clients.Desk, text string) (granule.Target, error) {
	target, miss := Resolve(ctx, desk.Catalog, text)
	if miss == nil {
		return target, nil
	}
	id, listed := listedBook(ctx, desk.Catalog, strings.TrimSpace(text))
	if !listed {
		return target, miss
	}
	if _, err := importer.Load(ctx, desk, id, binding.Canonical); err != nil {
		return target, err
	}
	return Resolve(ctx, desk.Catalog, text)
}

// listedBook finds the object that text would lead into, and reports whether it is only listed.
func listedBook(ctx context.Context, c *catalog.Catalog, text string) (id string, listed bool) {
	for _, name := range bookNames(text) {
		if target, err := Resolve(ctx, c, name); err == nil {
			o, err := object.Get(ctx, c, target.Object)
			return o.ID, err == nil && o.Listed
		}
	}
	return "", false
}

// bookNames lists what the book in a link or a reference may be called, the likeliest first.
func bookNames(text string) (names []string) {
	if link, err := granule.ParseLink(strings.Trim(text, "<>")); err == nil {
		names, text = append(names, link.Source), link.Reference
	} else if decoded, err := url.PathUnescape(text); err == nil {
		text = decoded
	}
	text = text[strings.LastIndex(text, "|")+1:]
	for end := strings.LastIndex(text, "_"); end > 0; end = strings.LastIndex(text[:end], "_") {
		names = append(names, text[:end])
	}
	return names
}
