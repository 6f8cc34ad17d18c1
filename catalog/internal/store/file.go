// Package store is the catalogue's SQLite file: opening, migrations, transactions and undo.
package store

import (
	"context"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/mattn/go-sqlite3"

	"github.com/deerdesk/deerdesk/i18n"
)

const (
	// applicationID is "DEER" in ASCII.
	applicationID = 0x44454552
	// Another process may hold the write lock for the length of an import.
	busyTimeout = 30 * time.Second
	// SQLite's own waiting cannot be cancelled, so the writer waits in short spells.
	busySpell = 100 * time.Millisecond
	readers   = 4
	// The cache holds the indexes that a large import writes all over; it is given back after each change.
	writerSettings = "PRAGMA cache_size = -131072; PRAGMA journal_size_limit = 16777216"
)

// File is an open catalogue. It is safe for concurrent use, also beside other processes.
type File struct {
	path   string
	reads  *sql.DB
	writes *sql.DB
	// writer is the one connection that writes, since the journal's triggers live on it.
	writer   *sql.Conn
	turn     chan struct{} // holds a token while writer is in use
	tables   []table
	format   int // the version that it had once it was open
	homes    []string
	follower Follower
}

// Open opens the catalogue at path, making or migrating it as needed.
func Open(ctx context.Context, path string) (*File, error) {
	f, err := open(ctx, path, builtInMigrations())
	if err != nil {
		return nil, i18n.Wrap(cause(err), "catalog.cannot_open", i18n.Str("File", path))
	}
	return f, nil
}

func open(ctx context.Context, path string, migrations []string) (*File, error) {
	path, err := settle(path)
	if err != nil {
		return nil, err
	}
	if err := refuseUntouched(ctx, path, len(migrations)); err != nil {
		return nil, err
	}
	f := &File{path: path, turn: make(chan struct{}, 1), format: len(migrations)}
	if f.writes, err = sql.Open("sqlite3", address(path, "_foreign_keys=on&_recursive_triggers=on&_txlock=immediate&_synchronous=FULL", busySpell)); err != nil {
		return nil, err
	}
	if f.reads, err = sql.Open("sqlite3", address(path, "_query_only=on", busyTimeout)); err != nil {
		return nil, errors.Join(err, f.writes.Close())
	}
	f.reads.SetMaxOpenConns(readers)
	f.reads.SetMaxIdleConns(readers)
	if err := f.prepare(ctx, migrations); err != nil {
		_ = f.Close() // the first failure is the one to report
		return nil, err
	}
	return f, nil
}

// settle makes the file's folder and gives its real path, from which pictures are found.
func settle(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	// SQLite says only "unable to open"; the system says why. An existing file is not opened
	// here, because closing it would drop the locks of this process's other connections.
	if info, err := os.Stat(path); err != nil || info.IsDir() {
		file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o644)
		if err != nil {
			return "", err
		}
		if err := file.Close(); err != nil {
			return "", err
		}
	}
	return filepath.EvalSymlinks(path)
}

func address(path, options string, wait time.Duration) string {
	path = filepath.ToSlash(path)
	if !strings.HasPrefix(path, "/") {
		path = "/" + path // a drive letter
	}
	timeout := "&_busy_timeout=" + itoa(wait.Milliseconds())
	return (&url.URL{Scheme: "file", Path: path, RawQuery: options + timeout}).String()
}

func (f *File) prepare(ctx context.Context, migrations []string) error {
	err := whenFree(ctx, func() (err error) {
		f.writer, err = f.writes.Conn(ctx)
		return err
	})
	if err != nil {
		return err
	}
	// Nothing is written before the file is known to be ours and not too new.
	from, err := version(ctx, f.writer, len(migrations))
	if err != nil {
		return err
	}
	err = whenFree(ctx, func() error {
		_, err := f.writer.ExecContext(ctx, "PRAGMA journal_mode = WAL")
		return err
	})
	if err != nil {
		return err
	}
	if _, err := f.writer.ExecContext(ctx, writerSettings); err != nil {
		return err
	}
	if err := f.migrate(ctx, from, migrations); err != nil {
		return err
	}
	if err := f.noteHome(ctx); err != nil {
		return err
	}
	return f.startJournal(ctx)
}

// whenFree tries again for as long as another connection holds the lock that try needs.
func whenFree(ctx context.Context, try func() error) error {
	for deadline := time.Now().Add(busyTimeout); ; {
		err := try()
		if failure, ok := errors.AsType[sqlite3.Error](err); !ok || failure.Code != sqlite3.ErrBusy || time.Now().After(deadline) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(10 * time.Millisecond):
		}
	}
}

// Path is the absolute path of the catalogue's file.
func (f *File) Path() string { return f.path }

// Close waits for a running change and closes the file.
func (f *File) Close() error {
	f.turn <- struct{}{}
	defer func() { <-f.turn }()
	err := f.reads.Close()
	if f.writer != nil {
		err = errors.Join(err, f.writer.Close())
	}
	return errors.Join(err, f.writes.Close())
}
