package bench

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// ask shows a dialog of some fields. It stays, and says why, while apply fails.
func (b *Screen) ask(title, verb string, width float32, form fyne.CanvasObject, apply func() error, entries ...*widgets.Entry) *widgets.Dialog {
	s := b.session
	var dialog *widgets.Dialog
	finish := func() { dialog.Finish(apply()) }
	for _, entry := range entries {
		entry.OnSubmitted = func(string) { finish() }
	}
	dialog = s.ShowDialog(title, width, form, s.CancelButton(), widgets.Primary(verb, "", finish))
	if len(entries) > 0 {
		entries[0].Take()
	}
	return dialog
}

func such(example string) string { return i18n.T("label.example", i18n.Str("Example", example)) }

func (b *Screen) askForLeaf() {
	label := widgets.NewEntry(b.session.Host, "", such("17, 12bis, #5"))
	b.ask(i18n.T("bench.go_title"), i18n.T("bench.go_verb"), 360, label, func() error {
		id, err := b.model.Find(label.Text)
		if err == nil {
			b.chooseAndReveal(selectionOf(id))
		}
		return err
	}, label)
}

// askWhereTo moves the selection to a leaf that is named, into that leaf's quire.
func (b *Screen) askWhereTo() {
	chosen, label := b.chosen, widgets.NewEntry(b.session.Host, "", such("17, 12bis, #5"))
	side := newChoice([]term[int]{{1, i18n.M("bench.move.after")}, {0, i18n.M("bench.move.before")}}, 1)
	form := widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("bench.move.help")), widgets.Columns(10, side.control, label))
	b.ask(i18n.T("bench.step.move", i18n.Str("What", chosen.name(b.model))), i18n.T("bench.move.verb"), 440, form, func() error {
		m := b.model
		id, err := m.Find(label.Text)
		if err != nil {
			return err
		}
		at := m.Index(id)
		gap, quire := at+side.value(), m.Leaves[at].Quire
		if c := b.board.plan.cardOf(at); chosen.quire != 0 && c.quire != 0 {
			gap = c.from + side.value()*(c.to-c.from)
		}
		return b.try(chosen.move(m, collation.Place{After: chosen.leafBefore(m, gap), Quire: quire}))
	}, label)
}

// askForLabels counts the selected leaves anew; from a single one on to the end; or else all.
func (b *Screen) askForLabels() {
	leaves := b.chosen.leaves
	if len(leaves) < 2 {
		from := max(b.model.Index(b.chosen.cursor), 0) * len(leaves)
		leaves = idsOf(slices.DeleteFunc(slices.Clone(b.model.Leaves[from:]), func(l collation.Leaf) bool { return l.Extra || l.Stub || l.Mode == collation.Missing }))
	}
	if len(leaves) == 0 {
		return
	}
	var entries []*widgets.Entry
	field := func(name, text, placeholder string) fyne.CanvasObject {
		entries = append(entries, widgets.NewEntry(b.session.Host, text, placeholder))
		return widgets.Field(name, entries[len(entries)-1])
	}
	preview := widgets.Strong.In(theme.ColorNamePrimary).Line("")
	form := widgets.Column(10,
		widgets.Quiet.Paragraph(i18n.T("bench.label_help", i18n.Str("First", b.model.Name(leaves[0])), i18n.Str("Last", b.model.Name(leaves[len(leaves)-1])))),
		widgets.Columns(10, field(i18n.T("label.first"), "1r", ""), field(i18n.T("label.skip"), "", such("13, 20-22")), field(i18n.T("label.repeat"), "", such("12"))),
		widgets.Columns(10, field(i18n.T("label.prefix"), "", such("[")), field(i18n.T("label.suffix"), "", such("]")), widgets.Gap(0)), preview)
	relabel := func() step {
		series := foliation.Series{First: entries[0].Text, Skip: entries[1].Text, Repeat: entries[2].Text, Prefix: entries[3].Text, Suffix: entries[4].Text}
		return step{i18n.M("bench.step.label", i18n.Count(len(leaves))), func(m collation.Model) (collation.Model, error) { return m.Relabel(leaves, series) }}
	}
	dialog := b.ask(i18n.T("bench.step.label", i18n.Count(len(leaves))), i18n.T("label.verb"), 600, form, func() error { return b.try(relabel()) }, entries...)
	count := func(string) {
		m, err := relabel().change(b.model)
		if dialog.Fail(err); err == nil {
			preview.SetText(sampleOf(m, leaves))
		}
	}
	for _, entry := range entries {
		entry.OnChanged = count
	}
	count("")
}

// sampleOf lists the labels of the first leaves' sides, and of the last one's.
func sampleOf(m collation.Model, leaves []collation.LeafID) string {
	const shown = 5
	var labels []string
	for i, id := range leaves {
		if i < shown || i == len(leaves)-1 {
			leaf, _ := m.Leaf(id)
			labels = append(labels, leaf.Recto.Label+" | "+leaf.Verso.Label)
		} else if i == shown {
			labels = append(labels, "…")
		}
	}
	return strings.Join(labels, ", ")
}
