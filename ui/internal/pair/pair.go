// Package pair is the screen with two readers side by side.
package pair

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/bench"
	"github.com/deerdesk/deerdesk/ui/internal/comparison"
	"github.com/deerdesk/deerdesk/ui/internal/reader"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is two readers. The active one takes keys and commands.
type Screen struct {
	session *shell.Session
	panes   [2]*pane // left and right
	active  *pane

	zoomLinked, pagingLinked bool

	tools   *shell.Tools
	links   map[shell.Command]*widgets.Press
	toolbar fyne.CanvasObject
	halves  *fyne.Container
	content *fyne.Container
}

// New opens the route's Target at the left, and its Other at the right.
func New(s *shell.Session, route shell.Route) *Screen {
	p := &Screen{session: s, tools: shell.NewTools(s), links: map[shell.Command]*widgets.Press{}}
	p.panes = [2]*pane{newPane(p, route.Target), newPane(p, route.Other)}
	p.active = p.panes[0]
	p.halves = widgets.Columns(2, p.panes[0].content, p.panes[1].content)
	p.toolbar = p.newToolbar()
	p.content = widgets.Edges(p.toolbar, nil, nil, nil, widgets.On(theme.ColorNameDisabled, p.halves))
	return p
}

// Commands gives the way to this screen from a book.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	if len(state.Objects) == 0 || len(state.Objects) > 2 {
		return nil
	}
	here := granule.Target{Object: state.Objects[0]}
	if state.Route.Target.Object == here.Object {
		here = state.Route.Target
	}
	open := func(other granule.Target) { s.Frame.Go(shell.Route{Place: shell.Pair, Target: here, Other: other}) }
	return shell.Handlers{shell.SideBySide: func() {
		if len(state.Objects) == 2 {
			open(granule.Target{Object: state.Objects[1]})
			return
		}
		choose(s, here, open)
	}}
}

func (p *Screen) newToolbar() fyne.CanvasObject {
	s := p.session
	link := func(c shell.Command, icon icons.Name) fyne.CanvasObject {
		p.links[c] = labelled(s, icon, c.Label(), func() { s.Frame.Run(c) })
		return p.links[c]
	}
	divider := func() fyne.CanvasObject { return widgets.Pad(7, 4, widgets.Rule()) }
	row := widgets.Row(2, link(shell.LinkZoom, icons.Link), link(shell.LinkPaging, icons.Opening), divider(),
		labelled(s, icons.Replace, i18n.T("pair.swap"), p.swap), layout.NewSpacer(),
		p.tools.Add(shell.ZoomOut, icons.ZoomOut), p.tools.Add(shell.ZoomIn, icons.ZoomIn), p.tools.Add(shell.ZoomFit, icons.Fit), divider(),
		p.tools.Add(shell.Adjust, icons.Adjust), p.tools.Add(shell.ReadingMode, icons.Reading), divider(),
		p.tools.Add(shell.ShowTranscription, icons.Transcription), p.tools.Add(shell.AddNote, icons.Note), p.tools.Add(shell.SelectRegion, icons.Select),
		widgets.Pad(0, 2, widgets.Primary(shell.Quote.Label(), icons.Quote, func() { s.Frame.Run(shell.Quote) })))
	return widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(4, 6, row))
}

func labelled(s *shell.Session, icon icons.Name, text string, tapped func()) *widgets.Press {
	label := widgets.Row(6, widgets.NewIcon(icon, widgets.Body.Colour, 17), container.NewCenter(widgets.Body.Text(text)))
	return widgets.NewPress(s.Host, widgets.Pad(4, 8, label), tapped)
}

// Readers gives the left reader and the right one.
func (p *Screen) Readers() (left, right *reader.Screen) { return p.panes[0].reader, p.panes[1].reader }

// Content implements shell.Screen.
func (p *Screen) Content() fyne.CanvasObject { return p.content }

// Reload implements shell.Screen.
func (p *Screen) Reload() {
	for _, side := range p.panes {
		side.reader.Reload()
	}
}

// Close implements shell.Screen.
func (p *Screen) Close() {
	for _, side := range p.panes {
		side.reader.Close()
	}
}

// Key implements shell.Screen.
func (p *Screen) Key(key fyne.KeyName) { p.active.reader.Key(key) }

func (p *Screen) other(side *pane) *pane { return p.panes[1-slices.Index(p.panes[:], side)] }

func (p *Screen) activate(side *pane) {
	if p.active != side {
		p.active = side
		p.session.Window.Canvas().Unfocus()
		p.session.Frame.ScreenChanged()
	}
}

func (p *Screen) swap() {
	slices.Reverse(p.panes[:])
	slices.Reverse(p.halves.Objects)
	widgets.Relayout(p.halves)
	p.session.Frame.ScreenChanged()
}

// leave closes one reader, and gives the other the window.
func (p *Screen) leave(side *pane) { p.session.Frame.Go(shell.To(p.other(side).place)) }

func (p *Screen) replace(side *pane) {
	choose(p.session, p.other(side).place, func(target granule.Target) {
		route := shell.Route{Place: shell.Pair, Target: p.panes[0].place, Other: target}
		if side == p.panes[0] {
			route.Target, route.Other = target, p.panes[1].place
		}
		p.session.Frame.Go(route)
	})
}

// State implements shell.Screen.
func (p *Screen) State() shell.State {
	idle, state := p.other(p.active).update(), p.active.update()
	if follow := idle.Commands[shell.ReadingMode]; follow != nil && idle.Immersive != state.Immersive {
		follow()
	}
	// These act on the active reader's binding, which the route below may not name first.
	h := shell.Handlers{}
	maps.Copy(h, bench.Commands(p.session, state))
	maps.Copy(h, comparison.Commands(p.session, state))
	maps.Copy(h, state.Commands)
	h[shell.SideBySide] = func() { p.leave(p.other(p.active)) }
	h[shell.ChooseBinding] = func() { p.replace(p.active) }
	if toggle := h[shell.ShowFilmstrip]; toggle != nil {
		h[shell.ShowFilmstrip] = func() {
			toggle()
			p.other(p.active).reader.Reload()
		}
	}
	h[shell.NextTab] = func() { p.activate(p.other(p.active)) }
	h[shell.LinkZoom], h[shell.LinkPaging], h[shell.SwapReaders] = p.toggleZoom, p.togglePaging, p.swap
	state.Checked = append(state.Checked, shell.SideBySide)
	for c, on := range map[shell.Command]bool{shell.LinkZoom: p.zoomLinked, shell.LinkPaging: p.pagingLinked} {
		if p.links[c].SetState(on, true); on {
			state.Checked = append(state.Checked, c)
		}
	}
	p.tools.Update(h, state.Checked)
	if p.toolbar.Visible() == state.Immersive {
		widgets.SetVisible(p.toolbar, !state.Immersive)
		widgets.Relayout(p.content)
	}
	if state.Status == "" {
		state.Status = i18n.T("pair.status", i18n.Str("Keys", shell.NextTab.Keys()))
	}
	state.Route = shell.Route{Place: shell.Pair, Target: p.panes[0].place, Other: p.panes[1].place}
	state.Title, state.Commands, state.Wide = i18n.T("pair.title"), h, true
	return state
}
