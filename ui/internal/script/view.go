package script

import (
	"context"
	"image/color"
	"reflect"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// View is numbered lines that scroll. They are set off the UI thread, and only those in sight are objects.
type View struct {
	widget.BaseWidget
	// Content is the view in its scroller.
	Content fyne.CanvasObject
	// OnChosen, if set, follows a click on a line; OnMenu a right click.
	OnChosen func(Place)
	OnMenu   func(at fyne.Position)

	session *shell.Session
	laying  shell.Latest
	entries []Entry
	width   float32 // of the last layout asked for
	layout  layout
	settled bool // the layout is that of the entries

	marked, wanted Place // wanted is yet to be scrolled to
	scroll         *container.Scroll
	band           *canvas.Rectangle
	objects        *fyne.Container
	inSight        map[int][]fyne.CanvasObject
}

// NewView makes an empty view.
func NewView(s *shell.Session) *View {
	v := &View{session: s, band: widgets.Fill(theme.ColorNameSelection, 4), objects: container.NewWithoutLayout(), inSight: map[int][]fyne.CanvasObject{}}
	v.ExtendBaseWidget(v)
	v.scroll = container.NewVScroll(v)
	v.scroll.OnScrolled = func(fyne.Position) { v.fill() }
	v.Content = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		if v.scroll.Resize(size); size.Width != v.width {
			v.lay()
		}
		v.fill()
	}}, v.scroll)
	return v
}

// SetEntries replaces the entries.
func (v *View) SetEntries(entries []Entry) {
	if !reflect.DeepEqual(entries, v.entries) {
		v.entries = entries
		v.lay()
	}
}

// Entries gives those on show.
func (v *View) Entries() []Entry { return v.layout.entries }

// Close stops the work under way.
func (v *View) Close() { v.laying.Stop() }

// Marked is the marked line, or the zero Place.
func (v *View) Marked() Place { return v.marked }

// Mark marks a line and brings it into view. The zero Place marks none.
func (v *View) Mark(p Place) {
	v.marked = p
	v.Reveal(p)
}

// Reveal scrolls to a line, or with a Line below 0 to the head of its page.
func (v *View) Reveal(p Place) {
	v.wanted = p
	v.reveal()
	v.fill()
}

func (v *View) reveal() {
	if !v.settled {
		return
	}
	wanted, from, room := v.wanted, v.scroll.Offset.Y, v.scroll.Size().Height
	v.wanted = Place{}
	switch top, bottom, found := v.layout.span(wanted); {
	case !found:
	case wanted.Line < 0:
		from = top - edge
	case top < from || bottom > from+room:
		from = top - room/3
	}
	v.scroll.Offset.Y = max(min(from, v.layout.height-room), 0)
	v.scroll.Refresh()
}

func (v *View) lay() {
	v.width, v.settled = v.scroll.Size().Width, false
	ctx := v.laying.Next(v.session)
	if v.width <= 0 {
		return
	}
	entries, s := v.entries, setting{width: v.width, scale: v.session.PixelsPerUnit(), marker: theme.Color(look.Marker), inks: [...]color.Color{
		Written: theme.Color(theme.ColorNameForeground), Heading: theme.Color(theme.ColorNamePrimary), Remark: theme.Color(look.Muted),
	}}
	shell.Load(ctx, v.session, func(ctx context.Context) (layout, error) { return lay(ctx, entries, s) }, func(l layout) {
		v.layout, v.settled = l, true
		clear(v.inSight)
		v.Resize(fyne.NewSize(v.width, max(l.height, v.scroll.Size().Height)))
		v.reveal()
		v.fill()
	})
}

// fill makes objects of the rows in sight.
func (v *View) fill() {
	l := &v.layout
	first, end := l.rowAt(v.scroll.Offset.Y), min(l.rowAt(v.scroll.Offset.Y+v.scroll.Size().Height)+1, len(l.rows))
	for i := range v.inSight {
		if i < first || i >= end {
			delete(v.inSight, i)
		}
	}
	var objects []fyne.CanvasObject
	if top, bottom, found := l.span(v.marked); found {
		widgets.Put(v.band, 4, top-1, l.width-8, bottom-top+2)
		objects = append(objects, v.band)
	}
	for i := first; i < end; i++ {
		if v.inSight[i] == nil {
			v.inSight[i] = v.objectsOf(l.rows[i])
		}
		objects = append(objects, v.inSight[i]...)
	}
	v.objects.Objects = objects
	canvas.Refresh(v)
}

func (v *View) objectsOf(r row) []fyne.CanvasObject {
	l := &v.layout
	words := picture(l.draw(r), l.scale)
	widgets.Put(words, l.left(r), r.top, words.Size().Width, words.Size().Height)
	e := l.entries[r.entry]
	if !r.first || e.Role != Written {
		return []fyne.CanvasObject{words}
	}
	number, x := widgets.Caption.Text(strconv.Itoa(e.Line+1)), l.width-gutter+6
	if !l.rightToLeft {
		number.Alignment, x = fyne.TextAlignTrailing, 0
	}
	widgets.Put(number, x, r.top, gutter-6, r.bottom-r.top)
	return []fyne.CanvasObject{words, number}
}

// MouseDown implements desktop.Mouseable.
func (v *View) MouseDown(e *desktop.MouseEvent) {
	l := &v.layout
	if i := l.rowAt(e.Position.Y); v.OnChosen != nil && i < len(l.rows) && l.entries[l.rows[i].entry].Role == Written {
		v.OnChosen(l.entries[l.rows[i].entry].Place)
	}
}

// MouseUp implements desktop.Mouseable.
func (v *View) MouseUp(e *desktop.MouseEvent) {
	if e.Button == desktop.MouseButtonSecondary && v.OnMenu != nil {
		v.OnMenu(e.AbsolutePosition)
	}
}

// MinSize implements fyne.Widget.
func (v *View) MinSize() fyne.Size { return fyne.NewSize(0, v.layout.height) }

// Refresh does nothing: it would send every row to the graphics card again.
func (v *View) Refresh() {}

// CreateRenderer implements fyne.Widget.
func (v *View) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.objects) }
