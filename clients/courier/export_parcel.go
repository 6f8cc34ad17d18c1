package courier

import (
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/formats/parcel"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func (e *export) writeParcel(ctx context.Context, w io.Writer) error {
	sources, err := e.sources(ctx)
	if err != nil {
		return err
	}
	pages := slices.SortedStableFunc(slices.Values(e.Pages), func(a, b binding.Page) int { return cmp.Compare(a.Home.Position, b.Home.Position) })
	p := parcel.Parcel{Name: e.Binding, Author: e.Author, Reasoning: e.Reasoning, Model: e.portableModel()}
	local := 0
	for _, o := range e.holders() {
		h := parcel.Holder{
			ID: o.ID, Title: o.Title, Shelfmark: o.Value(property.Shelfmark), Library: o.Value(property.Library), Place: o.Value(property.Place),
			Attribution: joined("; ", o.Values(property.Attribution)...), Rights: joined("; ", o.Values(property.Rights)...),
			Licence: o.Value(property.Licence), Direction: o.Direction, Pages: []parcel.Page{},
		}
		if parcel.IsWebAddress(o.Address) {
			h.Address = o.Address
		}
		for _, page := range pages {
			if page.Object != o.ID || page.Placeholder {
				continue
			}
			source := sources[page.Direct].Page
			source.Label = page.Home.Label
			if h.Pages = append(h.Pages, parcel.PageOf(page.Direct, source)); isLocal(page) {
				local++
			}
		}
		p.Holders = append(p.Holders, h)
	}
	if local > 0 {
		e.warnings = append(e.warnings, i18n.Err("exchange.local_in_parcel", i18n.Count(local)))
	}
	return parcel.Write(w, p)
}
