package comparison

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Sheets is the screen that shows conjoint pages together, as they lay before folding.
type Sheets struct {
	session *shell.Session
	target  granule.Target // the page to start at, and later the one on show
	settled bool           // the binding has been chosen, by a person or for them
	loading shell.Latest
	unfolded

	current int
	inner   bool
	shown   []collation.Placed // in the viewer, from the left

	viewer  *viewer.Viewer
	strip   *widgets.Grid
	bar     *sheetBar
	whole   fyne.CanvasObject
	middle  *fyne.Container
	content *fyne.Container
}

type unfolded struct {
	all []binding.Info
	volume
	sheets []collation.Sheet // none, unless some leaves are conjoint
}

func newSheets(s *shell.Session, target granule.Target) *Sheets {
	v := &Sheets{session: s, target: target, middle: container.NewStack()}
	v.viewer = viewer.New(s.Host, widgets.Card(widgets.Pad(3, 3, s.Button(shell.Quote, icons.Quote))))
	v.viewer.OnChanged = s.Frame.ScreenChanged
	v.viewer.OnMenu = func(at fyne.Position) { s.Frame.ShowMenu(at, shell.Open, shell.Quote, shell.CopyReference) }
	v.viewer.Explain = func(err error) viewer.Absence {
		return viewer.Absence{Icon: icons.Warning, Reason: i18n.Describe(err), Verb: i18n.T("button.retry"), Action: v.viewer.Retry}
	}
	v.bar, v.strip = newSheetBar(v), v.newStrip()
	v.whole = widgets.Edges(nil, stripBar(v.strip), nil, nil, v.viewer)
	v.content = widgets.Edges(v.bar.content, nil, nil, nil, v.middle)
	v.Reload()
	return v
}

// Content implements shell.Screen.
func (v *Sheets) Content() fyne.CanvasObject { return v.content }

// Viewer is the widget that shows the sheet.
func (v *Sheets) Viewer() *viewer.Viewer { return v.viewer }

// Close implements shell.Screen.
func (v *Sheets) Close() {
	v.loading.Stop()
	v.strip.Release()
	v.session.Start(v.viewer.Close())
}

// Reload implements shell.Screen.
func (v *Sheets) Reload() {
	desk, target, settled := v.session.Desk, v.place(), v.settled
	v.target = target
	shell.Try(v.loading.Next(v.session), v.session, func(ctx context.Context) (unfolded, error) { return unfold(ctx, desk, target, settled) }, v.take)
}

// unfold passes from the canonical binding, which knows no conjoints, to one that does, unless that is settled.
func unfold(ctx context.Context, desk *clients.Desk, target granule.Target, settled bool) (u unfolded, err error) {
	if u.all, err = binding.All(ctx, desk.Catalog, target.Object); err != nil {
		return u, err
	}
	names := []string{target.Binding}
	for _, info := range u.all {
		if !settled && target.Binding == binding.Canonical {
			names = append(names, info.Name)
		}
	}
	for i, name := range names {
		book, err := importer.Load(ctx, desk, target.Object, name)
		if err != nil {
			return u, err
		}
		if slices.ContainsFunc(book.Model.Leaves, func(l collation.Leaf) bool { return l.Conjoint != 0 }) {
			return unfolded{u.all, newVolume(book), book.Model.Sheets()}, nil
		}
		if i == 0 {
			u.volume = newVolume(book)
		}
	}
	return u, nil
}

func (v *Sheets) take(u unfolded, err error) {
	s := v.session
	defer s.Frame.ScreenChanged()
	if err == nil {
		v.target.Binding = u.Binding
	}
	before := v.shown
	v.unfolded, v.settled, v.shown = u, true, nil
	v.bar.choice.Set(u.all, v.target.Binding)
	v.strip.Reversed = u.Model.RightToLeft
	v.strip.SetCount(len(u.sheets))
	switch {
	case err != nil:
		widgets.SetContent(v.middle, widgets.Empty(icons.Missing, i18n.T("reader.cannot_open"), i18n.Describe(err), s.Button(shell.GoLibrary, icons.Library)))
	case len(u.sheets) == 0:
		widgets.SetContent(v.middle, widgets.Empty(icons.Opening, i18n.T("sheets.none"), i18n.T("sheets.none_help"), s.Button(shell.OpenBench, icons.Codex)))
	default:
		widgets.SetContent(v.middle, v.whole)
		v.viewer.Retry()
		v.shown = before
		v.arrive(v.target.Direct)
	}
}

