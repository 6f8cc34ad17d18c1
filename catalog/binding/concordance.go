package binding

import (
	"cmp"
	"encoding/csv"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// Concordance sets the leaves of two bindings side by side.
type Concordance struct {
	A, B  string // what to call the two
	Lines []Line
}

// Line is one leaf in a concordance.
type Line struct {
	collation.Row
	InA, InB Standing
	Direct   string // of its first picture
}

// Standing is where a binding has a leaf. It is zero if the binding lacks it.
type Standing struct {
	Position     int // from 1
	Label, Quire string
}

// Concord compares two models, which are called by these names.
func Concord(nameA string, a collation.Model, nameB string, b collation.Model) Concordance {
	all := Concordance{A: nameA, B: nameB}
	for _, row := range collation.Compare(a, b).Rows {
		inA, _ := a.Leaf(row.A)
		inB, _ := b.Leaf(row.B)
		direct := cmp.Or(inA.Recto.Direct, inA.Verso.Direct, inB.Recto.Direct, inB.Verso.Direct)
		all.Lines = append(all.Lines, Line{row, standing(a, inA), standing(b, inB), direct})
	}
	return all
}

func standing(m collation.Model, leaf collation.Leaf) Standing {
	if leaf.ID == 0 {
		return Standing{}
	}
	s := Standing{Position: m.Index(leaf.ID) + 1, Label: leaf.Label}
	if leaf.Quire != 0 {
		s.Quire = m.QuireName(leaf.Quire)
	}
	return s
}

// Difference says in a few words how the second binding treats the leaf, or nothing if it does as the first.
func (l Line) Difference() string {
	var all []string
	add := func(applies bool, word string) {
		if applies {
			all = append(all, word)
		}
	}
	add(l.A == 0, i18n.T("binding.line.added"))
	add(l.B == 0, i18n.T("binding.line.removed"))
	add(l.Moved, i18n.T("binding.line.moved"))
	add(l.Reversed, i18n.T("binding.line.reversed"))
	add(l.Relabelled, i18n.T("binding.line.relabelled"))
	return strings.Join(all, ", ")
}

// Table gives the concordance as rows of cells, under a row of headings.
func (c Concordance) Table() [][]string {
	place, quire := i18n.T("binding.column.position"), i18n.T("binding.column.quire")
	rows := [][]string{{place, c.A, quire, place, c.B, quire, i18n.T("binding.column.difference"), i18n.T("binding.column.direct")}}
	position := func(s Standing) string { return strings.TrimPrefix(strconv.Itoa(s.Position), "0") }
	for _, l := range c.Lines {
		rows = append(rows, []string{position(l.InA), l.InA.Label, l.InA.Quire, position(l.InB), l.InB.Label, l.InB.Quire, l.Difference(), l.Direct})
	}
	return rows
}

// notText is what a spreadsheet would take for a formula or a date, or for a number that it spells otherwise.
var notText = regexp.MustCompile(`^\s*[=+\-@＝＋－＠]|^[\t\r]|^\d+[-/.,:eE][\d\-/.,:]+$|^0\d+$|^\(\d+\)$`)

// WriteCSV writes the table for a spreadsheet. An apostrophe keeps such cells as "=1" and "3-4" text.
func (c Concordance) WriteCSV(w io.Writer) error {
	rows := c.Table()
	for _, cells := range rows {
		for i, cell := range cells {
			if notText.MatchString(cell) {
				cells[i] = "'" + cell
			}
		}
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil { // without which Excel does not read UTF-8
		return err
	}
	return csv.NewWriter(w).WriteAll(rows)
}
