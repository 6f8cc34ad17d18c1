// Package formula reads and writes collation formulas. It knows nothing of the leaves that they describe.
package formula

import (
	"slices"
	"sort"
	"strconv"
	"strings"
)

// MaxLeaves bounds what a formula may ask for.
const MaxLeaves = 5000

// Kind is what an Item stands for.
type Kind int

// The kinds.
const (
	Quire     Kind = iota
	Flyleaves      // "ii"
	Loose          // "[12]", leaves that are in no quire
)

// Mark is what a formula says of a leaf.
type Mark uint8

// The marks. A leaf has one of the first three at most.
const (
	Missing Mark = 1 << iota
	Added
	Replaced
	Single
	Guessed // the formula counts it as missing or added, but does not say where
)

// Item is one quire, or some leaves outside the quires.
type Item struct {
	Kind   Kind
	Name   string
	Leaves []Mark // in order, missing and added ones too
	Raised bool   // in the superscript style
}

// Sheets pairs the positions, counted from 0, of the leaves that are conjoint in a regular quire.
// Added leaves are single, and so is the middle one of an odd number.
func (it Item) Sheets() [][2]int {
	var folded []int
	for i, mark := range it.Leaves {
		if mark&(Added|Single) == 0 {
			folded = append(folded, i)
		}
	}
	sheets := make([][2]int, len(folded)/2)
	for n := range sheets {
		sheets[n] = [2]int{folded[n], folded[len(folded)-1-n]}
	}
	return sheets
}

func (it Item) positions(mark Mark) []string {
	var found []string
	for i, m := range it.Leaves {
		if m&mark != 0 {
			found = append(found, strconv.Itoa(i+1))
		}
	}
	return found
}

func (it Item) plain() bool {
	return it.Kind == Quire && !slices.ContainsFunc(it.Leaves, func(m Mark) bool { return m != 0 })
}

// Write spells a formula, in the style of its first item.
func Write(items []Item) string {
	var out strings.Builder
	previous := ""
	for i := 0; i < len(items); i++ {
		it := items[i]
		switch {
		case i == 0:
		case !it.Raised:
			out.WriteString(", ")
		case it.Kind != Quire || items[i-1].Kind != Quire:
			out.WriteString(" + ")
		default:
			out.WriteString(" ")
		}
		switch it.Kind {
		case Flyleaves:
			out.WriteString(roman(len(it.Leaves)))
		case Loose:
			out.WriteString("[" + strconv.Itoa(len(it.Leaves)) + "]")
		case Quire:
			i += alike(items[i:], previous) - 1
			previous = items[i].Name
			out.WriteString(it.spell(previous))
		}
	}
	return out.String()
}

// alike counts the quires at the start that one range can stand for.
func alike(items []Item, previous string) int {
	first := items[0]
	n := slices.IndexFunc(items, func(it Item) bool { return !it.plain() || len(it.Leaves) != len(first.Leaves) })
	if n < 0 {
		n = len(items)
	}
	return max(sort.Search(n, func(last int) bool {
		names := expand(first.Name, items[last].Name, previous)
		return last > 0 && !slices.EqualFunc(names, items[:last+1], func(name string, it Item) bool { return name == it.Name })
	}), 1)
}

func (it Item) spell(last string) string {
	name, dash := it.Name, "-"
	if it.Raised {
		dash = "–"
	}
	if last != name {
		name += dash + last
	}
	if it.Raised {
		return name + it.raisedSize() + it.remarks()
	}
	parts := []string{strconv.Itoa(len(it.Leaves))}
	for _, p := range it.positions(Missing) {
		parts = append(parts, "-"+p)
	}
	for _, p := range it.positions(Added) {
		parts = append(parts, "+"+p)
	}
	for _, p := range it.positions(Replaced) {
		parts = append(parts, "leaf in position "+p+" has been replaced")
	}
	return name + "(" + strings.Join(parts, ", ") + ")"
}

func (it Item) raisedSize() string {
	missing, added := len(it.positions(Missing)), len(it.positions(Added))
	size := strconv.Itoa(len(it.Leaves) - added)
	if missing > 0 {
		size += "-" + strconv.Itoa(missing)
	}
	if added > 0 {
		size += "+" + strconv.Itoa(added)
	}
	return strings.Map(func(r rune) rune { return raised[strings.IndexRune(lowered, r)] }, size)
}

func (it Item) remarks() string {
	var remarks []string
	say := func(mark Mark, before, after string) {
		if at := it.positions(mark); len(at) > 0 {
			remarks = append(remarks, before+strings.Join(at, ", ")+after)
		}
	}
	say(Missing, "wants ", "")
	say(Added, "", " added")
	say(Replaced, "", " replaced")
	if len(it.positions(Single)) == 1 {
		say(Single, "", " singleton")
	} else {
		say(Single, "", " singletons")
	}
	if remarks == nil {
		return ""
	}
	return " (" + strings.Join(remarks, "; ") + ")"
}
