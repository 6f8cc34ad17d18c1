package store

import (
	"context"
	"errors"
	"syscall"

	"github.com/mattn/go-sqlite3"

	"github.com/deerdesk/deerdesk/i18n"
)

// cause puts SQLite's failures into words, and lets others pass.
func cause(err error) error {
	failure, ok := errors.AsType[sqlite3.Error](err)
	if !ok {
		return err
	}
	switch {
	case failure.Code == sqlite3.ErrFull, i18n.DiskFull(failure.SystemErrno):
		return errors.Join(syscall.ENOSPC, err)
	case failure.Code == sqlite3.ErrBusy, failure.Code == sqlite3.ErrLocked:
		return i18n.Wrap(err, "catalog.busy")
	case failure.Code == sqlite3.ErrNotADB:
		return i18n.Wrap(err, "catalog.foreign")
	case failure.Code == sqlite3.ErrCorrupt:
		return i18n.Wrap(err, "catalog.damaged")
	case failure.Code == sqlite3.ErrReadonly, failure.Code == sqlite3.ErrCantOpen, failure.Code == sqlite3.ErrPerm:
		return i18n.Wrap(err, "catalog.read_only")
	case failure.Code == sqlite3.ErrIoErr:
		return i18n.Wrap(err, "catalog.disk_failed")
	}
	return err
}

// isOurs reports whether err is already fit to show, or is no failure of the file at all.
func isOurs(err error) bool {
	_, translated := errors.AsType[*i18n.Error](err)
	return err == nil || translated || errors.Is(err, context.Canceled)
}

func (f *File) readFailure(err error) error {
	if isOurs(err) {
		return err
	}
	return i18n.Wrap(cause(err), "catalog.cannot_read", i18n.Str("File", f.path))
}

func (f *File) writeFailure(err error) error {
	if isOurs(err) {
		return err
	}
	return i18n.Wrap(cause(err), "catalog.cannot_write", i18n.Str("File", f.path))
}
