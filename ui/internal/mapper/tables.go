package mapper

import (
	"context"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// table exchanges values. One that is left blank passes unchanged.
func (e *ruleEditor) table() fyne.CanvasObject {
	if e.rule.Table == nil {
		e.rule.Table = map[string]string{}
	}
	table := e.rule.Table
	return e.byValue(false, func() []string { return slices.Sorted(maps.Keys(table)) }, func(value string) fyne.CanvasObject {
		exchanged, listed := table[value]
		drop := widget.NewCheck(i18n.T("mapper.drop"), nil)
		drop.Checked = listed && exchanged == ""
		entry := e.entry(exchanged, i18n.T("mapper.unchanged"), func(text string) {
			if table[value] = text; text == "" {
				delete(table, value)
			}
		})
		widgets.SetVisible(entry, !drop.Checked)
		drop.OnChanged = func(dropped bool) {
			widgets.SetVisible(entry, !dropped)
			if entry.OnChanged(entry.Text); dropped {
				table[value] = ""
				e.try()
			}
		}
		return portions(8, []float32{0.4, 0.6}, widgets.Body.Line(value), before(drop, entry))
	})
}

// concepts ties codes to the entries of a thesaurus.
func (e *ruleEditor) concepts() fyne.CanvasObject {
	if e.rule.Concepts == nil {
		e.rule.Concepts = map[string]mapping.Concept{}
	}
	concepts := e.rule.Concepts
	return e.byValue(true, func() []string { return slices.Sorted(maps.Keys(concepts)) }, func(code string) fyne.CanvasObject {
		concept := concepts[code]
		into := func(part *string) func(string) {
			return func(text string) {
				*part = strings.TrimSpace(text)
				if concepts[code] = concept; concept == (mapping.Concept{}) {
					delete(concepts, code)
				}
			}
		}
		return portions(8, []float32{0.28, 0.3, 0.42}, widgets.Body.Line(code),
			e.entry(concept.Label, i18n.T("mapper.label"), into(&concept.Label)), e.entry(concept.IRI, i18n.T("mapper.iri"), into(&concept.IRI)))
	})
}

// byValue gives a row to each value that is listed already or occurs in the sample, a few at a time.
func (e *ruleEditor) byValue(afterTable bool, listed func() []string, row func(value string) fyne.CanvasObject) fyne.CanvasObject {
	const atOnce = 8
	var found, wanted []string
	rows, more := widgets.Column(4), widgets.Button("", "", nil)
	more.OnTapped = func() {
		for _, value := range wanted[len(rows.Objects):min(len(rows.Objects)+atOnce, len(wanted))] {
			rows.Objects = append(rows.Objects, row(value))
		}
		more.SetText(i18n.T("mapper.more_values", i18n.Count(len(wanted)-len(rows.Objects))))
		widgets.SetVisible(more, len(wanted) > len(rows.Objects))
		e.relayout()
	}
	filter := widgets.NewEntry(e.session.Host, "", i18n.T("mapper.value_filter"))
	filter.OnChanged = func(typed string) {
		typed = strings.TrimSpace(typed)
		seen := map[string]bool{"": true}
		wanted, rows.Objects = nil, nil
		for _, value := range slices.Concat(listed(), found, []string{typed}) {
			if !seen[value] && matches(typed, value) {
				seen[value], wanted = true, append(wanted, value)
			}
		}
		more.OnTapped()
	}
	more.Hide()
	loading := &e.listing[0]
	if afterTable {
		loading = &e.listing[1]
	}
	rule, _ := e.tidy() // a rule that is not ready has no values to offer, and its results say why
	shell.Try(loading.Next(e.session), e.session, func(ctx context.Context) ([]string, error) {
		return e.sample.Values(ctx, rule, afterTable)
	}, func(values []string, _ error) {
		found = values
		filter.OnChanged(filter.Text)
	})
	return widgets.Column(6, filter, rows, widgets.Row(0, more))
}
