package collation

import (
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/collation/internal/formula"
)

// WithFormula lays the structure that a formula describes over the leaves, in order. A quire that it describes
// as it is stays untouched, with all that formulas cannot say. Placeholders come and go with the missing
// leaves, and no page is lost. A model without leaves gets blank ones. A fault is a *FormulaError.
func (m Model) WithFormula(text string) (Model, error) {
	items, fault := formula.Parse(text)
	if fault != nil {
		return m, &FormulaError{fault.At, fault.Cause}
	}
	needed := 0
	for _, it := range items {
		needed += surviving(it.Leaves)
	}
	old := m
	if len(m.Leaves) == 0 {
		old.Leaves = blankLeaves(needed)
	}
	b := newBuilder(old)
	if items[0].Kind == formula.Quire {
		b.passFlyleaves(needed)
	}
	for _, it := range items {
		if it.Kind != formula.Quire {
			b.outside(it)
		} else if !b.keep(it) {
			b.build(it)
		}
	}
	return m.unlessFaulty(b.finish())
}

func surviving(marks []formula.Mark) int {
	return len(slices.DeleteFunc(slices.Clone(marks), func(m formula.Mark) bool { return m&formula.Missing != 0 }))
}

func blankLeaves(n int) []Leaf {
	leaves := make([]Leaf, n)
	for i := range leaves {
		label := strconv.Itoa(i + 1)
		leaves[i] = Leaf{ID: LeafID(i + 1), Label: label, Recto: Side{Label: label + "r"}, Verso: Side{Label: label + "v"}}
	}
	return leaves
}

// builder carries the old model's leaves over to a new one, from first to last.
type builder struct {
	old, out  Model
	next      int // the first leaf of old that is not carried over yet
	mates     []int
	runs      []run
	names     []string    // of the runs, as the old formula has them
	starts    map[int]int // the run that starts at an index
	leafID    LeafID
	quireID   QuireID
	quires    int // how many the new model has so far
	shortfall int
}

func newBuilder(old Model) *builder {
	b := &builder{
		old: old, out: old.clone(), mates: old.conjoints(), runs: old.runs(), starts: map[int]int{},
		leafID: old.nextLeafID(), quireID: old.nextQuireID(),
	}
	b.out.Leaves, b.names = nil, old.formulaNames(b.runs)
	for n, r := range b.runs {
		if r.quire != 0 {
			b.starts[r.leaves[0]] = n
		}
	}
	return b
}

func (b *builder) more() bool { return b.next < len(b.old.Leaves) }

// carry takes the next leaf into a quire, and gives its new index.
func (b *builder) carry(quire QuireID) int {
	l := b.old.Leaves[b.next]
	if b.next++; !l.Extra {
		l.Quire = quire
	}
	b.out.Leaves = append(b.out.Leaves, l)
	return len(b.out.Leaves) - 1
}

func (b *builder) carryWhile(quire QuireID, test func(Leaf) bool) {
	for b.more() && test(b.old.Leaves[b.next]) {
		b.carry(quire)
	}
}

// passFlyleaves starts a formula that names no flyleaves after them, unless it adds up only with them.
func (b *builder) passFlyleaves(needed int) {
	leaves := slices.DeleteFunc(slices.Clone(b.old.Leaves), func(l Leaf) bool { return !l.present() })
	isFlyleaf := func(l Leaf) bool { return l.Flyleaf && l.Quire == 0 }
	if needed != len(leaves) && slices.ContainsFunc(leaves, func(l Leaf) bool { return !isFlyleaf(l) }) {
		b.carryWhile(0, func(l Leaf) bool { return l.Extra || isFlyleaf(l) })
	}
}

func (b *builder) outside(it formula.Item) {
	for range it.Leaves {
		if b.carryWhile(0, func(l Leaf) bool { return !l.present() }); !b.more() {
			b.shortfall++
			continue
		}
		b.out.Leaves[b.carry(0)].Flyleaf = it.Kind == formula.Flyleaves
	}
}

