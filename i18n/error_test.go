package i18n_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"syscall"
	"testing"

	"github.com/deerdesk/deerdesk/i18n"
)

func unreadable(cause error) error {
	return i18n.Wrap(cause, "picture.unreadable", i18n.Str("Name", "f03v.jpg"))
}

func TestDescribe(t *testing.T) {
	for cause, id := range map[error]string{
		context.Canceled: "cause.cancelled", context.DeadlineExceeded: "cause.timeout",
		syscall.ENOSPC: "cause.disk_full", syscall.EDQUOT: "cause.disk_full",
		fs.ErrNotExist: "cause.not_found", fs.ErrPermission: "cause.permission",
		syscall.EROFS: "cause.read_only", syscall.EISDIR: "cause.is_folder",
		i18n.Err("picture.empty"): "picture.empty",
	} {
		expect(t, i18n.Describe(&fs.PathError{Op: "open", Path: "f03v.jpg", Err: cause}), i18n.T(id))
	}
	expect(t, i18n.Describe(errors.New("out of ink")), "The system reported: out of ink.")
}

func TestWrapQuotesItsCauseAndKeepsIt(t *testing.T) {
	err := unreadable(&fs.PathError{Op: "open", Path: "f03v.jpg", Err: fs.ErrNotExist})
	expect(t, err.Error(), "f03v.jpg cannot be read. There is no such file or folder.")
	expect(t, i18n.Details(err), "open f03v.jpg: file does not exist")
	if !errors.Is(err, fs.ErrNotExist) {
		t.Error("the cause is out of reach")
	}
}

func TestASentenceHasNoDetails(t *testing.T) {
	expect(t, i18n.Details(unreadable(i18n.Err("picture.empty"))), "")
	expect(t, i18n.Details(nil), "")
}

func TestIsLooksDownTheChain(t *testing.T) {
	err := fmt.Errorf("import: %w", unreadable(fmt.Errorf("decode: %w", i18n.Err("picture.empty"))))
	for id, want := range map[string]bool{"picture.unreadable": true, "picture.empty": true, "picture.damaged": false} {
		if i18n.Is(err, id) != want {
			t.Errorf("Is(%s) is not %t", id, want)
		}
	}
	if i18n.Is(nil, "picture.empty") {
		t.Error("no error is taken for one")
	}
}
