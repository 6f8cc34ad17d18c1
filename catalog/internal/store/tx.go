package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"time"
)

// Tx is one transaction. Its queries end with the context that it was begun with.
type Tx struct {
	ctx      context.Context
	sql      *sql.Tx
	file     *File
	prepared map[string]*sql.Stmt
	// failure ends it for good. SQLite rolls back by itself when the disk is full, and
	// would commit any later statement on its own.
	failure error
	// Now is when it began, so that all it writes carries one time.
	Now time.Time
}

// Read runs queries against one state of the catalogue, without holding up writers.
func Read[T any](ctx context.Context, f *File, read func(*Tx) (T, error)) (T, error) {
	result, err := view(ctx, f, read)
	if err != nil && ctx.Err() != nil {
		return result, ctx.Err()
	}
	return result, f.readFailure(err)
}

func view[T any](ctx context.Context, f *File, read func(*Tx) (T, error)) (T, error) {
	raw, err := f.reads.BeginTx(ctx, nil)
	if err != nil {
		var none T
		return none, err
	}
	defer func() { _ = raw.Rollback() }() // nothing was written
	return read(f.newTx(ctx, raw))
}

// Write stores what is no edit, such as the last page read. It leaves no history and no undo.
func Write(ctx context.Context, f *File, write func(*Tx) error) error {
	return f.writeFailure(f.transact(ctx, write))
}

// WriteIfFree is Write for what is not worth waiting for: it gives up, without an error, while a
// long change is under way.
func WriteIfFree(ctx context.Context, f *File, write func(*Tx) error) error {
	patience, cancel := context.WithTimeout(ctx, 3*busySpell)
	defer cancel()
	err := f.transact(patience, func(tx *Tx) error {
		tx.ctx = ctx
		return write(tx)
	})
	if errors.Is(err, context.DeadlineExceeded) {
		return ctx.Err()
	}
	return f.writeFailure(err)
}

// Revision is a number that differs whenever another process has written to the file.
func Revision(ctx context.Context, f *File) (revision int64, err error) {
	err = f.withWriter(ctx, func() error {
		return f.writer.QueryRowContext(context.WithoutCancel(ctx), "PRAGMA data_version").Scan(&revision)
	})
	return revision, f.readFailure(err)
}

func (f *File) newTx(ctx context.Context, raw *sql.Tx) *Tx {
	return &Tx{ctx: ctx, sql: raw, file: f, prepared: map[string]*sql.Stmt{}, Now: time.Now()}
}

func (f *File) withWriter(ctx context.Context, use func() error) error {
	select {
	case f.turn <- struct{}{}:
		defer func() { <-f.turn }()
		return use()
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (f *File) transact(ctx context.Context, write func(*Tx) error) error {
	return f.withWriter(ctx, func() error {
		// A cancelled transaction would make database/sql discard the connection, and the triggers with it.
		lasting := context.WithoutCancel(ctx)
		var raw *sql.Tx
		err := whenFree(ctx, func() (err error) {
			raw, err = f.writer.BeginTx(lasting, nil)
			return err
		})
		if err != nil {
			return err
		}
		defer func() { _ = raw.Rollback() }() // does nothing after a commit
		tx := f.newTx(ctx, raw)
		if err := tx.checkFormat(); err != nil {
			return err
		}
		if err := cmp.Or(write(tx), tx.failure); err != nil {
			return err
		}
		if f.follower != nil {
			if err := f.follower.CatchUp(tx); err != nil {
				return err
			}
		}
		if err := raw.Commit(); err != nil {
			_, _ = f.writer.ExecContext(lasting, "ROLLBACK") // a refused commit can leave it open
			return err
		}
		// This keeps the one file complete for whoever copies it. If it fails, the log still has it all.
		_, _ = f.writer.ExecContext(lasting, "PRAGMA wal_checkpoint(PASSIVE); PRAGMA shrink_memory")
		return nil
	})
}

// File is the catalogue that the transaction runs on.
func (tx *Tx) File() *File { return tx.file }

// Context is the one that the transaction was begun with.
func (tx *Tx) Context() context.Context { return tx.ctx }

// Script runs statements that take no arguments.
func (tx *Tx) Script(statements string) error {
	if tx.failure == nil {
		_, tx.failure = tx.sql.ExecContext(context.WithoutCancel(tx.ctx), statements)
	}
	return tx.failure
}

// statement prepares a query once per transaction. Cancellation is checked here, between
// statements, which spares the driver a goroutine for each.
func (tx *Tx) statement(query string) (*sql.Stmt, context.Context, error) {
	if err := cmp.Or(tx.failure, tx.ctx.Err()); err != nil {
		return nil, nil, err
	}
	ctx := context.Background()
	stmt, ok := tx.prepared[query]
	if !ok {
		var err error
		if stmt, err = tx.sql.PrepareContext(ctx, query); err != nil {
			return nil, nil, err
		}
		tx.prepared[query] = stmt
	}
	return stmt, ctx, nil
}

// Insert runs an INSERT and gives the new row's id.
func (tx *Tx) Insert(query string, args ...any) (int64, error) {
	stmt, ctx, err := tx.statement(query)
	if err != nil {
		return 0, err
	}
	result, err := stmt.ExecContext(ctx, args...)
	if err != nil {
		tx.failure = err
		return 0, err
	}
	return result.LastInsertId()
}

// Exec runs one statement that gives no rows.
func (tx *Tx) Exec(query string, args ...any) error {
	_, err := tx.Insert(query, args...)
	return err
}

// Rows runs a query and gives one T per row; fields says where in a T the columns go.
func Rows[T any](tx *Tx, fields func(*T) []any, query string, args ...any) ([]T, error) {
	stmt, ctx, err := tx.statement(query)
	if err != nil {
		return nil, err
	}
	rows, err := stmt.QueryContext(ctx, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var all []T
	for rows.Next() {
		var row T
		if err := rows.Scan(fields(&row)...); err != nil {
			return nil, err
		}
		all = append(all, row)
	}
	if tx.failure = rows.Err(); tx.failure != nil {
		return nil, tx.failure
	}
	return all, nil
}

// Row is the first of Rows, and whether there is one.
func Row[T any](tx *Tx, fields func(*T) []any, query string, args ...any) (row T, found bool, err error) {
	all, err := Rows(tx, fields, query, args...)
	if len(all) == 0 {
		return row, false, err
	}
	return all[0], true, err
}

// Values runs a query of one column.
func Values[T any](tx *Tx, query string, args ...any) ([]T, error) {
	return Rows(tx, only[T], query, args...)
}

// Value is the first of Values, or the zero value when there is none.
func Value[T any](tx *Tx, query string, args ...any) (T, error) {
	value, _, err := Row(tx, only[T], query, args...)
	return value, err
}

func only[T any](value *T) []any { return []any{value} }
