package mapper

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// ruleEditor is the dialog for one rule, with its results beside it.
type ruleEditor struct {
	session *shell.Session
	sample  *workshop.Sample
	rule    mapping.Rule // as typed, with the blanks that tidy removes
	fixed   bool         // it has a constant for its source
	open    []bool       // by step
	dialog  *widgets.Dialog
	confirm func()

	form, results *fyne.Container
	formScroll    *container.Scroll
	resultScroll  *container.Scroll
	trying        shell.Latest
	listing       [2]shell.Latest  // of the values for the table and for the concepts
	first         []*widgets.Entry // the entries of the step being built
}

func (m *screen) newRule(field string) {
	rule := mapping.Rule{To: property.Description, From: []string{field}}
	if field != "" && len(m.outline.Rules[field]) == 0 {
		rule.To = property.Local(field)
	}
	m.showRule(i18n.T("mapper.new_rule_title"), rule, func(changed *mapping.Mapping, rule mapping.Rule) { m.lists.follows = workshop.Insert(changed, rule) })
}

func (m *screen) editRule(at int) {
	if !m.settled() {
		return
	}
	before := m.work.Mapping
	m.showRule(i18n.T("mapper.rule_title", i18n.Int("Number", at+1)), before.Clone().Rules[at], func(changed *mapping.Mapping, rule mapping.Rule) {
		*changed = before.Clone() // the catalogue may have brought another one meanwhile
		changed.Rules[at] = rule
	})
}

func (m *screen) showRule(title string, rule mapping.Rule, put func(*mapping.Mapping, mapping.Rule)) {
	if m.sample == nil {
		return
	}
	s := m.session
	e := &ruleEditor{session: s, sample: m.sample, rule: rule, fixed: rule.Constant != "", form: widgets.Column(10), results: widgets.Column(10)}
	for _, step := range steps() {
		e.open = append(e.open, step.used(rule))
	}
	var checking shell.Latest
	e.confirm = func() {
		rule, err := e.tidy()
		shell.Try(checking.Next(s), s, func(context.Context) (mapping.Rule, error) { return rule, cmp.Or(err, e.sample.Check(rule)) }, func(rule mapping.Rule, err error) {
			if e.dialog.Finish(err); err == nil {
				m.edit(func(changed *mapping.Mapping) { put(changed, rule) })
			}
		})
	}
	e.formScroll, e.resultScroll = container.NewVScroll(before(widgets.Gap(8), e.form)), container.NewVScroll(widgets.Pad(12, 14, e.results))
	body := widgets.Edges(nil, nil, nil, widgets.Row(0, widgets.Gap(4), widgets.Sized(320, 0, widgets.Card(e.resultScroll))), shrinking(e.formScroll))
	height := min(max(s.Window.Canvas().Size().Height-230, 200), 720)
	e.dialog = s.ShowDialog(title, 980, widgets.Sized(0, height, body), s.CancelButton(), widgets.Primary(i18n.T("mapper.ok"), "", e.confirm))
	e.dialog.OnClosed = func() {
		for _, load := range []*shell.Latest{&checking, &e.trying, &e.listing[0], &e.listing[1]} {
			load.Stop()
		}
	}
	e.build(-1)
}

// tidy is the rule without what has been left blank.
func (e *ruleEditor) tidy() (mapping.Rule, error) {
	r := mapping.Mapping{Rules: []mapping.Rule{e.rule}}.Clone().Rules[0]
	blank := func(name string) bool { return strings.TrimSpace(name) == "" }
	r.From, r.Range = slices.DeleteFunc(r.From, blank), slices.DeleteFunc(r.Range, blank)
	if e.fixed {
		r.From = nil
	} else {
		r.Constant = ""
	}
	if r.When != nil && blank(r.When.Field) {
		r.When = nil
	}
	if r.Pattern == "" {
		r.Replace = nil
	}
	if len(r.From)+len(r.Range) == 0 && blank(r.Constant) {
		return r, i18n.Err("mapper.no_source")
	}
	return r, nil
}

// build lays the form out anew, and gives the keyboard to the step with this index, if any.
func (e *ruleEditor) build(focus int) {
	host := e.session.Host
	host.Window.Canvas().Unfocus()
	e.form.Objects = []fyne.CanvasObject{e.head(), e.sources()}
	var unused []fyne.CanvasObject
	var focused []*widgets.Entry
	var card fyne.CanvasObject
	for i, s := range steps() {
		if !e.open[i] {
			unused = append(unused, widgets.Button(s.name, "", func() {
				e.open[i] = true
				s.start(&e.rule)
				e.build(i)
			}))
			continue
		}
		e.first = nil
		remove := widgets.NewTool(host, icons.Close, i18n.T("mapper.remove_step"), func() {
			e.open[i] = false
			s.clear(&e.rule)
			e.build(-1)
		})
		e.form.Objects = append(e.form.Objects, widgets.Card(widgets.Pad(4, 10, widgets.Column(2, before(remove, widgets.Strong.Line(s.name)), s.form(e), widgets.Gap(4)))))
		if i == focus {
			focused, card = e.first, e.form.Objects[len(e.form.Objects)-1]
		}
	}
	if len(unused) > 0 {
		e.form.Objects = append(e.form.Objects, widgets.Field(i18n.T("mapper.add_step"), container.NewGridWithColumns(3, unused...)))
	}
	e.relayout()
	if card != nil {
		e.formScroll.ScrollToOffset(fyne.NewPos(0, max(card.Position().Y+min(card.Size().Height-e.formScroll.Size().Height, 0), 0)))
	}
	if len(focused) > 0 {
		focused[0].Take()
	}
	e.try()
}

func (e *ruleEditor) relayout() {
	e.formScroll.Refresh()
	e.formScroll.Refresh() // only now do the paragraphs know their heights
}

// try shows what the rule makes of the sample.
func (e *ruleEditor) try() {
	rule, incomplete := e.tidy()
	e.dialog.Fail(nil)
	shell.Try(e.trying.Next(e.session), e.session, func(ctx context.Context) (workshop.Trial, error) {
		if incomplete != nil {
			return workshop.Trial{}, incomplete
		}
		return e.sample.Try(ctx, rule)
	}, func(trial workshop.Trial, err error) {
		summary := widgets.Quiet.Paragraph(i18n.T("mapper.gave", i18n.Int("Gave", trial.Gave), i18n.Count(len(e.sample.Records))))
		if incomplete != nil {
			summary = widgets.Quiet.Paragraph(i18n.Describe(err))
		} else if err != nil {
			summary = widgets.Body.In(theme.ColorNameError).Paragraph(i18n.Describe(err))
		}
		e.results.Objects = []fyne.CanvasObject{widgets.Column(2, widgets.Strong.Line(i18n.T("mapper.results")), summary)}
		for _, example := range trial.Examples {
			shown := values(example.Read, example.Made)
			if len(example.Made) == 0 {
				shown.Add(widgets.Body.In(look.Muted).Line(i18n.T("mapper.nothing")))
			}
			e.results.Objects = append(e.results.Objects, widgets.Column(8, widgets.Rule(), shown))
		}
		e.resultScroll.Refresh()
		e.resultScroll.Refresh()
	})
}
