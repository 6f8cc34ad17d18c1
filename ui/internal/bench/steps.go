package bench

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// change may run off the UI thread, and more than once.
type change = func(collation.Model) (collation.Model, error)

// step is one change of a binding, and so one undo and one version.
type step struct {
	what   i18n.Message
	change change
}

// saving is the line of steps that are on show but not yet in the catalogue.
type saving struct {
	pending int
	last    *save
	after   []func()
}

// save is one step on its way. Its err may be read once done is closed.
type save struct {
	done chan struct{}
	err  error
}

// do carries a step out, or says in the status line why it cannot be.
func (b *Screen) do(s step) {
	if err := b.try(s); err != nil {
		b.session.Fail(err)
	}
}

// try shows a step at once and saves it in the background. The canonical binding is never
// changed: there the step waits for a named binding to be started.
func (b *Screen) try(s step) error {
	next, err := s.change(b.model)
	switch {
	case err != nil:
		return err
	case next.Equal(b.model):
	case b.canonical():
		b.session.CloseDialog()
		b.startBinding(s)
	default:
		b.loading.Stop()
		b.save(s)
		b.chooseNew(next)
		b.show(next)
		b.board.reveal(b.chosen.cursor)
		b.session.Announce(i18n.T("bench.done", i18n.Str("What", s.what.String())))(nil)
		b.session.Frame.ScreenChanged()
	}
	return nil
}

// chooseNew selects the leaves that a step brings in, if there are any.
func (b *Screen) chooseNew(next collation.Model) {
	known := setOf(idsOf(b.model.Leaves))
	if added := slices.DeleteFunc(idsOf(next.Leaves), func(id collation.LeafID) bool { return known[id] }); len(added) > 0 {
		b.chosen = selectionOf(added...)
	}
}

// save writes a step after those before it. When one fails, those that built on it are given up too.
func (b *Screen) save(s step) {
	c, id, name := b.session.Desk.Catalog, b.book.Object.ID, b.book.Binding
	before, this := b.saving.last, &save{done: make(chan struct{})}
	b.saving.last = this
	b.saving.pending++
	b.session.Edit(func(ctx context.Context) error {
		defer close(this.done)
		if before != nil {
			<-before.done
			this.err = before.err
		}
		if this.err == nil {
			this.err = binding.Change(ctx, c, id, name, s.what, s.change)
		}
		return this.err
	}, b.saved)
}

func (b *Screen) saved(err error) {
	if err != nil {
		b.saving.after = nil
		b.session.Fail(i18n.Wrap(err, "bench.not_saved"))
	}
	if b.saving.pending--; b.saving.pending > 0 || b.closed {
		return
	}
	after := b.saving.after
	b.saving = saving{}
	b.Reload()
	b.session.Frame.ScreenChanged()
	for _, next := range after {
		next()
	}
}

// whenSaved runs something that needs the catalogue to hold what is on show.
func (b *Screen) whenSaved(next func()) {
	if b.saving.pending == 0 {
		next()
		return
	}
	b.saving.after = append(b.saving.after, next)
}
