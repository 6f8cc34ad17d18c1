package reader

import (
	"cmp"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	usualTextWidth, leastTextWidth = 400, 240
	// roomForText is the least width of a reader that shows the text unasked.
	roomForText = 660
	// roomForAll is the least width of a window that shows the inspector beside the text unasked.
	roomForAll = 1500
)

// textPanel is the transcription beside the pages.
type textPanel struct {
	reader      *Screen
	loading     shell.Latest
	texts       map[string]pageText // of the pages in sight, by direct reference
	bookHasText bool
	opened      bool // by a person or a hit, and so on show also without text or room
	cramped     bool

	view        *script.View
	typist      *typist
	empty       fyne.CanvasObject
	tools       *shell.Tools
	copy        *widgets.Press
	reading     *fyne.Container
	body, frame *fyne.Container
}

func newTextPanel(r *Screen) *textPanel {
	s := r.session
	t := &textPanel{reader: r, view: script.NewView(s), typist: newTypist(r), tools: shell.NewTools(s)}
	t.view.OnChosen, t.view.OnMenu = t.choose, t.showMenu
	t.copy = widgets.NewTool(s.Host, icons.Copy, i18n.T("study.copy_hint"), func() {
		if _, marked := t.line(t.view.Marked()); marked {
			t.copyLine()
		} else {
			t.copyPage()
		}
	})
	t.empty = widgets.Empty(icons.Transcription, i18n.T("study.no_text"), i18n.T("study.no_text_help"), widgets.Column(8,
		widgets.Primary(i18n.T("study.type_it"), icons.Edit, func() { s.Frame.Run(shell.EditTranscription) }), s.Button(shell.ImportTranscriptions, icons.FolderOpen)))
	t.empty.Hide()
	hide := widgets.NewTool(s.Host, icons.Close, i18n.T("study.hide_text"), func() { s.Frame.Run(shell.ShowTranscription) })
	t.reading = widgets.Edges(panelHead(widgets.Strong.Line(i18n.T("study.transcription")), t.copy, t.tools.Add(shell.EditTranscription, icons.Edit), hide),
		nil, nil, nil, container.NewStack(t.view.Content, t.empty))
	t.body = container.NewStack(t.reading, t.typist.content)
	t.frame = widgets.On(look.Card, widgets.Edges(nil, nil, newGrip(t.widen), nil, t.body))
	return t
}

func panelHead(title fyne.CanvasObject, buttons ...fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Sized(0, 36, widgets.Pad(3, 6, widgets.Edges(nil, nil, widgets.Gap(2), widgets.Row(2, buttons...), title))))
}

// beside shares a place between the pages and the panel.
func (t *textPanel) beside(pages fyne.CanvasObject) *fyne.Container {
	s := t.reader.session
	wasRoomy := false
	return container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		cramped, roomy := size.Width > 0 && size.Width < roomForText, t.roomy()
		if cramped != t.cramped || roomy != wasRoomy {
			t.cramped, wasRoomy = cramped, roomy
			s.Post(func() {
				if s.Context().Err() == nil {
					t.reader.remark()
					s.Frame.ScreenChanged()
				}
			})
		}
		var width float32
		if widgets.SetVisible(t.frame, t.visible()); t.visible() {
			wanted := cmp.Or(s.Settings.TranscriptionWidth, max(min(usualTextWidth, size.Width*0.45), size.Width*0.33))
			width = float32(int(min(max(wanted, leastTextWidth), size.Width*0.7)))
			widgets.Put(t.frame, size.Width-width, 0, width, size.Height)
		}
		widgets.Put(pages, 0, 0, size.Width-width, size.Height)
	}}, pages, t.frame)
}

func (t *textPanel) close() {
	t.typist.save()
	t.typist.page = ""
	t.loading.Stop()
	t.view.Close()
	t.typist.preview.Close()
}

func (t *textPanel) roomy() bool { return t.reader.session.Window.Canvas().Size().Width >= roomForAll }

func (t *textPanel) widen(by float32) {
	t.reader.session.Settings.TranscriptionWidth = max(t.frame.Size().Width+by, leastTextWidth)
	widgets.Relayout(t.reader.split)
}

func (t *textPanel) visible() bool {
	r := t.reader
	return r.mode != overview && (t.opened || t.bookHasText && !t.cramped && !r.immersive && !r.session.Settings.HideTranscription)
}

func (t *textPanel) toggle() {
	r := t.reader
	t.typist.finish()
	t.opened = !t.visible()
	r.session.Settings.HideTranscription = !t.opened
	t.changed()
}

func (t *textPanel) edit() {
	if t.typist.active {
		t.typist.finish()
		return
	}
	t.opened = true
	t.changed()
	t.typist.begin()
}

func (t *textPanel) changed() {
	r := t.reader
	if r.mode == overview {
		r.setMode(r.zoomed)
	}
	r.arrange()
	r.remark()
	t.follow()
}

func (t *textPanel) fill() {
	bare := len(t.texts) > 0 && !t.anyText() && !slices.ContainsFunc(slices.Collect(maps.Values(t.texts)), func(p pageText) bool { return p.err != nil })
	widgets.SetVisible(t.empty, bare)
	widgets.SetVisible(t.view.Content, !bare)
	widgets.SetVisible(t.reading, !t.typist.active)
	widgets.SetVisible(t.typist.content, t.typist.active)
	t.copy.SetState(false, !bare)
	t.view.SetEntries(t.entries())
	widgets.Relayout(t.body)
}

func (t *textPanel) showMenu(at fyne.Position) {
	r := t.reader
	line := fyne.NewMenuItem(i18n.T("study.copy_line"), t.copyLine)
	_, marked := t.line(t.view.Marked())
	line.Disabled = !marked
	r.showMenu(at, []*fyne.MenuItem{line, fyne.NewMenuItem(i18n.T("study.copy_page"), t.copyPage)},
		shell.Separator, shell.EditTranscription, shell.ImportTranscriptions)
}

func (t *textPanel) offer(state *shell.State) {
	r := t.reader
	s, h := r.session, state.Commands
	h[shell.ShowTranscription], h[shell.EditTranscription] = t.toggle, t.edit
	h[shell.ImportTranscriptions] = func() { tasks.ImportTranscriptions(s, r.pages[r.current].Object) }
	if t.bookHasText {
		h[shell.ExportTranscription] = func() {
			t.typist.save()
			tasks.ExportTranscription(s, r.book)
		}
	}
	t.tools.Update(h, nil)
	if !t.visible() {
		return
	}
	state.Checked = append(state.Checked, shell.ShowTranscription)
	if !t.roomy() {
		state.Wide = !s.Settings.InspectorBesideText
		h[shell.ShowInspector] = func() {
			s.Settings.InspectorBesideText = !s.Settings.InspectorBesideText || s.Settings.HideInspector
			s.Settings.HideInspector = false
		}
	}
}
