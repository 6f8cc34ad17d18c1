package shelf

import (
	"context"
	"sync"
)

// Locks lets one writer at a time into each folder. The zero value works.
type Locks struct{ held sync.Map }

// Lock waits its turn for a folder.
func (l *Locks) Lock(ctx context.Context, f Folder) (unlock func(), err error) {
	mine := make(chan struct{})
	for ctx.Err() == nil {
		theirs, taken := l.held.LoadOrStore(f, mine)
		if !taken {
			return func() {
				l.held.Delete(f)
				close(mine)
			}, nil
		}
		select {
		case <-theirs.(chan struct{}):
		case <-ctx.Done():
		}
	}
	return nil, ctx.Err()
}
