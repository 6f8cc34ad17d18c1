package mapper

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// step is one of the things that a rule can do.
type step struct {
	name         string
	used         func(mapping.Rule) bool
	detail       func(mapping.Rule) string // in the place of its name, in the list of rules; may be nil
	start, clear func(*mapping.Rule)
	form         func(*ruleEditor) fyne.CanvasObject
}

func (s step) summary(r mapping.Rule) string {
	if s.detail == nil {
		return s.name
	}
	return s.detail(r)
}

// steps lists them in the order in which they run.
func steps() []step {
	type rule = mapping.Rule
	return []step{{
		name: i18n.T("mapper.step_when"), used: func(r rule) bool { return r.When != nil }, form: (*ruleEditor).condition,
		detail: func(r rule) string { return i18n.T("mapper.when_field", i18n.Str("Field", r.When.Field)) },
		start:  func(r *rule) { r.When = &mapping.Condition{Field: cmp.Or(r.From...)} }, clear: func(r *rule) { r.When = nil },
	},
		flagStep(i18n.T("mapper.step_fallback"), i18n.T("mapper.fallback_help"), func(r *rule) *bool { return &r.Fallback }),
		flagStep(i18n.T("mapper.step_first"), i18n.T("mapper.first_help"), func(r *rule) *bool { return &r.First }),
		textStep(i18n.T("mapper.step_join"), i18n.T("mapper.join_help"), ", ", func(r *rule) *string { return &r.Join }),
		textStep(i18n.T("mapper.step_split"), i18n.T("mapper.split_help"), ";", func(r *rule) *string { return &r.Split }),
		{
			name: i18n.T("mapper.step_pattern"), used: func(r rule) bool { return r.Pattern != "" }, form: (*ruleEditor).pattern,
			start: func(*rule) {}, clear: func(r *rule) { r.Pattern, r.Replace = "", nil },
		}, {
			name: i18n.T("mapper.step_table"), used: func(r rule) bool { return len(r.Table) > 0 }, form: (*ruleEditor).table,
			start: func(*rule) {}, clear: func(r *rule) { r.Table = nil },
		}, {
			name: i18n.T("mapper.step_as"), used: func(r rule) bool { return r.As != "" }, form: (*ruleEditor).reading,
			detail: func(r rule) string { return readingName(r.As) },
			start:  func(r *rule) { r.As = mapping.AsDate }, clear: func(r *rule) { r.As = "" },
		}, {
			name: i18n.T("mapper.step_range"), used: func(r rule) bool { return cmp.Or(r.Range...) != "" }, form: (*ruleEditor).span,
			start: func(*rule) {}, clear: func(r *rule) { r.Range = nil },
		}, {
			name: i18n.T("mapper.step_concepts"), used: func(r rule) bool { return len(r.Concepts) > 0 }, form: (*ruleEditor).concepts,
			start: func(*rule) {}, clear: func(r *rule) { r.Concepts = nil },
		}, {
			name: i18n.T("mapper.step_lang"), used: func(r rule) bool { return r.Lang != "" }, form: (*ruleEditor).language,
			detail: func(r rule) string { return iso639.Name(r.Lang) },
			start:  func(r *rule) { r.Lang = i18n.Current() }, clear: func(r *rule) { r.Lang = "" },
		},
	}
}

func flagStep(name, help string, flag func(*mapping.Rule) *bool) step {
	return step{
		name: name, used: func(r mapping.Rule) bool { return *flag(&r) },
		start: func(r *mapping.Rule) { *flag(r) = true }, clear: func(r *mapping.Rule) { *flag(r) = false },
		form: func(*ruleEditor) fyne.CanvasObject { return widgets.Quiet.Paragraph(help) },
	}
}

// A line break and a tab cannot be typed in an entry, and so stand there as \n and \t.
var (
	escaped   = strings.NewReplacer("\n", `\n`, "\t", `\t`)
	unescaped = strings.NewReplacer(`\n`, "\n", `\t`, "\t")
)

