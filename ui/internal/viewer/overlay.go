package viewer

import (
	"cmp"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// overlay is what lies over the frame: captions, placeholders, and the selection with its bar.
type overlay struct {
	viewer  *Viewer
	content *fyne.Container
	tags    []*tag
	tagged  *fyne.Container
	shade   [4]*canvas.Rectangle // dims the page round the selection
	outline *canvas.Rectangle
	bar     fyne.CanvasObject
	card    fyne.CanvasObject // with the hint of the mark under the pointer
	words   *script.Label
}

func newOverlay(v *Viewer, bar fyne.CanvasObject) *overlay {
	o := &overlay{viewer: v, bar: bar, tagged: container.NewWithoutLayout(), outline: canvas.NewRectangle(color.Transparent)}
	o.outline.StrokeColor, o.outline.StrokeWidth = theme.Color(look.Highlight), 2
	o.content = container.NewWithoutLayout(o.tagged)
	for i := range o.shade {
		o.shade[i] = canvas.NewRectangle(color.NRGBA{A: 0x58})
		o.content.Add(o.shade[i])
	}
	o.content.Add(o.outline)
	o.content.Add(bar)
	o.words = script.NewParagraph(v.host, widgets.Body)
	o.card = widgets.Card(widgets.Pad(cardPadding, cardPadding, o.words.Content))
	o.card.Hide()
	o.content.Add(o.card)
	o.arrangeSelection()
	return o
}

const cardPadding = 9

// hint shows a text beside a position; "" takes it away.
func (o *overlay) hint(text string, at fyne.Position) {
	const widest, away, longest = 280, 16, 360
	if widgets.SetVisible(o.card, text != ""); text == "" {
		return
	}
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	room := o.viewer.Size()
	width := min(widgets.Body.Text(text).MinSize().Width+2*cardPadding+12, widest, room.Width)
	o.words.SetText(text)
	o.card.Resize(fyne.NewSize(width, o.card.Size().Height))
	height, y := o.card.MinSize().Height, at.Y+away
	if y+height > room.Height {
		y = max(at.Y-away-height, 0)
	}
	widgets.Put(o.card, max(min(at.X+away, room.Width-width-4), 0), y, width, height)
	canvas.Refresh(o.viewer)
}

// box is a rectangle in the widget's units.
type box struct{ left, top, right, bottom float32 }

// put does not round, so that boxes which share an edge leave no seam.
func (b box) put(o fyne.CanvasObject) {
	o.Move(fyne.NewPos(b.left, b.top))
	o.Resize(fyne.NewSize(max(b.right-b.left, 0), max(b.bottom-b.top, 0)))
}

func (b box) within(size fyne.Size) box {
	x := func(v float32) float32 { return min(max(v, 0), size.Width) }
	y := func(v float32) float32 { return min(max(v, 0), size.Height) }
	return box{x(b.left), y(b.top), x(b.right), y(b.bottom)}
}

// boxOf uses the camera of the frame on show, which may lag behind the viewer's own.
func (o *overlay) boxOf(place viewport.Rect) box {
	r, scale := o.viewer.frame.Scene.Camera.OnScreen(place), o.viewer.host.PixelsPerUnit()
	return box{float32(r.Min.X) / scale, float32(r.Min.Y) / scale, float32(r.Max.X) / scale, float32(r.Max.Y) / scale}
}

func (o *overlay) arrange() {
	o.arrangeSelection()
	v := o.viewer
	if v.frame.Scene.Serial != v.serial {
		return
	}
	used := 0
	for i, sheet := range v.frame.Scene.Sheets {
		whole := o.boxOf(sheet.Place)
		if seen := whole.within(v.Size()); seen.right > seen.left && seen.bottom > seen.top {
			if used == len(o.tags) {
				o.tags = append(o.tags, newTag(v, o.tagged))
			}
			o.tags[used].show(i, whole, seen)
			used++
		}
	}
	for _, t := range o.tags[used:] {
		t.hide()
	}
}

func (o *overlay) arrangeSelection() {
	v := o.viewer
	place, selected := v.placeOf(v.selection)
	selected = selected && v.frame.Scene.Serial == v.serial
	for _, part := range []fyne.CanvasObject{o.outline, o.shade[0], o.shade[1], o.shade[2], o.shade[3]} {
		widgets.SetVisible(part, selected)
	}
	widgets.SetVisible(o.bar, selected && !v.gesture.drawing)
	if !selected {
		return
	}
	size := v.Size()
	b, page := o.boxOf(place).within(size), o.boxOf(v.sheets[v.selection.Page].Place).within(size)
	b.put(o.outline)
	box{page.left, page.top, page.right, b.top}.put(o.shade[0])
	box{page.left, b.bottom, page.right, page.bottom}.put(o.shade[1])
	box{page.left, b.top, b.left, b.bottom}.put(o.shade[2])
	box{b.right, b.top, page.right, b.bottom}.put(o.shade[3])
	const gap = 8
	bar := o.bar.MinSize()
	y := b.bottom + gap
	if y+bar.Height > size.Height-gap {
		y = max(b.top-gap-bar.Height, gap)
	}
	widgets.Put(o.bar, max(min((b.left+b.right-bar.Width)/2, size.Width-bar.Width-gap), gap), y, bar.Width, bar.Height)
}

var leastWords = fyne.NewSize(140, 40)

// tag is a page's caption and, if it has no pixels, the placeholder that says why.
type tag struct {
	viewer      *Viewer
	caption     *widgets.Line
	placeholder *fyne.Container
	says        string
}

func newTag(v *Viewer, parent *fyne.Container) *tag {
	t := &tag{viewer: v, caption: widgets.Caption.Centred().Line(""), placeholder: container.NewStack()}
	parent.Add(t.caption)
	parent.Add(t.placeholder)
	return t
}

func (t *tag) hide() {
	widgets.SetVisible(t.caption, false)
	widgets.SetVisible(t.placeholder, false)
}

func (t *tag) show(index int, whole, seen box) {
	v := t.viewer
	page, state := v.spread.Pages[index], v.frame.Sheets[index]
	// In a sliver of a page, words would run one letter to the line.
	roomy := seen.right-seen.left >= leastWords.Width
	widgets.SetVisible(t.caption, roomy && state.Shown && (!v.spread.Vertical && v.camera.Turns%2 == 0 || len(v.sheets) == 1))
	t.caption.SetText(page.Caption)
	if index == v.spread.Current && len(v.sheets) > 1 {
		t.caption.SetColour(look.Highlight)
	} else {
		t.caption.SetColour(look.OnMat)
	}
	widgets.Put(t.caption, seen.left, whole.bottom+4, seen.right-seen.left, 18)

	var why Absence
	switch {
	case state.Shown, !roomy, seen.bottom-seen.top < leastWords.Height:
	case page.Open == nil:
		why = Absence{Icon: icons.Missing, Reason: cmp.Or(page.Lacking, i18n.T("viewer.no_image"))}
	case state.Err != nil:
		why = v.Explain(state.Err)
	default:
		why.Reason = i18n.T("viewer.loading")
	}
	widgets.SetVisible(t.placeholder, why.Reason != "")
	if says := page.Caption + why.Reason; why.Reason != "" && says != t.says {
		t.says = says
		widgets.SetContent(t.placeholder, placeholder(page.Caption, why))
	}
	const fullHeight = 220 // which the words on a flat page, such as a scroll's, may overrun
	spare := max(fullHeight-(seen.bottom-seen.top), 0) / 2
	box{seen.left, seen.top - spare, seen.right, seen.bottom + spare}.put(t.placeholder)
}

func placeholder(name string, why Absence) fyne.CanvasObject {
	column := widgets.Column(10, widgets.NewIcon(why.Icon, look.OnMat, 36),
		widgets.Strong.In(look.OnMat).Centred().Paragraph(name), widgets.Body.In(look.OnMat).Centred().Paragraph(why.Reason))
	if why.Action != nil {
		column.Add(container.NewCenter(widgets.Button(why.Verb, "", why.Action)))
	}
	edge := canvas.NewRectangle(color.Transparent)
	edge.StrokeColor, edge.StrokeWidth = theme.Color(look.Mat), 2
	return container.NewStack(edge, widgets.Middle(340, column))
}
