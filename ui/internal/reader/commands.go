package reader

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

const zoomStep = 1.5

// State implements shell.Screen.
func (r *Screen) State() shell.State {
	state := shell.State{Route: shell.To(r.target), Title: r.book.Object.Title, Page: -1, Commands: shell.Handlers{}}
	if r.book.Object.ID != "" {
		state.Objects = []string{r.book.Object.ID}
	}
	if len(r.pages) > 0 {
		state.Route, state.Page, state.Status, state.Immersive = shell.To(r.place()), r.current, r.status(), r.immersive
		r.pagingCommands(state.Commands)
		r.quotingCommands(state.Commands)
		if r.mode != overview {
			r.pictureCommands(state.Commands)
		}
		state.Checked = r.checked()
		r.text.offer(&state)
		r.noteCommands(&state)
		r.rebound.offer(&state)
		r.hits.offer(&state)
	}
	state.Route.Filter = r.hits.request
	r.toolbar.update(state)
	return state
}

// place is the current page, with the selected detail if there is one.
func (r *Screen) place() granule.Target {
	page, selection := r.current, r.viewer.Selection()
	if r.mode == overview {
		selection = viewer.Selection{}
	}
	if !selection.Region.Empty() {
		page = r.shown[selection.Page]
	}
	return granule.Target{Object: r.book.Object.ID, Binding: r.book.Binding, Direct: r.pages[page].Direct, Region: selection.Region, View: r.viewOf(page)}
}

func (r *Screen) status() string {
	o := r.book.Object
	switch {
	case r.viewer.Selecting:
		return i18n.T("reader.drag_to_select")
	case r.viewer.Pointing:
		return i18n.T("study.point_for_note")
	case r.immersive:
		return i18n.T("reader.leave_reading_mode", i18n.Str("Title", o.Title))
	case r.current >= len(r.book.Pages) && r.book.Binding != binding.Canonical:
		return i18n.T("study.not_in_binding", i18n.Str("Binding", r.book.Binding))
	case r.current >= len(r.book.Pages):
		return i18n.T("reader.loose_page")
	case transport.Unreachable(r.viewer.Degraded()):
		return i18n.T("reader.sharper_online")
	case r.viewer.Degraded() != nil:
		return i18n.Describe(i18n.Wrap(r.viewer.Degraded(), "reader.not_sharp"))
	}
	return r.credit()
}

func (r *Screen) checked() []shell.Command {
	checked := []shell.Command{[]shell.Command{single: shell.SinglePage, openings: shell.Opening, overview: shell.Overview}[r.mode]}
	for command, on := range map[shell.Command]bool{
		shell.SelectRegion: r.viewer.Selecting, shell.Mirror: r.viewer.Mirrored(), shell.Invert: r.viewer.Tone().Invert,
		shell.Grey: r.viewer.Tone().Grey, shell.Adjust: r.adjust.open, shell.ReadingMode: r.immersive,
		shell.ShowFilmstrip: !r.session.Settings.HideFilmstrip,
	} {
		if on {
			checked = append(checked, command)
		}
	}
	return checked
}

func (r *Screen) toggle(flag *bool) func() {
	return func() {
		*flag = !*flag
		r.arrange()
	}
}

func (r *Screen) pagingCommands(h shell.Handlers) {
	h[shell.ReadingMode] = func() {
		r.text.typist.finish()
		r.text.opened = r.text.opened && r.immersive
		r.toggle(&r.immersive)()
		r.remark()
	}
	if len(r.pages) < 2 {
		return
	}
	h[shell.ShowFilmstrip] = r.toggle(&r.session.Settings.HideFilmstrip)
	h[shell.SinglePage] = func() { r.setMode(single) }
	h[shell.Opening] = func() { r.setMode(openings) }
	h[shell.Overview] = func() { r.setMode(overview) }
	h[shell.GoToPage] = func() {
		r.immersive = false
		r.arrange()
		r.toolbar.page.Take()
	}
	h[shell.LabelPages] = func() {
		chosen := r.overview.Selected()
		if r.mode != overview || len(chosen) < 2 {
			chosen = []int{0, len(r.book.Pages) - 1}
		}
		tasks.LabelPages(r.session, r.book, chosen[0], chosen[len(chosen)-1])
	}
	if r.mode == overview {
		h[shell.SelectAll] = r.overview.SelectAll
		return
	}
	// They stay in the menu at either end of the book, since changing the menu would slow a turn.
	h[shell.NextPage] = func() { r.turnTo(r.neighbour(1)) }
	h[shell.PreviousPage] = func() { r.turnTo(r.neighbour(-1)) }
	h[shell.FirstPage] = func() { r.turnTo(0) }
	h[shell.LastPage] = func() { r.turnTo(len(r.pages) - 1) }
	if r.paired() && r.current < len(r.book.Pages) {
		h[shell.ShiftPairing] = r.shiftPairing
	}
}

// shiftPairing takes back a shift in sight, or else makes one at the opening's first page.
func (r *Screen) shiftPairing() {
	book, at := r.book, slices.Min(r.shown)
	if i := slices.IndexFunc(r.shown, func(page int) bool { return r.pages[page].Shifted }); i >= 0 {
		at = r.shown[i]
	}
	r.session.Edit(func(ctx context.Context) error {
		return binding.Shift(ctx, r.session.Desk.Catalog, book, at)
	}, r.session.Announce(i18n.T("reader.shifted")))
}

func (r *Screen) pictureCommands(h shell.Handlers) {
	v := r.viewer
	retone := func(change func(*viewport.Tone)) func() {
		return func() {
			tone := v.Tone()
			change(&tone)
			v.SetTone(tone)
		}
	}
	h[shell.ZoomIn] = func() { v.Zoom(zoomStep) }
	h[shell.ZoomOut] = func() { v.Zoom(1 / zoomStep) }
	h[shell.ZoomFit] = v.Fit
	h[shell.RotateRight] = func() { v.Turn(1) }
	h[shell.RotateLeft] = func() { v.Turn(-1) }
	h[shell.Mirror] = v.Mirror
	h[shell.Invert] = retone(func(t *viewport.Tone) { t.Invert = !t.Invert })
	h[shell.Grey] = retone(func(t *viewport.Tone) { t.Grey = !t.Grey })
	h[shell.Adjust] = r.toggle(&r.adjust.open)
	h[shell.ResetView] = v.Reset
	h[shell.SelectRegion] = r.toggle(&v.Selecting)
	if views := len(r.pages[r.current].Views); views > 1 {
		h[shell.NextView] = func() { r.chooseView((r.viewOf(r.current) + 1) % views) }
	}
}

func (r *Screen) chooseView(view int) {
	r.view = view
	r.show(false)
}

func (r *Screen) quotingCommands(h shell.Handlers) {
	s := r.session
	draft := func() quotation.Quotation {
		place := r.place()
		return quotation.New(r.book, r.pages[r.indexOf(place.Direct)], place.View, place.Region)
	}
	h[shell.Quote] = func() { tasks.Quote(s, r.book, draft()) }
	h[shell.SaveImage] = func() { tasks.SaveImage(s, draft()) }
	h[shell.CopyCitation] = func() { tasks.CopyCitation(s, r.place()) }
	h[shell.CopyReference] = func() { tasks.Copy(s, draft().Reference) }
	h[shell.CopyLink] = func() { tasks.Copy(s, draft().Link().String()) }
}
