package bench

import (
	"errors"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// formulaBar shows the collation formula, and builds the structure from one that is typed.
type formulaBar struct {
	bench   *Screen
	content *fyne.Container
	entry   *widgets.Entry
	style   collation.Style
	styles  [2]*widgets.Press
	written string // the formula that was last put in the entry

	fault        *fyne.Container
	place, cause *widgets.Line
}

func newFormulaBar(b *Screen) *formulaBar {
	s := b.session
	f := &formulaBar{bench: b, place: widgets.Body.Line(""), cause: widgets.Body.In(theme.ColorNameError).Line("")}
	f.entry = widgets.NewEntry(s.Host, "", i18n.T("bench.formula_placeholder"))
	f.entry.OnSubmitted = f.build
	f.entry.OnChanged = func(string) { f.showFault(nil) }
	styles := widgets.Row(2, widgets.Gap(4))
	for style, name := range [2]struct{ sample, hint string }{
		collation.VisColl: {"1(8)", i18n.T("bench.style_viscoll")}, collation.Superscript: {"1⁸", i18n.T("bench.style_superscript")},
	} {
		f.styles[style] = widgets.NewPress(s.Host, widgets.Sized(40, 0, widgets.Body.Centred().Text(name.sample)), func() {
			f.style = collation.Style(style)
			f.write()
		})
		f.styles[style].Hint = name.hint
		styles.Add(f.styles[style])
	}
	f.fault = widgets.Pad(0, 8, widgets.Column(1, f.place, f.cause))
	f.fault.Hide()
	label := container.NewVBox(widgets.Sized(0, f.entry.MinSize().Height, widgets.Row(0, widgets.Quiet.Text(i18n.T("bench.formula")), widgets.Gap(10))))
	f.content = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(6, cardGap,
		widgets.Edges(nil, nil, label, nil, widgets.Column(5, widgets.Edges(nil, nil, nil, styles, f.entry), f.fault))))
	return f
}

// update leaves what a person is typing alone, as long as the structure is the same.
func (f *formulaBar) update() {
	if f.bench.model.Formula(f.style) != f.written || f.written == "" && f.entry.Text == "" {
		f.write()
	}
}

func (f *formulaBar) write() {
	f.written, f.entry.CursorColumn = f.bench.model.Formula(f.style), 0
	f.entry.SetText(f.written)
	for style, button := range f.styles {
		button.SetState(collation.Style(style) == f.style, true)
	}
}

func (f *formulaBar) build(text string) {
	b := f.bench
	if b.past != nil {
		f.write()
		return
	}
	if text != f.written {
		err := b.try(step{i18n.M("bench.step.formula", i18n.Str("Formula", strings.TrimSpace(text))),
			func(m collation.Model) (collation.Model, error) { return m.WithFormula(text) }})
		if err != nil {
			f.showFault(err)
			return
		}
	}
	if !b.session.InDialog() {
		b.session.Window.Canvas().Unfocus()
		f.write()
	}
}

// showFault repeats the formula with the faulty place marked, and puts the cursor there.
func (f *formulaBar) showFault(err error) {
	if err == nil && !f.fault.Visible() {
		return
	}
	var fault *collation.FormulaError
	placed := errors.As(err, &fault)
	if placed {
		typed := []rune(f.entry.Text)
		at := min(max(fault.At, 0), len(typed))
		f.place.SetMarked(markAt(typed, at))
		f.entry.CursorColumn, err = at, fault.Cause
		f.entry.Refresh()
	}
	if err != nil {
		f.cause.SetText(i18n.Describe(err))
	}
	widgets.SetVisible(f.place, placed)
	widgets.SetVisible(f.fault, err != nil)
	f.content.Refresh()
	f.bench.arrange()
}

// markAt gives the stretch of a formula round a character, with the word that begins there marked.
func markAt(typed []rune, at int) (string, search.Mark) {
	const context = 40
	before, rest := string(typed[max(at-context, 0):at]), string(typed[at:])
	if at > context {
		before = "…" + before
	}
	if strings.TrimSpace(rest) == "" {
		rest = "…"
	}
	_, first := utf8.DecodeRuneInString(rest)
	length := first + strings.IndexAny(rest[first:]+" ", " ,;()")
	return before + rest, search.Mark{Start: len(before), End: len(before) + length}
}
