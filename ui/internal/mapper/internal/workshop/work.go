// Package workshop is the mapping screen without its widgets: reading a source, editing its
// mapping, and trying that on the records.
package workshop

import (
	"bytes"

	"github.com/deerdesk/deerdesk/catalog/mapping"
)

// Version is one state of a mapping under edit.
type Version struct {
	Mapping mapping.Mapping
	// Own says that a person has shaped the rules, so that reading the file otherwise keeps them.
	Own bool
}

// History is a mapping under edit, with the ways back and forth. The zero History is empty.
type History struct {
	Version
	past, future []Version
}

// Edit changes a copy of the mapping and makes that the present one, if it differs. One that does
// not compile is refused.
func (h *History) Edit(change func(*mapping.Mapping)) error {
	m := h.Mapping.Clone()
	change(&m)
	if _, err := mapping.Compile(m); err != nil {
		return err
	}
	rules := m
	rules.Source = h.Mapping.Source
	if !Same(m, h.Mapping) {
		h.past, h.future = append(h.past, h.Version), nil
		h.Version = Version{m, h.Own || !Same(rules, h.Mapping)}
	}
	return nil
}

// Same reports whether two mappings would be saved alike.
func Same(a, b mapping.Mapping) bool { return bytes.Equal(a.Encode(), b.Encode()) }

// CanUndo reports whether there is an edit to take back.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether an edit has been taken back.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo takes the last edit back, if there is one.
func (h *History) Undo() { h.step(&h.past, &h.future) }

// Redo makes the edit again that was last taken back, if there is one.
func (h *History) Redo() { h.step(&h.future, &h.past) }

func (h *History) step(from, to *[]Version) {
	if last := len(*from) - 1; last >= 0 {
		h.Version, *from, *to = (*from)[last], (*from)[:last], append(*to, h.Version)
	}
}