// keep carries the next quire over as it is, if the item describes it.
func (b *builder) keep(it formula.Item) bool {
	start := b.next
	for start < len(b.old.Leaves) && !b.old.Leaves[start].present() && (b.old.Leaves[start].Quire == 0 || b.old.Leaves[start].Extra) {
		start++
	}
	n, ok := b.starts[start]
	style := VisColl
	if it.Raised {
		style = Superscript
	}
	if !ok || !slices.Equal(b.old.marks(b.runs[n], b.mates, style), it.Leaves) {
		return false
	}
	r := b.runs[n]
	end := r.leaves[len(r.leaves)-1] + 1
	b.out.Leaves, b.next = append(b.out.Leaves, b.old.Leaves[b.next:end]...), end
	b.quires++
	if q := &b.out.Quires[b.out.quireIndex(r.quire)]; it.Name != b.names[n] || q.Label == "" {
		q.Label = b.label(it)
	}
	return true
}

func (b *builder) label(it formula.Item) string {
	if it.Name == strconv.Itoa(b.quires) {
		return ""
	}
	return it.Name
}

// open starts a quire. It takes the place of the old one of that name, and so keeps its signature.
func (b *builder) open(it formula.Item) QuireID {
	b.quires++
	quire := Quire{ID: b.quireID}
	if n := slices.Index(b.names, it.Name); n >= 0 {
		former := b.old.Quires[b.old.quireIndex(b.runs[n].quire)]
		quire.Signature, quire.Certainty = former.Signature, former.Certainty
	}
	quire.Label = b.label(it)
	b.quireID++
	b.out.Quires = append(b.out.Quires, quire)
	return quire.ID
}

func (b *builder) build(it formula.Item) {
	if b.carryWhile(0, func(l Leaf) bool { return l.Extra }); !b.more() && surviving(it.Leaves) > 0 || b.shortfall > 0 {
		b.shortfall += surviving(it.Leaves)
		return
	}
	quire, start := b.open(it), len(b.out.Leaves)
	var at []int
	for n, mark := range it.Leaves {
		i, ok := b.fill(quire, mark, it.Raised)
		if !ok {
			b.shortfall += surviving(it.Leaves[n:])
			break
		}
		at = append(at, i)
	}
	if it.Raised {
		inside := (Model{Leaves: b.out.Leaves[start:]}).positions()
		b.carryWhile(quire, func(l Leaf) bool { _, ok := inside[l.Conjoint]; return l.bareStub() && ok })
	}
	for _, sheet := range it.Sheets() {
		if sheet[1] < len(at) {
			join(&b.out.Leaves[at[sheet[0]]], &b.out.Leaves[at[sheet[1]]])
		}
	}
}

// fill finds or makes the leaf for one position.
func (b *builder) fill(quire QuireID, mark formula.Mark, skipStubs bool) (index int, ok bool) {
	missing := mark&formula.Missing != 0
	for ; b.more(); b.next++ { // passes over the placeholders that are no longer wanted
		b.carryWhile(quire, func(l Leaf) bool { return l.Extra || skipStubs && l.bareStub() })
		if missing || !b.more() || b.old.Leaves[b.next].Mode != Missing || b.old.Leaves[b.next].pictured() {
			break
		}
	}
	switch {
	case missing && (!b.more() || b.old.Leaves[b.next].Mode != Missing):
		index = len(b.out.Leaves)
		b.out.Leaves = append(b.out.Leaves, Leaf{ID: b.leafID, Quire: quire})
		b.leafID++
	case !b.more():
		return 0, false
	default:
		index = b.carry(quire)
	}
	l := &b.out.Leaves[index]
	l.Mode, l.Flyleaf = Original, false
	for mode, modeMark := range modeMarks {
		if mark&modeMark != 0 {
			l.Mode = mode
		}
	}
	if mark&formula.Guessed != 0 {
		l.Certainty.Mode = Uncertain
	}
	// A leaf that the formula leaves single keeps its stub, which that style does not count.
	if mate, _ := b.old.Leaf(l.Conjoint); !skipStubs || !mate.bareStub() {
		l.Conjoint = 0
	}
	return index, true
}

func (b *builder) finish() Model {
	b.carryWhile(0, func(Leaf) bool { return true })
	if b.out.Stated = 0; b.shortfall > 0 {
		b.out.Stated = b.shortfall + len(slices.DeleteFunc(slices.Clone(b.out.Leaves), func(l Leaf) bool { return !l.present() }))
	}
	return b.out.tidy()
}
