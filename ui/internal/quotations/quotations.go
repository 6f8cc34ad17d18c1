// Package quotations is the screen that lists, annotates and exports quotations.
package quotations

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the list of quotations.
type Screen struct {
	session *shell.Session
	filter  quotation.Filter
	loading shell.Latest
	listing

	list    *widgets.Grid
	tag     *widget.Select
	tools   *shell.Tools
	toolbar fyne.CanvasObject
	middle  *fyne.Container
	content *fyne.Container
}

type listing struct {
	quotations []quotation.Quotation
	passages   []citation.Passage
	tags       []string
}

// New lists all quotations, newest first.
func New(s *shell.Session) *Screen {
	q := &Screen{session: s, tools: shell.NewTools(s)}
	q.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 112), 10, q.newRow)
	q.list.Multiple, q.list.OnSelected = true, s.Frame.ScreenChanged
	q.list.OnOpen = func(index int) { tasks.OpenQuotation(s, q.quotations[index]) }
	q.list.OnMenu = func(at fyne.Position) {
		s.Frame.ShowMenu(at, shell.Open, shell.Annotate, shell.Separator, shell.CopyCitation, shell.CopyReference, shell.CopyLink,
			shell.SaveImage, shell.ExportQuotations, shell.Separator, shell.Delete)
	}
	q.tag = widget.NewSelect(nil, func(string) {
		q.filter.Tag = ""
		if i := q.tag.SelectedIndex(); i > 0 {
			q.filter.Tag = q.tags[i-1]
		}
		s.Window.Canvas().Unfocus()
		q.Reload()
	})
	q.toolbar = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(4, 8, widgets.Row(4,
		widgets.Outlined(150, q.tag), widgets.Outlined(150, s.StyleChoice(q.list.Rebind)), layout.NewSpacer(),
		q.tools.Add(shell.Annotate, icons.Note), q.tools.Add(shell.CopyCitation, icons.Copy), q.tools.Add(shell.Delete, icons.Delete),
		s.Button(shell.ExportQuotations, icons.Export))))
	q.toolbar.Hide()
	q.middle = container.NewStack(q.list)
	q.content = widgets.Edges(q.toolbar, nil, nil, nil, q.middle)
	q.Reload()
	return q
}

// Content implements shell.Screen.
func (q *Screen) Content() fyne.CanvasObject { return q.content }

// Key implements shell.Screen.
func (q *Screen) Key(key fyne.KeyName) { q.list.Key(key) }

// Close implements shell.Screen.
func (q *Screen) Close() {
	q.loading.Stop()
	q.list.Release()
}

// Search implements shell.Searcher.
func (q *Screen) Search(words string) {
	q.filter.Words = words
	q.Reload()
}

// Reload implements shell.Screen.
func (q *Screen) Reload() {
	c, filter := q.session.Desk.Catalog, q.filter
	shell.Load(q.loading.Next(q.session), q.session, func(ctx context.Context) (l listing, err error) {
		if l.tags, err = quotation.Tags(ctx, c); err != nil {
			return l, err
		}
		if !slices.Contains(l.tags, filter.Tag) {
			filter.Tag = ""
		}
		if l.quotations, err = quotation.List(ctx, c, filter); err != nil {
			return l, err
		}
		l.passages, err = quotation.Passages(ctx, c, l.quotations)
		return l, err
	}, q.take)
}

func (q *Screen) take(l listing) {
	var chosen []int
	for _, was := range q.list.Selected() {
		chosen = append(chosen, slices.IndexFunc(l.quotations, func(is quotation.Quotation) bool { return is.ID == q.quotations[was].ID }))
	}
	q.listing = l
	q.list.SetCount(len(l.quotations))
	q.list.Select(chosen...)
	q.tag.Options = append([]string{i18n.T("quotations.all_tags")}, l.tags...)
	q.tag.Selected = q.tag.Options[slices.Index(l.tags, q.filter.Tag)+1]
	q.tag.Refresh()
	back := q.session.Button(shell.GoLibrary, icons.Library)
	switch {
	case len(l.quotations) > 0:
		widgets.SetContent(q.middle, q.list)
	case q.filter.Words != "":
		widgets.SetContent(q.middle, widgets.Empty(icons.Search,
			i18n.T("library.no_match", i18n.Str("Words", q.filter.Words)), i18n.T("quotations.no_match_help"), back))
	default:
		widgets.SetContent(q.middle, widgets.Empty(icons.Quote, i18n.T("quotations.none"), i18n.T("quotations.none_help"), back))
	}
	widgets.SetVisible(q.toolbar, len(l.quotations) > 0 || q.filter.Words != "")
	widgets.Relayout(q.content)
	q.session.Frame.ScreenChanged()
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
			p, style := q.passages[index], q.session.Style()
			if style.IsData() {
				style = citation.Footnote
			}
			detail.Set(q.session.QuotedPicture(q.quotations[index]), "")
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
	var chosen []quotation.Quotation
	var passages []citation.Passage
	for _, i := range q.list.Selected() {
		chosen, passages = append(chosen, q.quotations[i]), append(passages, q.passages[i])
	}
	if len(q.quotations) > 0 {
		state.Status = i18n.T("quotations.count", i18n.Count(len(q.quotations)))
		h[shell.SelectAll] = q.list.SelectAll
		h[shell.ExportQuotations] = func() { tasks.ExportQuotations(s, q.quotations) }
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
