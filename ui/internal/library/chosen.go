package library

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// namedAtOnce is the largest selection whose ids are listed on the UI thread.
const namedAtOnce = 2000

// chosen is the selected objects.
type chosen struct {
	count   int
	ids     []string // nil for the moment in which those of a large selection are being listed
	version int
	naming  shell.Latest
}

func (c *chosen) set(count int, ids []string) {
	c.naming.Stop()
	c.count, c.ids = count, ids
	c.version++
}

func idsOf(results *search.Results, spans widgets.Spans) []string {
	ids := make([]string, 0, spans.Len())
	for position := range spans.All() {
		ids = append(ids, results.ID(position))
	}
	return ids
}

// selected follows a person's choice in the grid.
func (l *Screen) selected() {
	s, results, spans := l.session, l.results, l.grid.SelectedSpans()
	s.Hint("") // the status line has the count to tell
	if l.chosen.set(spans.Len(), nil); l.chosen.count <= namedAtOnce {
		l.chosen.ids = idsOf(results, spans)
	} else {
		shell.Load(l.chosen.naming.Next(s), s, func(context.Context) ([]string, error) { return idsOf(results, spans), nil }, func(ids []string) {
			l.chosen.ids = ids
			s.Frame.ScreenChanged()
		})
	}
	s.Frame.ScreenChanged()
}

// carrySelection finds the selected objects among new results, off the UI thread, and then shows those.
func (l *Screen) carrySelection(ctx context.Context, found listing) {
	before, results, spans := l.chosen, l.results, l.grid.SelectedSpans()
	if before.count+len(before.ids) == 0 {
		l.take(found, nil, nil)
		return
	}
	var ids []string
	shell.Load(ctx, l.session, func(context.Context) (carried widgets.Spans, _ error) {
		if before.ids == nil {
			before.ids = idsOf(results, spans)
		}
		carried = positionsOf(found.results, before.ids)
		ids = idsOf(found.results, carried)
		return carried, nil
	}, func(carried widgets.Spans) {
		if l.chosen.version != before.version {
			l.carrySelection(ctx, found)
			return
		}
		l.take(found, carried, ids)
	})
}

func positionsOf(results *search.Results, ids []string) (spans widgets.Spans) {
	wanted := make(map[string]bool, len(ids))
	for _, id := range ids {
		wanted[id] = true
	}
	for position, missing := 0, len(wanted); position < results.Len() && missing > 0; position++ {
		if wanted[results.ID(position)] {
			spans = spans.Append(position)
			missing--
		}
	}
	return spans
}