func face(sheet collation.Sheet, inner bool) [2]collation.Placed {
	if inner {
		return sheet.Inner
	}
	return sheet.Outer
}

// arrive shows the face of the sheet that has this page, or else stays as near as it can.
func (v *Sheets) arrive(direct string) {
	v.current = min(v.current, len(v.sheets)-1)
	for i, sheet := range v.sheets {
		for _, inner := range []bool{false, true} {
			if halves := face(sheet, inner); direct != "" && (v.pageOf(halves[0]).Direct == direct || v.pageOf(halves[1]).Direct == direct) {
				v.current, v.inner = i, inner
			}
		}
	}
	v.show(direct)
}

// show gives the viewer the present face, with this page as its current one if it is there.
func (v *Sheets) show(direct string) {
	ahead := []viewer.Spread{v.spread(v.halves(v.current, !v.inner))}
	if v.current+1 < len(v.sheets) {
		ahead = append(ahead, v.spread(v.halves(v.current+1, v.inner)))
	}
	before := v.shown
	v.shown = v.halves(v.current, v.inner)
	spread := v.spread(v.shown)
	spread.Current = max(slices.IndexFunc(v.shown, func(p collation.Placed) bool { return v.pageOf(p).Direct == direct }), 0)
	if slices.Equal(before, v.shown) {
		v.viewer.Replace(spread, ahead...)
	} else {
		v.viewer.Open(spread, ahead...)
	}
	v.strip.Select(v.current)
	v.strip.Reveal(v.current)
	v.strip.Rebind()
	v.session.Frame.ScreenChanged()
}

// halves gives both pages of a face, or the one of a singleton.
func (v *Sheets) halves(sheet int, inner bool) []collation.Placed {
	both := face(v.sheets[sheet], inner)
	return slices.DeleteFunc(both[:], func(p collation.Placed) bool { return p.Leaf == 0 })
}

func (v *Sheets) turnTo(sheet int, inner bool) {
	if sheet >= 0 && sheet < len(v.sheets) {
		v.current, v.inner = sheet, inner
		v.show("")
	}
}

func (v *Sheets) step(by int) { v.turnTo(v.current+by, v.inner) }

// leafOn goes through every face in turn: outer, inner, and the next sheet's outer.
func (v *Sheets) leafOn(by int) {
	at := 2*v.current + by
	if v.inner {
		at++
	}
	if at >= 0 {
		v.turnTo(at/2, at%2 == 1)
	}
}

// rightwards is the step that the right-hand arrow takes.
func (v *Sheets) rightwards() int {
	if v.Model.RightToLeft {
		return -1
	}
	return 1
}

// Key implements shell.Screen.
func (v *Sheets) Key(key fyne.KeyName) {
	if len(v.sheets) == 0 {
		return
	}
	switch key {
	case fyne.KeyRight:
		v.step(v.rightwards())
	case fyne.KeyLeft:
		v.step(-v.rightwards())
	case fyne.KeyUp, fyne.KeyDown:
		v.turnTo(v.current, !v.inner)
	case fyne.KeySpace, fyne.KeyPageDown:
		v.leafOn(1)
	case fyne.KeyBackspace, fyne.KeyPageUp:
		v.leafOn(-1)
	case fyne.KeyHome:
		v.turnTo(0, v.inner)
	case fyne.KeyEnd:
		v.turnTo(len(v.sheets)-1, v.inner)
	case fyne.KeyReturn, fyne.KeyEnter:
		v.session.Frame.Run(shell.Open)
	case fyne.KeyEscape:
		v.viewer.Selecting = false
		v.viewer.Select(viewer.Selection{})
	}
}
