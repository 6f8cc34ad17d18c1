package reader

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/catalog/bookmark"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// bookmarker saves the page last read, one write at a time, so that the last one wins.
type bookmarker struct {
	session *shell.Session
	writing sync.Mutex
	waiting atomic.Pointer[granule.Target]
}

func (b *bookmarker) set(target granule.Target) {
	if b.waiting.Swap(&target) != nil {
		return
	}
	b.session.Start(func() {
		b.writing.Lock()
		defer b.writing.Unlock()
		latest := b.waiting.Swap(nil)
		// A lost bookmark is not worth interrupting a reader for.
		_ = bookmark.Set(context.WithoutCancel(b.session.Context()), b.session.Desk.Catalog, latest.Object, latest.Direct)
	})
}
