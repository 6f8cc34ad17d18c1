package widgets

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/ui/internal/look"
)

// Layout is a fyne.Layout made of two functions.
type Layout struct {
	Arrange func(objects []fyne.CanvasObject, size fyne.Size)
	Least   func(objects []fyne.CanvasObject) fyne.Size // nil for no minimum
}

// Layout implements fyne.Layout.
func (l *Layout) Layout(objects []fyne.CanvasObject, size fyne.Size) { l.Arrange(objects, size) }

// MinSize implements fyne.Layout.
func (l *Layout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if l.Least == nil {
		return fyne.Size{}
	}
	return l.Least(objects)
}

// Put moves and resizes an object. It starts at a whole unit, where text and pictures are sharp.
func Put(o fyne.CanvasObject, x, y, width, height float32) {
	o.Move(fyne.NewPos(float32(math.Round(float64(x))), float32(math.Round(float64(y)))))
	o.Resize(fyne.NewSize(width, height))
}

// Pad leaves room above and below, and at the sides.
func Pad(vertical, horizontal float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), o)
}

// Column stacks objects with a gap between them.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// Row lines objects up with a gap between them.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(gap), objects...)
}

// Sized gives an object a width and a least height. A zero leaves that side to the object.
func Sized(width, height float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { o.Resize(size) },
		Least: func([]fyne.CanvasObject) fyne.Size {
			return fyne.NewSize(cmp.Or(width, o.MinSize().Width), max(height, o.MinSize().Height))
		},
	}, o)
}

// Fill is a rectangle in a colour of the theme.
func Fill(colour fyne.ThemeColorName, radius float32) *canvas.Rectangle {
	r := canvas.NewRectangle(theme.Color(colour))
	r.CornerRadius = radius
	return r
}

// On puts an object on a coloured surface.
func On(colour fyne.ThemeColorName, o fyne.CanvasObject) *fyne.Container {
	return container.NewStack(Fill(colour, 0), o)
}

// Card puts an object on a raised surface with an outline.
func Card(o fyne.CanvasObject) *fyne.Container {
	surface := Fill(look.Card, theme.Size(theme.SizeNameInputRadius))
	surface.StrokeColor, surface.StrokeWidth = theme.Color(theme.ColorNameSeparator), 1
	return container.NewStack(surface, o)
}

// Rule is a hairline, across or down as its place demands.
func Rule() fyne.CanvasObject {
	line := Fill(theme.ColorNameSeparator, 0)
	line.SetMinSize(fyne.NewSquareSize(1))
	return line
}

// Edges surrounds a middle with bars, leaving no gaps between them. Any bar may be nil or hidden.
func Edges(top, bottom, left, right, middle fyne.CanvasObject) *fyne.Container {
	least := func(o fyne.CanvasObject) fyne.Size {
		if o == nil || !o.Visible() {
			return fyne.Size{}
		}
		return o.MinSize()
	}
	put := func(o fyne.CanvasObject, x, y, width, height float32) {
		if o != nil {
			Put(o, x, y, width, height)
		}
	}
	return container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			t, b, l, r := least(top).Height, least(bottom).Height, least(left).Width, least(right).Width
			put(top, 0, 0, size.Width, t)
			put(bottom, 0, size.Height-b, size.Width, b)
			put(left, 0, t, l, size.Height-t-b)
			put(right, size.Width-r, t, r, size.Height-t-b)
			put(middle, l, t, size.Width-l-r, size.Height-t-b)
		},
		Least: func([]fyne.CanvasObject) fyne.Size {
			t, b, l, r, m := least(top), least(bottom), least(left), least(right), least(middle)
			return fyne.NewSize(max(t.Width, b.Width, l.Width+m.Width+r.Width), t.Height+b.Height+max(l.Height, m.Height, r.Height))
		},
	}, slices.DeleteFunc([]fyne.CanvasObject{middle, left, right, top, bottom}, func(o fyne.CanvasObject) bool { return o == nil })...)
}

// SetVisible shows or hides an object.
func SetVisible(o fyne.CanvasObject, visible bool) {
	switch {
	case visible == o.Visible():
	case visible:
		o.Show()
	default:
		o.Hide()
	}
}

// SetContent makes an object a container's only child.
func SetContent(c *fyne.Container, o fyne.CanvasObject) {
	if len(c.Objects) == 1 && c.Objects[0] == o {
		return
	}
	c.Objects = []fyne.CanvasObject{o}
	c.Refresh()
}

// Relayout places the children of containers again, without the redrawing that Refresh costs.
func Relayout(containers ...*fyne.Container) {
	for _, c := range containers {
		c.Layout.Layout(c.Objects, c.Size())
		canvas.Refresh(c)
	}
}

// Gap is empty room in a Row or a Column.
func Gap(size float32) fyne.CanvasObject {
	return container.New(&Layout{
		Arrange: func([]fyne.CanvasObject, fyne.Size) {},
		Least:   func([]fyne.CanvasObject) fyne.Size { return fyne.NewSquareSize(size) },
	})
}

// Columns sets objects side by side at equal widths.
func Columns(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	count := float32(len(objects))
	return container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			width := (size.Width - gap*(count-1)) / count
			for i, o := range objects {
				Put(o, float32(i)*(width+gap), 0, width, size.Height)
			}
		},
		Least: func([]fyne.CanvasObject) (least fyne.Size) {
			for _, o := range objects {
				least = least.Max(o.MinSize())
			}
			return fyne.NewSize(least.Width*count+gap*(count-1), least.Height)
		},
	}, objects...)
}

// Outlined gives a control of this width the border of an entry, which Fyne's select lacks.
func Outlined(width float32, o fyne.CanvasObject) *fyne.Container {
	border := canvas.NewRectangle(color.Transparent)
	border.StrokeColor, border.StrokeWidth = theme.Color(theme.ColorNameInputBorder), 1
	border.CornerRadius = theme.Size(theme.SizeNameInputRadius)
	return Sized(width, 0, container.NewStack(o, border))
}
