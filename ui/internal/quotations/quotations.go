// Package quotations is the screen that lists, annotates and exports quotations.
package quotations

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tagged"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the list of quotations.
type Screen struct {
	*tagged.List[entry]
	session *shell.Session
	tools   *shell.Tools
}

type entry struct {
	quotation.Quotation
	passage citation.Passage
}

// New lists all quotations, newest first.
func New(s *shell.Session) *Screen {
	q := &Screen{session: s, tools: shell.NewTools(s)}
	q.List = tagged.New(s, tagged.Kind[entry]{
		Tags: quotation.Tags, Load: load, RowHeight: 112, NewRow: q.newRow,
		ID:   func(e entry) int64 { return e.ID },
		Open: func(e entry) { tasks.OpenQuotation(s, e.Quotation) },
		Menu: []shell.Command{shell.Open, shell.Annotate, shell.Separator, shell.CopyCitation, shell.CopyReference, shell.CopyLink,
			shell.SaveImage, shell.ExportQuotations, shell.Separator, shell.Delete},
		Empty: func(back fyne.CanvasObject) fyne.CanvasObject {
			return widgets.Empty(icons.Quote, i18n.T("quotations.none"), i18n.T("quotations.none_help"), back)
		},
	})
	q.Start("", widgets.Outlined(150, s.StyleChoice(q.Grid.Rebind)), layout.NewSpacer(),
		q.tools.Add(shell.Annotate, icons.Note), q.tools.Add(shell.CopyCitation, icons.Copy), q.tools.Add(shell.Delete, icons.Delete),
		s.Button(shell.ExportQuotations, icons.Export))
	return q
}

func load(ctx context.Context, c *catalog.Catalog, tag, words string) ([]entry, error) {
	quotations, err := quotation.List(ctx, c, quotation.Filter{Tag: tag, Words: words})
	if err != nil {
		return nil, err
	}
	passages, err := quotation.Passages(ctx, c, quotations)
	entries := make([]entry, len(passages))
	for i, passage := range passages {
		entries[i] = entry{quotations[i], passage}
	}
	return entries, err
}

func split(entries []entry) (quotations []quotation.Quotation, passages []citation.Passage) {
	for _, e := range entries {
		quotations, passages = append(quotations, e.Quotation), append(passages, e.passage)
	}
	return quotations, passages
}

func (q *Screen) newRow() widgets.Cell {
	detail := q.session.Thumbnails.New(fyne.NewSize(132, 92))
	cited, note, about := widgets.Strong.Line(""), widgets.Body.Line(""), widgets.Caption.Line("")
	notice := widgets.Caption.In(theme.ColorNameError).Line("")
	text := widgets.Column(3, widgets.Gap(2), cited, note, about, notice)
	return widgets.Cell{
		Content: widgets.Pad(10, 10, widgets.Edges(nil, nil, widgets.Row(0, detail, widgets.Gap(16)), nil, text)),
		Bind: func(index int) {
			if index < 0 {
				detail.Set(widgets.Picture{}, "")
				return
			}
			p, style := q.Items[index].passage, q.session.Style()
			if style.IsData() {
				style = citation.Footnote
			}
			detail.Set(q.session.QuotedPicture(q.Items[index].Quotation), "")
			cited.SetText(citation.Cite(style, p))
			note.SetText(p.Note)
			widgets.SetVisible(note, p.Note != "")
			about.SetText(strings.Join(append([]string{p.Reference, i18n.Time(p.Quoted)}, p.Tags...), "  ·  "))
			notice.SetText(p.Notice)
			widgets.Relayout(text)
		},
	}
}

// State implements shell.Screen.
func (q *Screen) State() shell.State {
	s := q.session
	state := shell.State{
		Route: shell.Route{Place: shell.Quotations}, Title: shell.GoQuotations.Label(), Page: -1, Commands: shell.Handlers{}, Wide: true,
	}
	h := state.Commands
	chosen, passages := split(q.Chosen())
	if len(q.Items) > 0 {
		state.Status = i18n.T("quotations.count", i18n.Count(len(q.Items)))
		h[shell.SelectAll] = q.Grid.SelectAll
		h[shell.ExportQuotations] = func() {
			all, _ := split(q.Items)
			tasks.ExportQuotations(s, all)
		}
	}
	if len(chosen) > 0 {
		h[shell.Open] = func() { tasks.OpenQuotation(s, chosen[0]) }
		h[shell.CopyCitation] = func() { tasks.Copy(s, citation.Cite(s.Style(), passages...)) }
		h[shell.Delete] = func() { q.delete(chosen) }
	}
	switch {
	case len(chosen) == 1:
		h[shell.Annotate] = func() { tasks.Annotate(s, chosen[0]) }
		h[shell.SaveImage] = func() { tasks.SaveImage(s, chosen[0]) }
		h[shell.CopyReference] = func() { tasks.Copy(s, passages[0].Reference) }
		h[shell.CopyLink] = func() { tasks.Copy(s, passages[0].Link) }
	case len(chosen) > 1:
		h[shell.ExportQuotations] = func() { tasks.ExportQuotations(s, chosen) }
	}
	q.tools.Update(h, nil)
	return state
}

func (q *Screen) delete(chosen []quotation.Quotation) {
	ids := make([]int64, len(chosen))
	for i, each := range chosen {
		ids[i] = each.ID
	}
	q.session.Edit(func(ctx context.Context) error { return quotation.Delete(ctx, q.session.Desk.Catalog, ids...) },
		q.session.Announce(i18n.T("quotations.deleted", i18n.Count(len(ids)))))
}
