package bench

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// choice is a drop-down list of terms, for one value or for those of several leaves.
type choice[T comparable] struct {
	control fyne.CanvasObject
	list    *widget.Select
	terms   []term[T]
	first   int // -1 where the values differed
}

func newChoice[T comparable](terms []term[T], values ...T) *choice[T] {
	c := &choice[T]{terms: terms, list: widget.NewSelect(nil, nil), first: -1}
	c.list.PlaceHolder = i18n.T("bench.details.various")
	for i, t := range terms {
		c.list.Options = append(c.list.Options, t.name.String())
		if !slices.ContainsFunc(values, func(v T) bool { return v != t.value }) {
			c.first, c.list.Selected = i, t.name.String()
		}
	}
	// A select that keeps the focus would swallow Escape.
	c.list.OnChanged = func(string) {
		if surface := fyne.CurrentApp().Driver().CanvasForObject(c.list); surface != nil {
			surface.Unfocus()
		}
	}
	c.control = widgets.Outlined(0, c.list)
	return c
}

func (c *choice[T]) changed() bool { return c.list.SelectedIndex() != c.first }

func (c *choice[T]) value() T { return c.terms[max(c.list.SelectedIndex(), 0)].value }
