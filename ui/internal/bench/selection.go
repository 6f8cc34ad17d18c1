package bench

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// selection is the chosen leaves.
type selection struct {
	leaves []collation.LeafID // in the binding's order
	quire  collation.QuireID  // set when they were chosen as this quire
	// A range runs from the anchor to the cursor.
	anchor, cursor collation.LeafID
}

func selectionOf(leaves ...collation.LeafID) selection {
	if len(leaves) == 0 {
		return selection{}
	}
	return selection{leaves: leaves, anchor: leaves[0], cursor: leaves[0]}
}

func quireSelection(m collation.Model, id collation.QuireID) selection {
	s := selectionOf(m.LeavesOf(id)...)
	s.quire = id
	return s
}

func idsOf(leaves []collation.Leaf) []collation.LeafID {
	ids := make([]collation.LeafID, len(leaves))
	for i, leaf := range leaves {
		ids[i] = leaf.ID
	}
	return ids
}

func setOf(ids []collation.LeafID) map[collation.LeafID]bool {
	set := make(map[collation.LeafID]bool, len(ids))
	for _, id := range ids {
		set[id] = true
	}
	return set
}

// keep orders the leaves as a model does, and forgets those that it lacks.
func (s *selection) keep(m collation.Model) {
	set := setOf(s.leaves)
	s.leaves = slices.DeleteFunc(idsOf(m.Leaves), func(id collation.LeafID) bool { return !set[id] })
	if s.quire != 0 && (len(s.leaves) == 0 || !slices.Equal(m.LeavesOf(s.quire), s.leaves)) {
		s.quire = 0
	}
}

func (s selection) has(id collation.LeafID) bool { return slices.Contains(s.leaves, id) }

// bifolium reports whether just the two leaves of a sheet are chosen.
func (s selection) bifolium(m collation.Model) bool {
	if len(s.leaves) != 2 || s.quire != 0 {
		return false
	}
	first, _ := m.Leaf(s.leaves[0])
	return first.Conjoint == s.leaves[1]
}

// with is the selection after a click on more: Shift extends it, and Ctrl adds or takes away.
func (s selection) with(m collation.Model, more selection, held fyne.KeyModifier) selection {
	anchor := m.Index(s.anchor)
	switch {
	case len(s.leaves) == 0 || len(more.leaves) == 0:
	case held&fyne.KeyModifierShift != 0 && anchor >= 0:
		first, last := m.Index(more.leaves[0]), m.Index(more.leaves[len(more.leaves)-1])
		return selection{leaves: idsOf(m.Leaves[min(anchor, first) : max(anchor, last)+1]), anchor: s.anchor, cursor: more.cursor}
	case held&fyne.KeyModifierShortcutDefault != 0 && s.has(more.cursor):
		return selectionOf(slices.DeleteFunc(slices.Clone(s.leaves), more.has)...)
	case held&fyne.KeyModifierShortcutDefault != 0:
		return selection{leaves: slices.Concat(s.leaves, more.leaves), anchor: more.anchor, cursor: more.cursor}
	}
	return more
}

// widened goes from a leaf to its bifolium, to the quires round it, and back to the leaf.
func (s selection) widened(m collation.Model) selection {
	leaf, found := m.Leaf(s.cursor)
	if !found {
		return s
	}
	next, outer := selectionOf(leaf.ID), leaf.Quire
	if s.quire != 0 {
		outer = quireOf(m, s.quire).Parent
	}
	if len(s.leaves) == 1 && leaf.Conjoint != 0 {
		next = selectionOf(m.Bifolium(leaf.ID)...)
	} else if outer != 0 {
		next = quireSelection(m, outer)
	}
	next.anchor, next.cursor = leaf.ID, leaf.ID
	return next
}

// name is what to call the selection in a sentence.
func (s selection) name(m collation.Model) string {
	switch {
	case s.quire != 0:
		return i18n.T("bench.the_quire", i18n.Str("Quire", m.QuireName(s.quire)))
	case s.bifolium(m):
		return i18n.T("bench.the_bifolium", i18n.Str("First", m.Name(s.leaves[0])), i18n.Str("Second", m.Name(s.leaves[1])))
	case len(s.leaves) == 1:
		return i18n.T("bench.the_leaf", i18n.Str("Leaf", m.Name(s.leaves[0])))
	}
	return i18n.T("bench.leaves", i18n.Count(len(s.leaves)))
}

func (b *Screen) choose(s selection) {
	s.keep(b.model)
	b.chosen = s
	b.board.fill()
	b.panel.update()
	b.tray.updateButton()
	b.session.Frame.ScreenChanged()
}

func (b *Screen) chooseAndReveal(s selection) {
	b.choose(s)
	b.board.reveal(s.cursor)
}

func (b *Screen) choosePage(direct string) {
	for _, leaf := range b.model.Leaves {
		if direct != "" && (leaf.Recto.Direct == direct || leaf.Verso.Direct == direct) {
			b.chooseAndReveal(selectionOf(leaf.ID))
		}
	}
}

// Key implements shell.Screen.
func (b *Screen) Key(key fyne.KeyName) {
	switch {
	case b.dragging != nil:
		if key == fyne.KeyEscape {
			b.cancelDrag()
		}
	case b.tray.key(key) || len(b.model.Leaves) == 0:
	case key == fyne.KeyEscape:
		b.choose(selection{})
	case key == fyne.KeySpace:
		b.choose(b.chosen.widened(b.model))
	case key == fyne.KeyReturn || key == fyne.KeyEnter:
		b.session.Frame.Run(shell.Open)
	default:
		if to, moves := b.board.plan.travel(b.model.Index(b.chosen.cursor), key); moves {
			b.chooseAndReveal(b.chosen.with(b.model, selectionOf(b.model.Leaves[to].ID), widgets.HeldModifiers()&fyne.KeyModifierShift))
		}
	}
}
