package shell

import (
	"slices"

	"fyne.io/fyne/v2/widget"
	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Tools is a set of icon buttons that follow the state of their commands.
type Tools struct {
	session *Session
	buttons map[Command]*widgets.Press
}

// NewTools makes an empty set.
func NewTools(s *Session) *Tools { return &Tools{s, map[Command]*widgets.Press{}} }

// Add makes the button for a command.
func (t *Tools) Add(c Command, icon icons.Name) *widgets.Press {
	t.buttons[c] = widgets.NewTool(t.session.Host, icon, c.Hint(), func() { t.session.Frame.Run(c) })
	return t.buttons[c]
}

// Update greys the buttons whose commands have no handler, and marks the checked ones.
func (t *Tools) Update(handlers Handlers, checked []Command) {
	for c, button := range t.buttons {
		button.SetState(slices.Contains(checked, c), handlers[c] != nil)
	}
}

// Button is a labelled button for a command.
func (s *Session) Button(c Command, icon icons.Name) *widget.Button {
	return widgets.Button(c.Label(), icon, func() { s.Frame.Run(c) })
}
