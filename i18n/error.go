package i18n

import (
	"context"
	"errors"
	"io/fs"
	"runtime"
	"slices"
	"strings"
	"syscall"
)

// Error is a failure with a translated sentence. Its cause stays reachable for errors.Is
// and for Details.
type Error struct {
	Message Message
	Cause   error
}

// Err is a failure that the message explains by itself.
func Err(id string, args ...Arg) error { return &Error{Message: M(id, args...)} }

// Wrap is a failure with a cause, which the message may quote as {{.Cause}}.
func Wrap(cause error, id string, args ...Arg) error {
	return &Error{Message: M(id, args...), Cause: cause}
}

// Error is the sentence, in the language in use.
func (e *Error) Error() string {
	m, cause := e.Message, ""
	if e.Cause != nil {
		cause = Describe(e.Cause)
	}
	m.Args = append(slices.Clip(m.Args), Str("Cause", cause))
	return strings.TrimSpace(m.String())
}

// Unwrap gives the cause.
func (e *Error) Unwrap() error { return e.Cause }

// Is makes errors.Is take two failures with the same message id for the same.
func (e *Error) Is(target error) bool {
	other, ok := target.(*Error)
	return ok && other.Message.ID == e.Message.ID
}

// Is reports whether the message with this id is anywhere among err and its causes.
func Is(err error, id string) bool { return errors.Is(err, &Error{Message: Message{ID: id}}) }

// Describe says what went wrong, in words for a person where there are any.
func Describe(err error) string {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Error()
	}
	switch {
	case errors.Is(err, context.Canceled):
		return T("cause.cancelled")
	case errors.Is(err, context.DeadlineExceeded):
		return T("cause.timeout")
	case DiskFull(err):
		return T("cause.disk_full")
	case errors.Is(err, fs.ErrNotExist):
		return T("cause.not_found")
	case errors.Is(err, fs.ErrPermission):
		return T("cause.permission")
	case errors.Is(err, syscall.EROFS):
		return T("cause.read_only")
	case errors.Is(err, syscall.EISDIR):
		return T("cause.is_folder")
	case errors.Is(err, syscall.ENOTDIR):
		return T("cause.not_folder")
	}
	return T("cause.unexpected", Str("Detail", strings.TrimRight(err.Error(), ". \n")))
}

// DiskFull reports whether err comes from a disk or a quota with no room left.
func DiskFull(err error) bool {
	const handleDiskFull, diskFull = syscall.Errno(39), syscall.Errno(112) // Windows' own codes
	if runtime.GOOS == "windows" && (errors.Is(err, handleDiskFull) || errors.Is(err, diskFull)) {
		return true
	}
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}

// Details is the untranslated technical cause behind err, or "" when there is none.
func Details(err error) string {
	for err != nil {
		e, ok := errors.AsType[*Error](err)
		if !ok {
			return err.Error()
		}
		err = e.Cause
	}
	return ""
}
