package mapper

import (
	"context"
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// work is what a person has done on the screen. It outlives the screen, until it is applied or the catalogue closes.
type work struct {
	workshop.History
	collection string // as typed
	filter     string
	onRules    bool
	record     int
	job        *shell.Job // the latest that applied it
}

type workKey struct {
	session       *shell.Session
	file, dataset string
}

var unfinished sync.Map // of *work by workKey

func workAt(s *shell.Session, route shell.Route) *work {
	key := workKey{s, route.File, route.Dataset}
	w, known := unfinished.LoadOrStore(key, &work{})
	if !known {
		context.AfterFunc(s.Context(), func() { unfinished.Delete(key) })
	}
	return w.(*work)
}

// finish starts the work afresh, now that the catalogue has its result.
func (w *work) finish() { *w = work{} }

func (w *work) busy(s *shell.Session) bool { return slices.Contains(s.Jobs, w.job) }
