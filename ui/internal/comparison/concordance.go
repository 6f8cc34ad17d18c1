package comparison

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const concordanceWidth = 370

// changes says what tells a leaf in the right-hand binding from the one in the left.
func changes(row collation.Row) (words []string) {
	for _, change := range []struct {
		holds bool
		word  string
	}{
		{row.A == 0, i18n.T("comparison.added")}, {row.B == 0, i18n.T("comparison.absent")}, {row.Moved, i18n.T("comparison.moved")},
		{row.Reversed, i18n.T("comparison.reversed")}, {row.Relabelled, i18n.T("comparison.relabelled")},
	} {
		if change.holds {
			words = append(words, change.word)
		}
	}
	return words
}

// difference is changes, with the place in the right-hand binding that a leaf has moved to.
func (c compared) difference(row collation.Row) []string {
	words, v := changes(row), c.volumes[right]
	switch at := v.leaves[row.B]; {
	case !row.Moved:
	case at == 0:
		words[0] = i18n.T("comparison.moved_first")
	default:
		words[0] = i18n.T("comparison.moved_after", i18n.Str("Leaf", v.Model.Name(v.Model.Leaves[at-1].ID)))
	}
	return words
}

// summary counts the leaves of each kind of change.
func summary(rows []collation.Row) string {
	var order []string
	counts := map[string]int{}
	for _, row := range rows {
		for _, word := range changes(row) {
			if counts[word]++; counts[word] == 1 {
				order = append(order, word)
			}
		}
	}
	if len(order) == 0 {
		return i18n.T("comparison.same")
	}
	for i, word := range order {
		order[i] = i18n.T("comparison.tally", i18n.Str("Change", word), i18n.Count(counts[word]))
	}
	return strings.Join(order, "  ·  ")
}

// cells are a row of the concordance: the leaf's label in each binding, and the change.
func (c compared) cells(row collation.Row) [3]string {
	cells := [3]string{"–", "–", strings.Join(c.difference(row), ", ")}
	for column, id := range []collation.LeafID{row.A, row.B} {
		if id != 0 {
			cells[column] = c.volumes[column].Model.Name(id)
		}
	}
	return cells
}

func (c compared) headings() [3]string {
	return [3]string{bindingName(c.volumes[left].Binding), bindingName(c.volumes[right].Binding), i18n.T("comparison.change")}
}

// concordance is the table with tabs between its cells, as spreadsheets and word processors take it.
func (c compared) concordance() string {
	var text strings.Builder
	write := func(cells [3]string) {
		for i, cell := range cells {
			if cells[i] = strings.Join(strings.Fields(cell), " "); strings.IndexAny(cells[i], `=+-@"`) == 0 {
				cells[i] = "'" + cells[i] // else a spreadsheet would work it out
			}
		}
		text.WriteString(strings.Join(cells[:], "\t") + "\n")
	}
	write(c.headings())
	for _, row := range c.rows {
		write(c.cells(row))
	}
	return text.String()
}

func (b *bindings) newConcordance() fyne.CanvasObject {
	s := b.session
	b.table = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 28), 4, func() widgets.Cell {
		cells := [3]*widgets.Line{widgets.Body.Line(""), widgets.Body.Line(""), widgets.Caption.Line("")}
		return widgets.Cell{
			Content: widgets.Pad(0, 8, widgets.Columns(6, cells[0], cells[1], cells[2])),
			Hint:    func(index int) string { return strings.Join(b.difference(b.rows[index]), ", ") },
			Bind: func(index int) {
				if index < 0 {
					return
				}
				for i, text := range b.cells(b.rows[index]) {
					cells[i].SetText(text)
				}
				cells[2].SetColour(colourOf(b.rows[index]))
			},
		}
	})
	b.table.OnSelected = func() {
		if chosen := b.table.Selected(); len(chosen) > 0 {
			b.column = right
			b.goTo(b.lineOf[chosen[0]][right])
		}
	}
	b.table.OnOpen = func(int) { b.read() }
	copyAll := widgets.Button(i18n.T("comparison.copy"), icons.Copy, b.copyConcordance)
	b.heads = [3]*widgets.Line{widgets.Caption.Line(""), widgets.Caption.Line(""), widgets.Caption.Line("")}
	top := widgets.Column(0, widgets.Pad(6, 12, widgets.Edges(nil, nil, nil, copyAll, widgets.Strong.Line(i18n.T("comparison.concordance")))),
		widgets.Pad(4, 12, widgets.Columns(6, b.heads[0], b.heads[1], b.heads[2])), widgets.Rule())
	return widgets.Sized(concordanceWidth, 0, widgets.On(look.Panel, widgets.Edges(nil, nil, widgets.Rule(), nil, widgets.Edges(top, nil, nil, nil, b.table))))
}

func (b *bindings) copyConcordance() {
	b.session.Copy(b.concordance())
	b.session.Say(i18n.T("comparison.copied", i18n.Count(len(b.rows))))
}
