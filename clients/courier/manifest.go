package courier

import (
	"context"
	"io"
	"net/url"
	"path/filepath"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/manifest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/whereabouts"
	"github.com/deerdesk/deerdesk/i18n"
)

// unpublished begins the id of a manifest that is only a file. IIIF demands an http address, and this one can never be anyone's.
const unpublished = "https://deerdesk.invalid/"

func (e *export) sources(ctx context.Context) (map[string]whereabouts.Page, error) {
	directs := make([]string, len(e.Pages))
	for i, page := range e.Pages {
		directs[i] = page.Direct
	}
	return whereabouts.Pages(ctx, e.desk.Catalog, directs)
}

func (e *export) writeManifest(ctx context.Context, w io.Writer) error {
	sources, err := e.sources(ctx)
	if err != nil {
		return err
	}
	attribution := property.Label(property.Attribution)
	m := manifest.Manifest{
		ID: unpublished + joined("/", url.PathEscape(e.Object.ID), url.PathEscape(e.Binding)) + "/manifest", Label: e.title(), Summary: e.Reasoning,
		Metadata: e.metadata(), Required: manifest.Pair{Label: attribution, Value: e.credits()},
		Direction: e.direction(), Layout: e.Object.Layout, Ranges: rangesOf(e.parts(), true),
	}
	licence := e.Object.Value(property.Licence)
	if !slices.ContainsFunc(e.Lenders, func(o object.Object) bool { return o.Value(property.Licence) != licence }) {
		m.Rights = licence
	}
	local := 0
	for _, page := range e.Pages {
		c := manifest.Canvas{Page: draft.Page{Label: page.Label, Canvas: sources[page.Direct].Canvas, Behaviour: page.Behaviour, Size: page.Size, Views: page.Views}}
		if holder := e.Holder(page); len(e.Lenders) > 0 && len(page.Views) > 0 {
			c.Required, c.Rights = manifest.Pair{Label: attribution, Value: credit(holder)}, holder.Value(property.Licence)
			c.Metadata = []manifest.Pair{{Label: property.Label(property.Source), Value: joined(", ", shelved(holder), page.Home.Label)}}
		}
		if isLocal(page) {
			local, c.Views = local+1, asPublished(page)
		}
		m.Canvases = append(m.Canvases, c)
	}
	if local > 0 {
		e.warnings = append(e.warnings, i18n.Err("exchange.local_in_manifest", i18n.Count(local)))
	}
	return manifest.Write(w, m)
}

func isLocal(page binding.Page) bool {
	return len(page.Views) > 0 && len(page.Views[0].Pictures) > 0 && !page.Views[0].Pictures[0].Remote()
}

// asPublished gives a page's files the addresses that they would have beside the manifest, in a folder named after their object.
func asPublished(page binding.Page) []picture.View {
	views := slices.Clone(page.Views)
	for i, view := range views {
		views[i].Pictures = slices.Clone(view.Pictures)
		for j, p := range view.Pictures {
			if !p.Remote() {
				p.Kind, p.Location = picture.URL, unpublished+url.PathEscape(page.Object)+"/"+url.PathEscape(filepath.Base(p.Location))
				views[i].Pictures[j] = p
			}
		}
	}
	return views
}

func (e *export) direction() draft.Direction {
	if e.Model.RightToLeft {
		return draft.RightToLeft
	}
	return e.Object.Direction
}

func (e *export) metadata() []manifest.Pair {
	pairs := []manifest.Pair{{Label: i18n.T("exchange.binding"), Value: e.byline()}, {Label: i18n.T("exchange.collation"), Value: e.formula()}}
	for _, name := range property.All() {
		if name != property.Title && name != property.Attribution && name != property.Licence {
			pairs = append(pairs, manifest.Pair{Label: property.Label(name), Value: joined("; ", e.Object.Values(name)...)})
		}
	}
	return pairs
}

func (e *export) formula() string {
	if len(e.Model.Quires) == 0 {
		return ""
	}
	return e.Model.Formula(collation.VisColl)
}

// rangesOf makes a range of each quire. The pages of leaves outside quires are in none.
func rangesOf(parts []part, top bool) (ranges []manifest.Range) {
	for _, p := range parts {
		if p.quire != 0 {
			ranges = append(ranges, manifest.Range{Label: p.label, Items: rangesOf(p.parts, false)})
		} else if !top {
			for _, page := range p.pages {
				ranges = append(ranges, manifest.Range{Canvas: page})
			}
		}
	}
	return ranges
}
