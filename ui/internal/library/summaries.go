package library

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

const (
	pageLength = 60
	// pagesHeld bounds the memory of a long scroll. It is far more than a screen shows.
	pagesHeld = 32
)

// summaries reads what the cells show a page at a time, so that no cell waits for the catalogue.
type summaries struct {
	session *shell.Session
	arrived func()
	loading shell.Latest
	ctx     context.Context
	ids     []string
	// known stays through a reload, so that cells do not blink.
	known map[string]object.Summary
	asked map[int]bool
}

func newSummaries(s *shell.Session, arrived func()) *summaries {
	return &summaries{session: s, arrived: arrived, known: map[string]object.Summary{}}
}

func (c *summaries) reset(ids []string) {
	c.ids, c.asked, c.ctx = ids, map[int]bool{}, c.loading.Next(c.session)
}

func (c *summaries) get(index int) (object.Summary, bool) {
	if page := index / pageLength; !c.asked[page] {
		if len(c.known) > pagesHeld*pageLength {
			clear(c.known)
			clear(c.asked)
		}
		c.asked[page] = true
		ids := c.ids[page*pageLength : min((page+1)*pageLength, len(c.ids))]
		shell.Load(c.ctx, c.session, func(ctx context.Context) ([]object.Summary, error) {
			return object.Summaries(ctx, c.session.Desk.Catalog, ids...)
		}, func(all []object.Summary) {
			for _, summary := range all {
				c.known[summary.ID] = summary
			}
			c.arrived()
		})
	}
	summary, ok := c.known[c.ids[index]]
	return summary, ok
}
