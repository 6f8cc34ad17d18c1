package pair

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/reader"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// pane is one of the two readers under its heading.
type pane struct {
	pair   *Screen
	reader *reader.Screen
	place  granule.Target

	// linkedGaze and linkedPage are as they were at the moment of linking.
	gaze, linkedGaze viewer.Gaze
	linkedPage       int

	title, about *widgets.Line
	cover        *cover
	marks        *fyne.Container // that show it to be the active one
	content      fyne.CanvasObject
}

func newPane(p *Screen, target granule.Target) *pane {
	s := p.session
	side := &pane{pair: p, place: target, title: widgets.Strong.Line(""), about: widgets.Caption.Line("")}
	side.cover = &cover{pressed: func() { p.activate(side) }}
	side.cover.ExtendBaseWidget(side.cover)
	var paging fyne.CanvasObject
	side.reader, paging = reader.NewPane(s, shell.To(target), side.cover)
	side.reader.OnTurned = func(int) { p.turned(side) }
	side.reader.Viewer().OnMoved = func() { p.moved(side) }

	name := widgets.NewPress(s.Host, widgets.Pad(0, 6, widgets.Column(0, side.title, side.about)), side.cover.pressed)
	controls := widgets.Row(0, paging, widgets.Gap(6),
		widgets.NewTool(s.Host, icons.Library, i18n.T("pair.replace"), func() { p.replace(side) }),
		widgets.NewTool(s.Host, icons.Close, i18n.T("pair.close"), func() { p.leave(side) }))
	underline := widgets.Fill(theme.ColorNamePrimary, 0)
	underline.SetMinSize(fyne.NewSquareSize(3))
	side.marks = widgets.Edges(nil, underline, nil, nil, widgets.Fill(theme.ColorNameSelection, 0))
	heading := container.NewStack(widgets.Fill(look.Panel, 0), side.marks,
		widgets.Pad(5, 4, widgets.Edges(nil, nil, nil, container.NewCenter(controls), name)))
	side.content = widgets.On(theme.ColorNameBackground, widgets.Edges(heading, nil, nil, nil, side.reader.Content()))
	return side
}

// update brings the heading up to date, and gives the reader's state.
func (side *pane) update() shell.State {
	state, active := side.reader.State(), side.pair.active == side
	side.place = state.Route.Target
	side.title.SetText(state.Title)
	about := ""
	if page, pages := side.reader.Position(); pages > 0 {
		about = i18n.T("progress.of", i18n.Int("Done", page+1), i18n.Int("Total", pages))
	}
	if side.place.Binding != "" {
		about = side.place.Binding + "  ·  " + about
	}
	side.about.SetText(about)
	widgets.SetVisible(side.marks, active)
	widgets.SetVisible(side.cover, !active)
	return state
}

// cover takes the click that makes a reader the active one. Drags and the wheel go through it.
type cover struct {
	widget.BaseWidget
	pressed func()
}

func (c *cover) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}

func (c *cover) MouseDown(*desktop.MouseEvent) { c.pressed() }
func (c *cover) MouseUp(*desktop.MouseEvent)   {}
