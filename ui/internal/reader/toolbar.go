package reader

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// toolbar is the row above the pages.
type toolbar struct {
	reader      *Screen
	content     *fyne.Container
	row         *fyne.Container
	tools       *shell.Tools
	page        *widgets.Entry
	pageOf      string // the page that the entry names
	position    *widgets.Line
	left, right *widgets.Press
	views       *widgets.Press
	paging      fyne.CanvasObject
}

func newToolbar(r *Screen) *toolbar {
	s := r.session
	t := &toolbar{reader: r, tools: shell.NewTools(s), position: widgets.Caption.Line("")}
	t.page = widgets.NewEntry(s.Host, "", i18n.T("reader.page_placeholder"))
	t.page.OnSubmitted = r.goTo
	t.left = widgets.NewTool(s.Host, icons.ChevronLeft, "", func() { r.turnTo(r.neighbour(-t.rightwards())) })
	t.right = widgets.NewTool(s.Host, icons.ChevronRight, "", func() { r.turnTo(r.neighbour(t.rightwards())) })
	t.views = widgets.NewTool(s.Host, icons.Layers, i18n.T("reader.choose_image"), t.showViews)
	position := widgets.Sized(80, 0, t.position)
	zoom := widgets.Row(2, t.tools.Add(shell.ZoomOut, icons.ZoomOut), t.tools.Add(shell.ZoomIn, icons.ZoomIn), t.tools.Add(shell.ZoomFit, icons.Fit), divider())
	t.paging = widgets.Row(2,
		t.tools.Add(shell.SinglePage, icons.SinglePage), t.tools.Add(shell.Opening, icons.Opening), t.tools.Add(shell.Overview, icons.Overview),
		t.tools.Add(shell.ShiftPairing, icons.Shift), divider(),
		t.left, widgets.Sized(112, 0, t.page), t.right, position)
	quote := widgets.Primary(shell.Quote.Label(), icons.Quote, func() { s.Frame.Run(shell.Quote) })
	study := widgets.Row(2, widgets.NewTool(s.Host, icons.Quire, shell.OpenBench.Hint(), func() { s.Frame.Run(shell.OpenBench) }),
		t.tools.Add(shell.ShowTranscription, icons.Transcription), t.tools.Add(shell.AddNote, icons.Note))
	picture := widgets.Row(2, t.views, zoom,
		t.tools.Add(shell.Adjust, icons.Adjust), t.tools.Add(shell.ReadingMode, icons.Reading), divider(),
		study, t.tools.Add(shell.SelectRegion, icons.Select), widgets.Pad(0, 2, quote))
	t.row = widgets.Row(0, t.paging, layout.NewSpacer(), picture)
	// A narrow window does without what the wheel, the filmstrip and the menus give anyway.
	spare := []fyne.CanvasObject{position, zoom, study}
	whole := t.row.MinSize()
	least := whole
	for _, part := range spare {
		least.Width -= part.MinSize().Width
	}
	fitted := container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			needed := whole.Width
			if !t.views.Visible() {
				needed -= t.views.MinSize().Width
			}
			for _, part := range spare {
				widgets.SetVisible(part, size.Width >= needed)
				needed -= part.MinSize().Width
			}
			t.row.Resize(size)
			widgets.Relayout(t.row)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return least },
	}, t.row)
	t.content = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(4, 6, fitted))
	return t
}

func divider() fyne.CanvasObject { return widgets.Pad(7, 4, widgets.Rule()) }

// rightwards is the step in reading order that the right-hand button takes.
func (t *toolbar) rightwards() int {
	if t.reader.book.Object.Direction == draft.RightToLeft {
		return -1
	}
	return 1
}

func (t *toolbar) update(state shell.State) {
	r := t.reader
	t.tools.Update(state.Commands, state.Checked)
	r.adjust.update(state)
	if paging, views := len(r.pages) > 1, state.Commands[shell.NextView] != nil; paging != t.paging.Visible() || views != t.views.Visible() {
		widgets.SetVisible(t.paging, paging)
		widgets.SetVisible(t.views, views)
		t.content.Refresh()
	}
	if len(r.pages) == 0 {
		return
	}
	for step, button := range map[int]*widgets.Press{-t.rightwards(): t.left, t.rightwards(): t.right} {
		button.SetState(false, r.mode != overview && r.neighbour(step) >= 0)
		button.Hint = map[int]shell.Command{-1: shell.PreviousPage, 1: shell.NextPage}[step].Hint()
	}
	name := shell.PageName(r.pages[r.current].Label, r.current)
	if name != t.pageOf || name != t.page.Text && r.session.Window.Canvas().Focused() != t.page {
		t.pageOf, t.page.CursorColumn = name, 0
		t.page.SetText(name)
	}
	t.position.SetText(i18n.T("progress.of", i18n.Int("Done", r.current+1), i18n.Int("Total", len(r.pages))))
}

func (t *toolbar) showViews() {
	r := t.reader
	menu := fyne.NewMenu("")
	for i, view := range r.pages[r.current].Views {
		item := fyne.NewMenuItem(cmp.Or(view.Label, i18n.T("reader.image_number", i18n.Int("Number", i+1))), func() { r.chooseView(i) })
		item.Checked = i == r.viewOf(r.current)
		menu.Items = append(menu.Items, item)
	}
	widget.ShowPopUpMenuAtRelativePosition(menu, r.session.Window.Canvas(), fyne.NewPos(0, t.views.Size().Height), t.views)
}

// selectionBar floats beside a selected detail.
func (r *Screen) selectionBar() fyne.CanvasObject {
	s := r.session
	action := func(c shell.Command, name string, icon icons.Name) fyne.CanvasObject {
		label := widgets.Row(6, widgets.NewIcon(icon, theme.ColorNamePrimary, 16), widgets.Body.Text(name))
		return widgets.NewPress(s.Host, widgets.Pad(5, 8, label), func() { s.Frame.Run(c) })
	}
	return widgets.Card(widgets.Pad(3, 3, widgets.Row(0,
		action(shell.Quote, shell.Quote.Label(), icons.Quote), action(shell.AddNote, i18n.T("study.note"), icons.Note),
		action(shell.CopyLink, shell.CopyLink.Label(), icons.Link), action(shell.SaveImage, shell.SaveImage.Label(), icons.Save))))
}
