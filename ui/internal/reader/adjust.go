package reader

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// adjustPanel floats over the page, so that a change is seen as it is made.
type adjustPanel struct {
	reader               *Screen
	open                 bool
	content              fyne.CanvasObject
	tools                *shell.Tools
	brightness, contrast *widget.Slider
	switches             map[shell.Command]*widgets.Press
}

func newAdjustPanel(r *Screen) *adjustPanel {
	s := r.session
	p := &adjustPanel{reader: r, tools: shell.NewTools(s), switches: map[shell.Command]*widgets.Press{}}
	slider := func(set func(*viewport.Tone, float64)) *widget.Slider {
		w := widget.NewSlider(-1, 1)
		w.Step = 0.02
		w.OnChanged = func(value float64) {
			tone := r.viewer.Tone()
			set(&tone, value)
			r.viewer.SetTone(tone)
		}
		return w
	}
	p.brightness = slider(func(t *viewport.Tone, value float64) { t.Brightness = value })
	p.contrast = slider(func(t *viewport.Tone, value float64) { t.Contrast = value })
	row := widgets.Row(2, p.tools.Add(shell.RotateRight, icons.Rotate), p.tools.Add(shell.Mirror, icons.Mirror))
	for _, c := range []shell.Command{shell.Invert, shell.Grey} {
		p.switches[c] = widgets.NewPress(s.Host, widgets.Pad(0, 8, widgets.Body.Text(c.Label())), func() { s.Frame.Run(c) })
		p.switches[c].Hint = c.Hint()
		row.Add(p.switches[c])
	}
	card := widgets.Card(widgets.Pad(10, 12, widgets.Column(6,
		widgets.Field(i18n.T("reader.brightness"), p.brightness), widgets.Field(i18n.T("reader.contrast"), p.contrast),
		row, s.Button(shell.ResetView, ""))))
	p.content = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		own := card.MinSize().Max(fyne.NewSize(220, 0))
		widgets.Put(card, size.Width-own.Width-10, 10, own.Width, own.Height)
	}}, card)
	return p
}

func (p *adjustPanel) update(state shell.State) {
	p.tools.Update(state.Commands, state.Checked)
	for c, button := range p.switches {
		button.SetState(slices.Contains(state.Checked, c), true)
	}
	tone := p.reader.viewer.Tone()
	for slider, value := range map[*widget.Slider]float64{p.brightness: tone.Brightness, p.contrast: tone.Contrast} {
		if slider.Value != value {
			slider.Value = value
			slider.Refresh()
		}
	}
}
