package store

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"os/user"
	"sync"

	"github.com/deerdesk/deerdesk/i18n"
)

// undoDepth is how many changes can be undone. Older ones stay in the history.
const undoDepth = 500

var errNoChange = errors.New("nothing changed")

// Edit is a transaction that can be undone and that shows in the history.
type Edit struct {
	*Tx
	// Message says what was done. It must be set before the edit ends.
	Message i18n.Message
	change  int64
}

// Touch puts the edit into the history of the object with this id.
func (e *Edit) Touch(object string) error {
	return e.Exec("INSERT OR IGNORE INTO change_object (object, change) VALUES (?, ?)", object, e.change)
}

// TouchAll is Touch for many.
func (e *Edit) TouchAll(objects []string) error {
	return e.Exec("INSERT OR IGNORE INTO change_object (object, change) SELECT value, ? FROM json_each(?)", e.change, List(objects))
}

var person = sync.OnceValue(func() string {
	if u, err := user.Current(); err == nil {
		return u.Username
	}
	return ""
})

// Change runs edit as one change: whole or not at all. One that alters no row leaves no trace.
func Change(ctx context.Context, f *File, edit func(*Edit) error) error {
	err := f.transact(ctx, func(tx *Tx) error {
		before, err := highestRows(tx)
		if err != nil {
			return err
		}
		e := &Edit{Tx: tx}
		e.change, err = tx.Insert("INSERT INTO change (made_at, made_by, message, state) VALUES (?, ?, '', 'done')", tx.Now.Unix(), person())
		if err != nil {
			return err
		}
		if err := record(tx, e.change, func() error { return edit(e) }); err != nil {
			return err
		}
		if err := journalNewRows(tx, e.change, before); err != nil {
			return err
		}
		return e.finish()
	})
	if errors.Is(err, errNoChange) {
		return nil
	}
	return f.writeFailure(err)
}

func (e *Edit) finish() error {
	changed, err := Value[bool](e.Tx, "SELECT EXISTS (SELECT 1 FROM journal WHERE change = ?)", e.change)
	if err != nil {
		return err
	}
	if !changed {
		return errNoChange
	}
	message, err := json.Marshal(e.Message)
	if err != nil {
		return err
	}
	const beyondReach = "state = 'undone' OR state = 'done' AND id <= (SELECT id FROM change WHERE state = 'done' ORDER BY id DESC LIMIT 1 OFFSET ?)"
	return cmp.Or(
		e.Exec("UPDATE change SET message = ? WHERE id = ?", string(message), e.change),
		e.Exec("DELETE FROM journal WHERE change IN (SELECT id FROM change WHERE "+beyondReach+")", undoDepth),
		e.Exec("UPDATE change SET state = iif(state = 'done', 'settled', 'abandoned') WHERE "+beyondReach, undoDepth),
	)
}

// The queries for the id of the change that Undo and Redo would take, if any.
const (
	NextUndo = "SELECT id FROM change WHERE state = 'done' ORDER BY id DESC LIMIT 1"
	NextRedo = "SELECT id FROM change WHERE state = 'undone' ORDER BY id LIMIT 1"
)

// Reverse undoes or redoes the change that next selects. It gives its id, or 0 if there is none.
func Reverse(ctx context.Context, f *File, next string) (change int64, err error) {
	err = Write(ctx, f, func(tx *Tx) error {
		if change, err = Value[int64](tx, next); err != nil || change == 0 {
			return err
		}
		if err := reverse(tx, change); err != nil {
			return err
		}
		return tx.Exec("UPDATE change SET state = iif(state = 'done', 'undone', 'done') WHERE id = ?", change)
	})
	return change, err
}
