package collation

import (
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/i18n"
)

// Name is what a person calls a leaf, and what Find takes: its label, "5~2" for the second
// of that label, or "#7" for the seventh where it has none.
func (m Model) Name(id LeafID) string {
	i := m.Index(id)
	if i < 0 {
		return ""
	}
	nth := 0
	for j := range i + 1 {
		if m.Leaves[j].Label == m.Leaves[i].Label {
			nth++
		}
	}
	switch label := m.Leaves[i].Label; {
	case label == "":
		return "#" + strconv.Itoa(i+1)
	case nth > 1:
		return label + "~" + strconv.Itoa(nth)
	default:
		return label
	}
}

// Find is the leaf that a person means: "5", "fol. 5", "5r", "12bis", "5~2", "#7" or a page's direct
// reference. In a paginated book a number is a page's, and means the leaf that bears it.
func (m Model) Find(typed string) (LeafID, error) {
	typed = strings.TrimSpace(typed)
	found, nth := m.matching(typed), 1
	isLabel := slices.ContainsFunc(m.Leaves, func(l Leaf) bool { return l.Label == typed })
	if cut := strings.LastIndex(typed, "~"); cut > 0 && !isLabel {
		if n, err := strconv.Atoi(typed[cut+1:]); err == nil {
			found, nth = m.matching(strings.TrimSpace(typed[:cut])), n
		}
	}
	if nth < 1 || nth > len(found) {
		return 0, i18n.Err("collation.no_such_leaf", i18n.Str("Leaf", typed))
	}
	return found[nth-1], nil
}

// matching gives the leaves that fit by the strictest test that any passes.
func (m Model) matching(typed string) []LeafID {
	if typed == "" {
		return nil
	}
	if n, err := strconv.Atoi(strings.TrimPrefix(typed, "#")); err == nil && (typed[0] == '#' || !m.numbered()) {
		if n < 1 || n > len(m.Leaves) {
			return nil
		}
		return []LeafID{m.Leaves[n-1].ID}
	}
	key := foliation.Key(typed)
	alike := func(label string) bool { return key != "" && strings.EqualFold(foliation.Key(label), key) }
	onSide := func(test func(Placed) bool) func(Leaf) bool {
		return func(l Leaf) bool { return slices.ContainsFunc(l.appendSides(nil), test) }
	}
	wanted, isNumber := foliation.Parse(typed)
	for _, fits := range []func(Leaf) bool{
		func(l Leaf) bool { return l.Label == typed },
		onSide(func(p Placed) bool {
			return p.Label == typed || p.Direct != "" && p.Direct == strings.TrimPrefix(typed, "|") || p.Direct == typed
		}),
		func(l Leaf) bool { return alike(l.Label) },
		onSide(func(p Placed) bool { return alike(p.Label) }),
		func(l Leaf) bool { return isNumber && strings.EqualFold(l.Label, number{Folio: wanted}.sideless()) },
		func(l Leaf) bool { return strings.HasSuffix(l.Label, " "+typed) },
	} {
		var found []LeafID
		for _, l := range m.Leaves {
			if fits(l) {
				found = append(found, l.ID)
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

func (m Model) numbered() bool {
	return slices.ContainsFunc(m.Leaves, func(l Leaf) bool {
		return numberOf(l.Label, false).known || numberOf(l.Recto.Label, false).known || numberOf(l.Verso.Label, false).known
	})
}
