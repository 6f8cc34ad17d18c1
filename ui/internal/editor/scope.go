package editor

import (
	"context"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// scope is some objects to work on: the selected ones, or else those that a request finds.
type scope struct {
	name     string
	selected []string
	request  search.Request
}

func (sc scope) ids(ctx context.Context, c *catalog.Catalog) ([]string, error) {
	if len(sc.selected) > 0 {
		return sc.selected, nil
	}
	found, err := search.Run(ctx, c, sc.request)
	if err != nil {
		return nil, err
	}
	return found.IDs(), nil
}

// survey is a sheet that looks through many records while its settings change.
type survey struct {
	*sheet
	scope   scope
	looking shell.Latest
	status  *widgets.Line
	results *fyne.Container
}

// newSurvey also gives the control that chooses its scope.
func newSurvey(s *shell.Session, state shell.State, changed func()) (*survey, fyne.CanvasObject) {
	v := &survey{sheet: newSheet(s), status: widgets.Quiet.Line(""), results: container.NewStack()}
	v.onEnd = v.looking.Stop
	scopes := []scope{{name: i18n.T("revise.whole_library")}}
	filter := state.Route.Filter
	if filter.Narrows() || filter.Shelf() != (search.Request{}) {
		scopes = append(scopes, scope{name: i18n.T("revise.on_show"), request: filter})
	}
	chosen := len(scopes) - 1
	if len(state.Objects) > 0 {
		scopes = append(scopes, scope{name: i18n.T("revise.selected", i18n.Count(len(state.Objects))), selected: state.Objects})
	}
	if len(state.Objects) > 1 {
		chosen++
	}
	var names []string
	for _, sc := range scopes {
		names = append(names, sc.name)
	}
	v.scope = scopes[chosen]
	return v, labelled(i18n.T("revise.scope"), choice(names, chosen, func(index int) {
		v.scope = scopes[index]
		changed()
	}))
}

// instead shows a sentence in the place of results.
func (v *survey) instead(icon icons.Name, heading, explanation string) {
	v.status.SetText("")
	widgets.SetContent(v.results, widgets.Empty(icon, heading, explanation))
}

// lookThrough runs work on the scope's objects, after a pause in which more typing may overtake it.
func lookThrough[T any](v *survey, work func(context.Context, []string, shell.Progress) (T, error), done func(T)) {
	const pause = 200 * time.Millisecond
	ctx, among, ended := v.looking.Next(v.Session), v.scope, false
	v.status.SetText(i18n.T("revise.looking", i18n.Int("Percent", 0)))
	var told atomic.Int64
	progress := func(done, total int) {
		if percent := done * 20 / total * 5; told.Swap(int64(percent)) != int64(percent) {
			v.Post(func() {
				if ctx.Err() == nil && !ended {
					v.status.SetText(i18n.T("revise.looking", i18n.Int("Percent", percent)))
				}
			})
		}
	}
	shell.Try(ctx, v.Session, func(ctx context.Context) (none T, err error) {
		select {
		case <-ctx.Done():
			return none, ctx.Err()
		case <-time.After(pause):
		}
		ids, err := among.ids(ctx, v.Desk.Catalog)
		if err != nil {
			return none, err
		}
		return work(ctx, ids, progress)
	}, func(result T, err error) {
		if ended = true; err != nil {
			v.instead(icons.Warning, i18n.T("revise.cannot_look"), i18n.Describe(err))
			return
		}
		done(result)
	})
}

// tick is a check box for a list's cell, which unlike Fyne's leaves the keyboard to the list.
type tick struct {
	*widgets.Press
	mark *widgets.Icon
}

func newTick(host *widgets.Host, hint string, tapped func()) tick {
	const side = 18
	mark := widgets.NewIcon("", theme.ColorNamePrimary, side-4)
	t := tick{widgets.NewPress(host, widgets.Sized(34, 0, container.NewCenter(widgets.Outlined(side, widgets.Sized(side, side, mark)))), tapped), mark}
	t.Hint = hint
	return t
}

func (t tick) set(on bool) {
	if on {
		t.mark.Set(icons.Check, theme.ColorNamePrimary)
	} else {
		t.mark.Set("", theme.ColorNamePrimary)
	}
}

// listKey gives a key to a list, whose chosen item the space bar ticks.
func listKey(list *widgets.Grid, key fyne.KeyName, toggle func(index int)) {
	if chosen := list.Selected(); key == fyne.KeySpace && len(chosen) > 0 {
		toggle(chosen[0])
		return
	}
	list.Key(key)
}
