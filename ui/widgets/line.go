package widgets

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/ui/internal/look"
)

// Line is one line of text, which ends in an ellipsis where it would not fit.
type Line struct {
	widget.BaseWidget
	full    []rune
	marks   []search.Mark // in runes of full
	fitted  fyne.Size
	text    *canvas.Text
	markers *fyne.Container
}

// Line makes a line in this style.
func (s Style) Line(text string) *Line {
	l := &Line{text: s.Text(""), markers: container.NewWithoutLayout()}
	l.ExtendBaseWidget(l)
	l.SetText(text)
	return l
}

// Marked makes a line with these stretches highlighted.
func (s Style) Marked(text string, marks ...search.Mark) *Line {
	l := s.Line("")
	l.SetMarked(text, marks...)
	return l
}

// SetText replaces the text.
func (l *Line) SetText(text string) { l.SetMarked(text) }

// SetMarked replaces the text, and highlights these stretches of it, which are in bytes and in order.
func (l *Line) SetMarked(text string, marks ...search.Mark) {
	if full, moved := squeeze(text, marks); !slices.Equal(full, l.full) || !slices.Equal(moved, l.marks) {
		l.full, l.marks = full, moved
		l.fit(l.Size())
	}
}

// squeeze puts a text on one line, and says which of its runes the marks cover then.
func squeeze(text string, marks []search.Mark) (runes []rune, moved []search.Mark) {
	const longest = 400 // more than any screen shows, and quick to measure
	spaced := false
	for at, r := range text {
		if unicode.IsSpace(r) {
			spaced = len(runes) > 0
			continue
		}
		if len(runes) >= longest {
			break
		}
		for len(marks) > 0 && marks[0].End <= at {
			marks = marks[1:]
		}
		joins := len(moved) > 0 && moved[len(moved)-1].End == len(runes)
		if spaced {
			runes, spaced = append(runes, ' '), false
		}
		switch runes = append(runes, r); {
		case len(marks) == 0 || at < marks[0].Start:
		case joins:
			moved[len(moved)-1].End = len(runes)
		default:
			moved = append(moved, search.Mark{Start: len(runes) - 1, End: len(runes)})
		}
	}
	return runes, moved
}

// SetColour changes the colour.
func (l *Line) SetColour(colour fyne.ThemeColorName) {
	if c := theme.Color(colour); c != l.text.Color {
		l.text.Color = c
		l.text.Refresh()
	}
}

func (l *Line) measure(text string) fyne.Size {
	return fyne.MeasureText(text, l.text.TextSize, l.text.TextStyle)
}

func (l *Line) fit(size fyne.Size) {
	l.fitted = size
	shown := ""
	if size.Width > 0 {
		shown = l.cut(size.Width)
	}
	l.text.Resize(size)
	if shown != l.text.Text {
		l.text.Text = shown
		l.text.Refresh()
	}
	if len(l.marks)+len(l.markers.Objects) > 0 {
		l.highlight(size)
	}
}

// cut measures as little as it can, since shaping text is most of what scrolling a table costs.
func (l *Line) cut(width float32) string {
	whole := l.measure(string(l.full)).Width
	if whole <= width {
		return string(l.full)
	}
	first := func(n int) string { return strings.TrimRight(string(l.full[:n]), " ,;:") + "…" }
	fits := func(n int) bool { return l.measure(first(n)).Width <= width }
	guess := max(int(float32(len(l.full))*width/whole)-2, 0)
	for n := guess; n >= max(guess-2, 0); n-- {
		if fits(n) {
			for n+1 < len(l.full) && fits(n+1) {
				n++
			}
			return first(n)
		}
	}
	return first(sort.Search(guess, func(n int) bool { return !fits(n + 1) }))
}

func (l *Line) highlight(size fyne.Size) {
	shown, whole := []rune(l.text.Text), l.measure(l.text.Text)
	var left float32
	switch l.text.Alignment {
	case fyne.TextAlignCenter:
		left = (size.Width - whole.Width) / 2
	case fyne.TextAlignTrailing:
		left = size.Width - whole.Width
	}
	markers := l.markers.Objects[:0]
	for i, mark := range l.marks {
		if mark.Start >= len(shown) {
			break
		}
		from, to := l.measure(string(shown[:mark.Start])).Width, l.measure(string(shown[:min(mark.End, len(shown))])).Width
		if rightToLeft(shown) {
			from, to = whole.Width-to, whole.Width-from
		}
		if i < len(l.markers.Objects) {
			markers = markers[:i+1]
		} else {
			markers = append(markers, Fill(look.Marker, 2))
		}
		Put(markers[i], left+from-1, (size.Height-whole.Height)/2, to-from+2, whole.Height)
	}
	l.markers.Objects = markers
	canvas.Refresh(l)
}

func rightToLeft(text []rune) bool {
	first := slices.IndexFunc(text, unicode.IsLetter)
	return first >= 0 && unicode.In(text[first], unicode.Hebrew, unicode.Arabic, unicode.Syriac)
}

// CreateRenderer implements fyne.Widget.
func (l *Line) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			if size != l.fitted {
				l.fit(size)
			}
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return l.measure("…") },
	}, l.markers, l.text))
}
