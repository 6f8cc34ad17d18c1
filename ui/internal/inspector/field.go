package inspector

import (
	"net/url"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// More of a record at once would hold up the window while its text is laid out.
const (
	fieldsAtOnce = 24
	valuesAtOnce = 8
	runesAtFirst = 600
)

func (p *Panel) someFields(fields []field) fyne.CanvasObject {
	return inPortions(p, 12, fields, fieldsAtOnce, p.field)
}

// inPortions shows some items, and a link that gives way to as many more.
func inPortions[T any](p *Panel, gap float32, items []T, portion int, show func(T) fyne.CanvasObject) *fyne.Container {
	column := widgets.Column(gap)
	for _, item := range items[:min(len(items), portion)] {
		column.Add(show(item))
	}
	if len(items) > portion {
		column.Add(p.onDemand(func() fyne.CanvasObject { return inPortions(p, gap, items[portion:], 2*portion, show) }))
	}
	return column
}

func (p *Panel) field(f field) fyne.CanvasObject {
	var name fyne.CanvasObject = widgets.Caption.Line(f.name)
	hint := f.values[0].hint
	if at := slices.IndexFunc(f.values, func(v value) bool { return v.edited }); at >= 0 {
		name, hint = widgets.Edges(nil, nil, nil, widgets.Caption.In(theme.ColorNamePrimary).Text(i18n.T("inspector.edited")), name), f.values[at].hint
	}
	return widgets.Column(1, newHinted(p.session.Host, hint, name), inPortions(p, 2, f.values, valuesAtOnce, p.value))
}

func (p *Panel) value(v value) fyne.CanvasObject {
	if address, err := url.Parse(v.text); err == nil && granule.IsAddress(v.text) && !strings.ContainsAny(v.text, " \n") {
		link := widgets.NewPress(p.session.Host, widgets.Body.In(theme.ColorNamePrimary).Line(v.text), func() { p.session.OpenElsewhere(address) })
		link.Hint = v.text
		return link
	}
	start := v
	start.text = cut(v.text, runesAtFirst)
	shown := text(start)
	column := widgets.Column(1, shown)
	if start.text != v.text {
		column.Add(p.onDemand(func() fyne.CanvasObject {
			shown.Hide()
			return text(v)
		}))
	}
	if v.note != "" {
		column.Add(widgets.Caption.Paragraph(v.note))
	}
	return newHinted(p.session.Host, v.hint, column)
}

func cut(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}

// text can be copied from, unless it has marks: Fyne cannot select in text of several styles.
func text(v value) fyne.CanvasObject {
	if len(v.marks) == 0 {
		return widgets.Selectable(v.text)
	}
	return marked(widgets.Body, v)
}

// marked is a paragraph with the search's words in the accent colour.
func marked(style widgets.Style, v value) fyne.CanvasObject {
	rich, done := widget.NewRichText(), 0
	add := func(end int, colour fyne.ThemeColorName, bold bool) {
		if end > done {
			look := widget.RichTextStyle{Inline: true, SizeName: style.Size, ColorName: colour, TextStyle: fyne.TextStyle{Bold: bold}}
			rich.Segments, done = append(rich.Segments, &widget.TextSegment{Text: v.text[done:end], Style: look}), end
		}
	}
	for _, mark := range v.marks {
		if mark.End <= len(strings.TrimSuffix(v.text, "…")) {
			add(mark.Start, style.Colour, style.Bold)
			add(mark.End, theme.ColorNamePrimary, true)
		}
	}
	add(len(v.text), style.Colour, style.Bold)
	rich.Wrapping = fyne.TextWrapWord
	return widgets.Pad(-theme.InnerPadding(), -theme.InnerPadding(), rich)
}

// onDemand is a link that gives way to more of the record.
func (p *Panel) onDemand(more func() fyne.CanvasObject) fyne.CanvasObject {
	place := container.NewStack()
	place.Add(widgets.Row(0, widgets.NewLink(p.session.Host, i18n.T("inspector.more"), func() {
		widgets.SetContent(place, more())
		p.body.Refresh()
	})))
	return place
}

// hinted explains its content in the status line while the pointer is over it.
type hinted struct {
	widget.BaseWidget
	host    *widgets.Host
	hint    string
	content fyne.CanvasObject
}

func newHinted(host *widgets.Host, hint string, content fyne.CanvasObject) *hinted {
	h := &hinted{host: host, hint: hint, content: content}
	h.ExtendBaseWidget(h)
	return h
}

func (h *hinted) MouseIn(*desktop.MouseEvent)    { h.host.Hint(h.hint) }
func (h *hinted) MouseMoved(*desktop.MouseEvent) {}
func (h *hinted) MouseOut()                      { h.host.Hint("") }

func (h *hinted) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(h.content) }
