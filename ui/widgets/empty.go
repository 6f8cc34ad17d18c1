package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
)

// Empty says what belongs in a list that has nothing yet, and offers what puts it there.
func Empty(icon icons.Name, heading, explanation string, buttons ...fyne.CanvasObject) fyne.CanvasObject {
	column := Column(10,
		NewIcon(icon, theme.ColorNameDisabled, 44), Heading.Centred().Paragraph(heading), Quiet.Centred().Paragraph(explanation),
		Pad(6, 0, container.NewCenter(Row(8, buttons...))))
	return Middle(400, column)
}

// Middle centres an object whose height follows from its width, at no more than this width.
func Middle(width float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(&Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		w := max(min(width, size.Width-32), 0)
		o.Resize(fyne.NewSize(w, o.MinSize().Height))
		h := o.MinSize().Height
		Put(o, (size.Width-w)/2, max((size.Height-h)*0.45, 0), w, h)
	}}, o)
}
