package editor

import (
	"context"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// changesListed is more than anyone reads through. Those beyond it are counted, and applied too.
const changesListed = 10000

type replacer struct {
	*survey
	asked   revise.Replacement
	plan    *revise.Plan // nil until the preview is that of what is asked
	changes []revise.Change
	skipped int
	list    *widgets.Grid
	apply   *widget.Button
}

func findReplace(s *shell.Session, state shell.State) {
	shell.Load(s.Context(), s, func(ctx context.Context) ([]namedProperty, error) { return properties(ctx, s.Desk.Catalog, nil) }, func(inUse []namedProperty) {
		if !s.InDialog() {
			new(replacer).show(s, state, append([]namedProperty{{label: i18n.T("replace.all_fields")}}, inUse...))
		}
	})
}

func (r *replacer) show(s *shell.Session, state shell.State, fields []namedProperty) {
	var scopes fyne.CanvasObject
	r.survey, scopes = newSurvey(s, state, r.preview)
	typed := func(text *string, placeholder string) *entry {
		e := r.newEntry("", placeholder)
		e.onTyped = func(now string) { *text = now; r.preview() }
		return e
	}
	option := func(name string, flag *bool) fyne.CanvasObject {
		return widget.NewCheck(name, func(on bool) { *flag = on; r.preview() })
	}
	find := typed(&r.asked.Find, "")
	top := widgets.Column(6,
		widgets.Columns(12,
			widgets.Field(i18n.T("replace.find"), find), widgets.Field(i18n.T("replace.with"), typed(&r.asked.With, i18n.T("replace.nothing"))),
			labelled(i18n.T("revise.field"), choice(labelsOf(fields), 0, func(index int) { r.asked.Property = fields[index].name; r.preview() })), scopes),
		widgets.Row(16, option(i18n.T("replace.match_case"), &r.asked.MatchCase), option(i18n.T("replace.whole"), &r.asked.WholeValue),
			option(i18n.T("replace.regexp"), &r.asked.Regexp)),
		widgets.Gap(0))
	r.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 44), 4, r.newCell)
	r.list.OnOpen, r.onKey = r.toggle, func(key fyne.KeyName) { listKey(r.list, key, r.toggle) }
	r.submit = func() { s.Window.Canvas().Unfocus(); r.list.Key(fyne.KeyHome) } // Enter leads to the preview, and replaces nothing
	r.unsaved = func() bool { return r.skipped > 0 }
	r.apply = widgets.Primary(i18n.T("replace.apply"), icons.Replace, r.replace)
	r.open(i18n.T("replace.title"), widgets.Edges(top, widgets.Column(0, widgets.Gap(8), r.status), nil, nil, widgets.Card(r.results)), r.apply)
	r.preview()
	find.take()
}

func (r *replacer) preview() {
	r.plan, r.skipped = nil, 0
	r.apply.Disable()
	if r.asked.Find == "" {
		r.looking.Stop()
		r.instead(icons.Replace, i18n.T("replace.empty"), i18n.T("replace.empty_help"))
		return
	}
	asked := r.asked
	lookThrough(r.survey, func(ctx context.Context, ids []string, progress shell.Progress) (*revise.Plan, error) {
		return revise.Preview(ctx, r.Desk.Catalog, ids, asked, changesListed, progress)
	}, func(plan *revise.Plan) {
		if plan.Values == 0 {
			r.instead(icons.Search, plan.String(), i18n.T("replace.none_help"))
			return
		}
		r.list.Release()
		r.plan, r.changes = plan, plan.Changes
		widgets.SetContent(r.results, r.list)
		r.list.SetCount(len(r.changes))
		r.sumUp()
	})
}

func (r *replacer) sumUp() {
	text := r.plan.String()
	if len(r.changes) < r.plan.Values {
		text += " " + i18n.T("replace.listed", i18n.Count(len(r.changes)))
	}
	if r.skipped > 0 {
		text += " " + i18n.T("replace.unticked", i18n.Count(r.skipped))
	}
	r.status.SetText(text)
	enable(r.apply, r.skipped < r.plan.Values)
}

func enable(button *widget.Button, on bool) {
	if on {
		button.Enable()
	} else {
		button.Disable()
	}
}

func (r *replacer) toggle(index int) {
	if r.plan == nil {
		return
	}
	change := &r.plan.Changes[index]
	if change.Skip = !change.Skip; change.Skip {
		r.skipped++
	} else {
		r.skipped--
	}
	r.list.Rebind()
	r.sumUp()
}

func (r *replacer) newCell() widgets.Cell {
	at := -1
	box := newTick(r.Host, i18n.T("replace.tick"), func() { r.toggle(at) })
	title, where, before, after := widgets.Body.Line(""), widgets.Caption.Line(""), widgets.Body.Line(""), widgets.Body.Line("")
	record := widgets.Row(10, widgets.Row(2, box.Press, widgets.Sized(220, 0, middle(widgets.Column(0, title, where)))), widgets.Gap(0))
	arrow := widgets.Pad(0, 8, widgets.NewIcon(icons.ArrowRight, look.Muted, 16))
	return widgets.Cell{
		Content: widgets.Edges(nil, nil, record, widgets.Gap(12), widgets.Columns(0, before, widgets.Edges(nil, nil, arrow, nil, after))),
		Hint:    func(index int) string { return r.changes[index].Before },
		Bind: func(index int) {
			if at = index; index < 0 {
				return
			}
			change := r.changes[index]
			box.set(!change.Skip)
			title.SetText(change.Title)
			where.SetText(property.Label(change.Property) + " · " + change.ID)
			old, fresh := difference(change.Before, change.After)
			before.SetMarked(old.Value, old.Marks...)
			switch {
			case change.Skip:
				after.SetText(i18n.T("replace.stays"))
			case change.After == "":
				after.SetText(i18n.T("replace.removed"))
			default:
				after.SetMarked(fresh.Value, fresh.Marks...)
			}
		},
	}
}

// difference marks what two texts do not share at either end, and cuts long ones round that.
func difference(before, after string) (old, fresh search.Match) {
	const shown = 48
	start, end, shorter := 0, 0, min(len(before), len(after))
	for start < shorter && before[start] == after[start] {
		start++
	}
	for start > 0 && start < shorter && !utf8.RuneStart(before[start]) {
		start--
	}
	for end < shorter-start && before[len(before)-1-end] == after[len(after)-1-end] {
		end++
	}
	for end > 0 && !utf8.RuneStart(before[len(before)-end]) {
		end--
	}
	mark := func(text string) search.Match {
		return search.Match{Value: text, Marks: []search.Mark{{Start: start, End: len(text) - end}}}.Near(shown)
	}
	return mark(before), mark(after)
}

func (r *replacer) replace() {
	s, plan := r.Session, r.plan
	r.leave()
	shell.RunJob(s, i18n.T("replace.job"), func(ctx context.Context, progress shell.Progress) (revise.Outcome, error) {
		return plan.Apply(ctx, s.Desk.Catalog, progress)
	}, func(o revise.Outcome) { announce(s, o.String(), o.Values, o.Warnings()) })
}