func textStep(name, help, usual string, text func(*mapping.Rule) *string) step {
	return step{
		name: name, used: func(r mapping.Rule) bool { return *text(&r) != "" },
		detail: func(r mapping.Rule) string {
			return name + " " + i18n.T("mapper.quoted", i18n.Str("Text", escaped.Replace(*text(&r))))
		},
		start: func(r *mapping.Rule) { *text(r) = usual }, clear: func(r *mapping.Rule) { *text(r) = "" },
		form: func(e *ruleEditor) fyne.CanvasObject {
			entry := e.entry(escaped.Replace(*text(&e.rule)), "", func(typed string) { *text(&e.rule) = unescaped.Replace(typed) })
			return explained(entry, help)
		},
	}
}

func explained(control fyne.CanvasObject, help string) fyne.CanvasObject {
	return portions(10, []float32{0.25, 0.75}, control, widgets.Quiet.Paragraph(help))
}

// expression takes a regular expression, and says below it what is wrong with that.
func (e *ruleEditor) expression(into *string, placeholder string) fyne.CanvasObject {
	problem := widgets.Caption.In(theme.ColorNameError).Line("")
	problem.Hide()
	return widgets.Column(2, e.entry(*into, placeholder, func(text string) {
		*into = text
		err := workshop.CheckPattern(text)
		if err != nil {
			problem.SetText(i18n.Describe(err))
		}
		if problem.Visible() != (err != nil) {
			widgets.SetVisible(problem, err != nil)
			e.relayout()
		}
	}), problem)
}

func (e *ruleEditor) pattern() fyne.CanvasObject {
	r := &e.rule
	modes := map[bool]string{false: i18n.T("mapper.pattern_keep"), true: i18n.T("mapper.pattern_replace")}
	mode := choice([]bool{false, true}, r.Replace != nil, func(replace bool) string { return modes[replace] }, func(replace bool) {
		if r.Replace = nil; replace {
			r.Replace = new("")
		}
		e.build(-1)
	})
	pattern := e.expression(&r.Pattern, i18n.T("mapper.pattern_placeholder"))
	var rest fyne.CanvasObject = widgets.Quiet.Paragraph(i18n.T("mapper.pattern_help"))
	if r.Replace != nil {
		rest = e.text(r.Replace, i18n.T("mapper.replace_placeholder"))
	}
	return widgets.Column(6, pattern, portions(10, []float32{0.4, 0.6}, mode, rest))
}

func (e *ruleEditor) condition() fyne.CanvasObject {
	c := e.rule.When
	modes := map[bool]string{false: i18n.T("mapper.when_has"), true: i18n.T("mapper.when_lacks")}
	mode := choice([]bool{false, true}, c.Not, func(not bool) string { return modes[not] }, func(not bool) {
		c.Not = not
		e.try()
	})
	return widgets.Column(6, portions(10, []float32{0.65, 0.35}, e.field(&c.Field), mode),
		widgets.Field(i18n.T("mapper.when_equals"), e.text(&c.Equals, i18n.T("mapper.anything"))),
		widgets.Field(i18n.T("mapper.when_matches"), e.expression(&c.Matches, i18n.T("mapper.anything"))))
}

func (e *ruleEditor) reading() fyne.CanvasObject {
	readings := []mapping.Reading{mapping.AsDate, mapping.AsDateDayFirst, mapping.AsDateMonthFirst, mapping.AsLanguage, mapping.AsHTML}
	return choice(readings, e.rule.As, readingName, func(as mapping.Reading) {
		e.rule.As = as
		e.try()
	})
}

func (e *ruleEditor) span() fyne.CanvasObject {
	e.rule.Range = append(e.rule.Range, "", "")[:2]
	return widgets.Column(6, widgets.Quiet.Paragraph(i18n.T("mapper.range_help")), portions(10, []float32{0.5, 0.5},
		widgets.Field(i18n.T("mapper.range_first"), e.field(&e.rule.Range[0])), widgets.Field(i18n.T("mapper.range_last"), e.field(&e.rule.Range[1]))))
}

func (e *ruleEditor) language() fyne.CanvasObject {
	return explained(e.text(&e.rule.Lang, ""), i18n.T("mapper.lang_help"))
}
