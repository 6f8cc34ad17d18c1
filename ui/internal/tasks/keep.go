package tasks

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/kept"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/clients/keeper"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Keep shows what keeping these objects offline would fetch, and then does so as a job.
func Keep(s *shell.Session, ids []string) {
	ctx, cancel := context.WithCancel(s.Context())
	size := gallery.Reading
	choices := map[gallery.Size]*sizeChoice{}
	choose := func(chosen gallery.Size) {
		size = chosen
		for each, choice := range choices {
			choice.mark(each == chosen)
		}
	}
	choices[gallery.Reading] = newSizeChoice(s, i18n.T("keep.reading"), i18n.T("keep.reading_help"), func() { choose(gallery.Reading) })
	choices[gallery.Full] = newSizeChoice(s, i18n.T("keep.full"), i18n.T("keep.full_help"), func() { choose(gallery.Full) })
	choose(size)
	summary := widgets.Quiet.Line(i18n.T("keep.counting"))
	start := widgets.Primary(i18n.T("keep.verb"), icons.Download, func() {
		s.CloseDialog()
		KeepNow(s, ids, size)
	})
	dialog := s.ShowDialog(i18n.T("keep.title"), 500,
		widgets.Column(8, summary, choices[gallery.Reading].press, choices[gallery.Full].press), s.CancelButton(), start)
	dialog.OnClosed = cancel
	dialog.OnKey = func(key fyne.KeyName) {
		switch key {
		case fyne.KeyUp:
			choose(gallery.Reading)
		case fyne.KeyDown:
			choose(gallery.Full)
		case fyne.KeyReturn:
			start.OnTapped()
		}
	}
	shell.Try(ctx, s, func(ctx context.Context) (*keeper.Plan, error) { return keeper.NewPlan(ctx, s.Desk, ids...) }, func(plan *keeper.Plan, err error) {
		switch {
		case err != nil:
			dialog.Fail(err)
		case plan.RemotePages() == 0 && plan.Unfetched() != nil:
			dialog.Fail(plan.Unfetched())
		case plan.RemotePages() == 0:
			dialog.Close()
			s.Say(i18n.T("keep.all_local"))
		default:
			summary.SetText(i18n.T("keep.pages", i18n.Count(plan.RemotePages())))
			for each, choice := range choices {
				shell.Try(ctx, s, func(ctx context.Context) (int64, error) { return plan.Estimate(ctx, each) }, choice.showEstimate)
			}
		}
	})
}

// sizeChoice is one size to keep, with what it would cost.
type sizeChoice struct {
	press    *widgets.Press
	tick     *widgets.Icon
	estimate *widgets.Line
}

func newSizeChoice(s *shell.Session, name, help string, chosen func()) *sizeChoice {
	right := widgets.Strong
	right.Align = fyne.TextAlignTrailing
	c := &sizeChoice{tick: widgets.NewIcon("", theme.ColorNamePrimary, 18), estimate: right.Line("…")}
	c.press = widgets.NewPress(s.Host, widgets.Pad(9, 10, container.NewBorder(nil, nil, widgets.Sized(24, 0, c.tick), widgets.Sized(130, 0, c.estimate),
		widgets.Column(1, widgets.Strong.Line(name), widgets.Caption.Line(help)))), chosen)
	return c
}

func (c *sizeChoice) mark(chosen bool) {
	c.press.SetState(chosen, true)
	c.tick.Set(map[bool]icons.Name{true: icons.Check}[chosen], theme.ColorNamePrimary)
}

func (c *sizeChoice) showEstimate(bytes int64, err error) {
	switch {
	case err != nil:
		c.estimate.SetText(i18n.T("keep.size_unknown"))
	case bytes == 0:
		c.estimate.SetText(i18n.T("keep.already"))
	default:
		c.estimate.SetText(i18n.T("keep.about", i18n.Bytes("Size", bytes)))
	}
}

// KeepNow keeps objects offline as a job, going on from where an earlier one ended.
func KeepNow(s *shell.Session, ids []string, size gallery.Size) {
	shell.Load(s.Context(), s, func(ctx context.Context) (object.Object, error) { return object.Get(ctx, s.Desk.Catalog, ids[0]) }, func(first object.Object) {
		title := i18n.T("keep.job", i18n.Str("Title", first.Title))
		if len(ids) > 1 {
			title = i18n.T("keep.job_many", i18n.Count(len(ids)))
		}
		shell.RunJob(s, title, func(ctx context.Context, progress shell.Progress) (keeper.Result, error) {
			plan, err := keeper.NewPlan(ctx, s.Desk, ids...)
			if err != nil {
				return keeper.Result{}, err
			}
			return plan.Keep(ctx, size, progress)
		}, func(result keeper.Result) {
			notice := shell.Notice{Text: result.String(), Details: result.Warnings, Failed: result.Failed > 0}
			switch {
			case result.Failed > 0:
				notice.Verb, notice.Action = i18n.T("button.retry"), func() { KeepNow(s, ids, size) }
			case s.Frame.Route().Place != shell.Reader:
				notice.Verb, notice.Action = shell.Open.Label(), func() { s.Frame.Go(shell.ToObject(first.ID, first.Kind)) }
			}
			s.Frame.Notify(notice)
		})
	})
}

// OfferToResume mentions the books whose keeping broke off.
func OfferToResume(s *shell.Session) {
	shell.Load(s.Context(), s, func(ctx context.Context) ([]kept.State, error) { return kept.All(ctx, s.Desk.Catalog) }, func(states []kept.State) {
		if states = slices.DeleteFunc(states, func(state kept.State) bool { return state.Whole }); len(states) == 0 {
			return
		}
		s.Frame.Notify(shell.Notice{Text: i18n.T("keep.unfinished", i18n.Count(len(states))), Verb: i18n.T("keep.resume"), Action: func() {
			for _, state := range states {
				KeepNow(s, []string{state.Object}, gallery.Size(state.Size))
			}
		}})
	})
}

// Release deletes the offline copies of objects, after asking.
func Release(s *shell.Session, ids []string) {
	s.Confirm(i18n.T("keep.release_title"), i18n.T("keep.release_question"), i18n.T("keep.release_verb"), func() {
		shell.RunJob(s, i18n.T("keep.release_job"), func(ctx context.Context, _ shell.Progress) (int, error) {
			return keeper.Release(ctx, s.Desk, ids...)
		}, func(pages int) { s.Say(i18n.T("keep.released", i18n.Count(pages))) })
	})
}
