// Package facets is the band above a list that counts its objects by who, where, what and when.
package facets

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	valuesShown = 5
	valueHeight = 22
	headHeight  = 26
	bandHeight  = headHeight + valuesShown*valueHeight
)

// Band lies across the list, which so keeps its width between the window's side panels.
type Band struct {
	session *shell.Session
	change  func(edit func(*search.Request))
	loading shell.Latest
	columns *fyne.Container
	content fyne.CanvasObject

	results *search.Results
	values  map[search.Facet]*column
	when    fyne.CanvasObject
	bars    *timeline
	nothing fyne.CanvasObject
}

// New makes an empty band, which narrows a list through change.
func New(s *shell.Session, change func(edit func(*search.Request))) *Band {
	b := &Band{session: s, change: change, values: map[search.Facet]*column{}, nothing: widgets.Quiet.Centred().Line(i18n.T("facets.none"))}
	for _, facet := range search.Facets() {
		b.values[facet] = b.newColumn(facet)
	}
	b.bars = newTimeline(s.Host, b.setYears)
	b.when = widgets.Edges(heading(i18n.T("search.when"), widgets.NewLink(s.Host, i18n.T("facets.years"), b.askYears)), nil, nil, nil, widgets.Pad(0, 8, b.bars))
	b.columns = container.New(&widgets.Layout{Arrange: b.arrange})
	b.content = widgets.On(look.Panel, widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(5, 4, widgets.Sized(0, bandHeight, b.columns))))
	return b
}

// Content is the band's widgets.
func (b *Band) Content() fyne.CanvasObject { return b.content }

// Stop cancels the counting under way.
func (b *Band) Stop() { b.loading.Stop() }

// Show counts results. Until it has, the last counts stay.
func (b *Band) Show(results *search.Results) {
	shell.Load(b.loading.Next(b.session), b.session, func(ctx context.Context) (search.Overview, error) {
		return results.Overview(ctx, valuesShown)
	}, func(overview search.Overview) {
		b.results, b.columns.Objects = results, nil
		for _, facet := range overview.Facets {
			if c := b.values[facet.Facet]; len(facet.Values) > 0 {
				c.set(facet, results.Request.Chosen.All())
				b.columns.Objects = append(b.columns.Objects, c.content)
			}
		}
		if b.bars.set(overview.Timeline, results.Request.Years); len(overview.Timeline.Counts) > 0 {
			b.columns.Objects = append(b.columns.Objects, b.when)
		}
		if len(b.columns.Objects) == 0 {
			b.columns.Objects = append(b.columns.Objects, b.nothing)
		}
		widgets.Relayout(b.columns)
	})
}

// arrange gives the timeline half as much again as a column of values.
func (b *Band) arrange(columns []fyne.CanvasObject, size fyne.Size) {
	const gap = 6
	shares, x := float32(len(columns)), float32(0)
	if slices.Contains(columns, b.when) {
		shares += 0.5
	}
	for _, c := range columns {
		width := (size.Width + gap) / shares
		if c == b.when {
			width *= 1.5
		}
		widgets.Put(c, x, 0, width-gap, size.Height)
		x += width
	}
}

func (b *Band) setYears(years search.Years) { b.change(func(r *search.Request) { r.Years = years }) }

func (b *Band) toggle(facet search.Facet, value string) {
	b.change(func(r *search.Request) { r.Chosen = r.Chosen.Toggle(search.Choice{Facet: facet, Value: value}) })
}

func heading(name string, link fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Sized(0, headHeight, widgets.Edges(nil, nil, widgets.Gap(8), link, widgets.Strong.Line(name)))
}

// column is one facet's commonest values.
type column struct {
	content *fyne.Container
	more    *widgets.Press
	values  []search.Counted
	buttons [valuesShown]*widgets.Press
	lines   [valuesShown]*countedLine
}

func (b *Band) newColumn(facet search.Facet) *column {
	host := b.session.Host
	c := &column{more: widgets.NewLink(host, i18n.T("facets.more"), func() { b.showAll(facet) })}
	c.content = widgets.Column(0, heading(facet.Label(), c.more))
	for i := range c.buttons {
		c.lines[i] = newCountedLine()
		c.buttons[i] = widgets.NewPress(host, widgets.Sized(0, valueHeight, c.lines[i].content), func() { b.toggle(facet, c.values[i].Value) })
		c.content.Objects = append(c.content.Objects, c.buttons[i])
	}
	return c
}

func (c *column) set(facet search.FacetValues, chosen []search.Choice) {
	c.values, c.more.Hint = facet.Values, i18n.T("facets.more_hint", i18n.Count(facet.Distinct))
	for i, button := range c.buttons {
		if widgets.SetVisible(button, i < len(c.values)); i < len(c.values) {
			c.lines[i].set(c.values[i])
			button.Hint = c.values[i].Value
			button.SetState(slices.Contains(chosen, search.Choice{Facet: facet.Facet, Value: button.Hint}), true)
		}
	}
	widgets.SetVisible(c.more, facet.Distinct > len(c.values))
	c.content.Refresh()
}
