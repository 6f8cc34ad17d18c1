package searches

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/catalog/search/form"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// formDialog builds a query from rows, and counts what it would find.
type formDialog struct {
	session           *shell.Session
	form              form.Form
	fields            []search.Field // those that the chosen collections share
	listing, counting shell.Latest

	rows, order *fyne.Container
	scroll      *container.Scroll
	values      []*widgets.Entry // beside the form's rows
	query       *widgets.Paragraph
	outcome     *widgets.Line
}

func showForm(s *shell.Session, from search.Request) {
	filled, fits := form.Read(from.Query)
	if from.Collection != "" && len(filled.Collections) == 0 {
		filled.Collections = []string{from.Collection}
	}
	if len(filled.Rows) == 0 || filled.Rows[0].Join == form.Not { // the first row shows no join
		filled.Rows = slices.Insert(filled.Rows, 0, form.Row{})
	}
	if len(filled.Rows) == 1 {
		filled.Rows = append(filled.Rows, form.Row{})
	}
	d := &formDialog{session: s, form: filled}
	shell.Load(s.Context(), s, func(ctx context.Context) (collections []string, err error) {
		if d.fields, err = search.Fields(ctx, s.Desk.Catalog, filled.Collections...); err != nil {
			return nil, err
		}
		return object.Collections(ctx, s.Desk.Catalog)
	}, func(collections []string) {
		if !s.InDialog() {
			d.show(collections, fits)
		}
	})
}

func (d *formDialog) show(collections []string, fits bool) {
	s := d.session
	d.rows, d.order, d.query, d.outcome = widgets.Column(6), container.NewStack(), widgets.Body.Paragraph(""), widgets.Strong.Line("")
	d.scroll = container.NewVScroll(d.rows)
	content := widgets.Column(10)
	if !fits {
		content.Add(widgets.Quiet.Line(i18n.T("form.does_not_fit")))
	}
	if ticks := d.collectionTicks(collections); ticks != nil {
		content.Add(widgets.Field(i18n.T("form.collections"), ticks))
	}
	content.Add(widgets.Field(i18n.T("form.conditions"), widgets.Sized(0, 176, d.scroll)))
	content.Add(widgets.Edges(nil, nil, widgets.Button(i18n.T("form.add_row"), icons.Add, d.addRow), d.order, nil))
	content.Add(widgets.Field(i18n.T("form.query"), widgets.Sized(0, 56, widgets.Card(container.NewVScroll(widgets.Pad(8, 10, d.query))))))
	content.Add(d.outcome)
	d.fill()
	dialog := s.ShowDialog(i18n.T("form.title"), 820, content, s.CancelButton(), widgets.Primary(i18n.T("form.search"), "", d.submit))
	dialog.OnClosed = func() {
		d.listing.Stop()
		d.counting.Stop()
	}
	dialog.OnKey = func(key fyne.KeyName) {
		if key == fyne.KeyReturn || key == fyne.KeyEnter {
			d.submit()
		}
	}
	d.values[0].Take()
}

// collectionTicks is nil where there is nothing to choose.
func (d *formDialog) collectionTicks(names []string) fyne.CanvasObject {
	for _, name := range d.form.Collections {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) < 2 && len(d.form.Collections) == 0 {
		return nil
	}
	s, grid := d.session, container.NewGridWithColumns(4)
	for _, name := range names {
		grid.Objects = append(grid.Objects, widgets.NewTick(s.Host, name, 22, slices.Contains(d.form.Collections, name), func(on bool) {
			chosen := slices.DeleteFunc(slices.Clone(d.form.Collections), func(other string) bool { return other == name })
			if on {
				chosen = append(chosen, name)
			}
			d.form.Collections = chosen
			d.changed()
			shell.Load(d.listing.Next(s), s, func(ctx context.Context) ([]search.Field, error) {
				return search.Fields(ctx, s.Desk.Catalog, chosen...)
			}, func(fields []search.Field) {
				d.fields = fields
				d.fill()
			})
		}))
	}
	return widgets.Sized(0, min(grid.MinSize().Height, 86), container.NewVScroll(grid))
}

func (d *formDialog) addRow() {
	d.form.Rows = append(d.form.Rows, form.Row{})
	d.fill()
	d.scroll.ScrollToBottom()
	d.values[len(d.values)-1].Take()
}

// fill makes the controls anew from the form.
func (d *formDialog) fill() {
	if surface := d.session.Window.Canvas(); slices.ContainsFunc(d.values, func(e *widgets.Entry) bool { return surface.Focused() == e }) {
		surface.Unfocus()
	}
	d.rows.Objects, d.values = nil, nil
	for i := range d.form.Rows {
		d.rows.Objects = append(d.rows.Objects, d.newRow(i))
	}
	d.scroll.Refresh()
	direction := widgets.NewTick(d.session.Host, i18n.T("form.descending"), 30, d.form.Descending, func(on bool) {
		d.form.Descending = on
		d.changed()
	})
	by := d.fieldChoice(i18n.T("form.relevance"), d.form.Sort, func(index string) {
		d.form.Sort = index
		d.session.Window.Canvas().Unfocus()
		d.changed()
	})
	widgets.SetContent(d.order, widgets.Row(8, widgets.Quiet.Text(i18n.T("form.sort")), by, direction))
	d.changed()
}

func (d *formDialog) changed() {
	s, query := d.session, d.form.Query()
	d.query.SetText(cmp.Or(query, i18n.T("form.no_query")))
	shell.Try(d.counting.Next(s), s, func(ctx context.Context) ([]int, error) {
		return search.Count(ctx, s.Desk.Catalog, search.Request{Query: query})
	}, func(counts []int, err error) {
		if fault, ok := errors.AsType[*cql.SyntaxError](err); ok {
			err = fault.Cause
		}
		if err != nil {
			d.outcome.SetColour(look.Muted)
			d.outcome.SetText(i18n.Describe(err))
			return
		}
		d.outcome.SetColour(theme.ColorNameForeground)
		d.outcome.SetText(i18n.T("form.finds", i18n.Count(counts[0])))
	})
}

func (d *formDialog) submit() {
	d.session.CloseDialog()
	run(d.session, search.Request{Query: d.form.Query()})
}
