package catalogtest

import (
	"reflect"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/i18n"
)

// OK ends the test at an error.
func OK(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Must is OK for a call that also gives a value: Must(object.Get(ctx, c, id))(t).
func Must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		OK(t, err)
		return value
	}
}

// Failure is the error of a call that also gives a value.
func Failure[T any](_ T, err error) error { return err }

// Equal checks a value.
func Equal[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// Says checks that a person is shown an error with all these words.
func Says(t testing.TB, err error, words ...string) {
	t.Helper()
	for _, word := range words {
		if err == nil || !strings.Contains(i18n.Describe(err), word) {
			t.Errorf("got the error %v, want one with %q", err, word)
		}
	}
}

// Labels joins the pages' labels with spaces.
func Labels(pages []binding.Page) string {
	return join(pages, func(p binding.Page) string { return p.Label })
}

// Directs joins the pages' direct references with spaces.
func Directs(pages []binding.Page) string {
	return join(pages, func(p binding.Page) string { return p.Direct })
}

// References joins the pages' canonical references with spaces.
func References(pages []binding.Page) string {
	return join(pages, func(p binding.Page) string { return p.Reference })
}

// Location is where a page's picture lies.
func Location(p binding.Page) string { return p.Views[0].Pictures[0].Location }

func join(pages []binding.Page, field func(binding.Page) string) string {
	all := make([]string, len(pages))
	for i, page := range pages {
		all[i] = field(page)
	}
	return strings.Join(all, " ")
}
