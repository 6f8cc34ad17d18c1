package collation

import (
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/collation/internal/formula"
	"github.com/deerdesk/deerdesk/i18n"
)

// Style is a way to write a collation formula.
type Style int

// The styles.
const (
	VisColl     Style = iota // 1-4(8), 5(8, -4, +3)
	Superscript              // 1–4⁸ 5⁸⁻¹ (wants 4)
)

// FormulaError is a fault in a typed formula.
type FormulaError struct {
	At    int // how many characters come before it
	Cause error
}

// Error names the place and the fault.
func (e *FormulaError) Error() string { return e.Unwrap().Error() }

// Unwrap gives the translated sentence, and through it the cause.
func (e *FormulaError) Unwrap() error {
	return i18n.Wrap(e.Cause, "collation.formula.at", i18n.Int("At", e.At+1))
}

var modeMarks = map[Mode]formula.Mark{Missing: formula.Missing, Added: formula.Added, Replaced: formula.Replaced}

// Formula writes the structure. It is empty where there are no quires.
func (m Model) Formula(s Style) string {
	if len(m.Quires) == 0 {
		return ""
	}
	var items []formula.Item
	runs, mates := m.runs(), m.conjoints()
	for n, name := range m.formulaNames(runs) {
		if runs[n].quire == 0 {
			items = append(items, m.outsideQuires(runs[n], s)...)
			continue
		}
		items = append(items, formula.Item{Name: name, Leaves: m.marks(runs[n], mates, s), Raised: s == Superscript})
	}
	for len(items) > 0 && items[len(items)-1].Kind == formula.Loose {
		items = items[:len(items)-1] // not collated yet
	}
	return formula.Write(items)
}

// formulaNames names each run. Where the labels would not read back, the quires are counted instead.
func (m Model) formulaNames(runs []run) []string {
	names, labels, counted := m.quireNames(), make([]string, len(runs)), make([]string, len(runs))
	var used []string
	for n, r := range runs {
		if r.quire != 0 {
			used = append(used, names[r.quire])
			labels[n], counted[n] = names[r.quire], strconv.Itoa(len(used))
		}
	}
	if formula.Readable(used) {
		return labels
	}
	return counted
}

func (m Model) outsideQuires(r run, s Style) []formula.Item {
	var items []formula.Item
	for _, i := range r.leaves {
		if !m.Leaves[i].present() {
			continue
		}
		kind := formula.Loose
		if m.Leaves[i].Flyleaf {
			kind = formula.Flyleaves
		}
		if n := len(items) - 1; n < 0 || items[n].Kind != kind || kind == formula.Flyleaves && len(items[n].Leaves) == formula.MaxFlyleaves {
			items = append(items, formula.Item{Kind: kind, Raised: s == Superscript})
		}
		last := &items[len(items)-1]
		last.Leaves = append(last.Leaves, 0)
	}
	return items
}

// marks is what a style says of a quire's leaves. Only the superscript style knows singletons,
// and it does not count stubs, unless there is nothing else.
func (m Model) marks(r run, mates []int, s Style) []formula.Mark {
	counted := r.leaves
	if leaves := slices.DeleteFunc(slices.Clone(counted), func(i int) bool { return m.Leaves[i].bareStub() }); s == Superscript && len(leaves) > 0 {
		counted = leaves
	}
	marks := make([]formula.Mark, len(counted))
	for n, i := range counted {
		marks[n] = modeMarks[m.Leaves[i].Mode]
		if s != Superscript || len(counted) == 1 || m.Leaves[i].Mode == Added {
			continue
		}
		if _, inside := slices.BinarySearch(counted, mates[i]); !inside || m.Leaves[mates[i]].Mode == Added {
			marks[n] |= formula.Single
		}
	}
	return marks
}
