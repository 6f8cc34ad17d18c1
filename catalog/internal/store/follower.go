package store

import "context"

// Follower keeps tables that are derived from the others, as the search index is.
type Follower interface {
	// Triggers makes the temporary tables and triggers through which it learns of changes.
	Triggers() string
	// CatchUp runs before each commit, also that of an undo.
	CatchUp(*Tx) error
}

// Follow gives a file that has just been opened its follower.
func Follow(ctx context.Context, f *File, follower Follower) error {
	if _, err := f.writer.ExecContext(ctx, follower.Triggers()); err != nil {
		return f.readFailure(err)
	}
	f.follower = follower
	return nil
}

// Follower is that of the transaction's file.
func (tx *Tx) Follower() Follower { return tx.file.follower }
