// Package widgets holds the pieces that deerdesk's screens are made of.
//
// They take their colours when they are made: the window is built anew when the theme changes.
package widgets

import (
	"fyne.io/fyne/v2"
)

// Host is the window as its widgets need it.
type Host struct {
	Window fyne.Window
	// Post runs a function on the UI thread. Tests put a queue of their own here.
	Post func(func())
	// Hint explains what the pointer is over; "" when it has left.
	Hint func(string)

	dialogs []*Dialog
}

// PixelsPerUnit is the number of device pixels in one of Fyne's units.
func (h *Host) PixelsPerUnit() float32 {
	const probe = 1000
	x, _ := h.Window.Canvas().PixelCoordinateForPosition(fyne.NewPos(probe, 0))
	return float32(x) / probe
}

// Copy puts text on the clipboard.
func (h *Host) Copy(text string) { fyne.CurrentApp().Clipboard().SetContent(text) }
