package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Tick is Fyne's check box, but it leaves Escape to its dialog, and its name may be cut short.
type Tick struct {
	widget.Check
	host *Host
}

// NewTick makes a check box. A name of more than longest characters ends in an ellipsis.
func NewTick(host *Host, name string, longest int, on bool, changed func(bool)) *Tick {
	if runes := []rune(name); len(runes) > longest {
		name = string(runes[:longest-1]) + "…"
	}
	t := &Tick{host: host}
	t.Text, t.Checked, t.OnChanged = name, on, changed
	t.ExtendBaseWidget(t)
	return t
}

// TypedKey implements fyne.Focusable.
func (t *Tick) TypedKey(key *fyne.KeyEvent) { t.host.DialogKey(key.Name) }
