package cql

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(content))
}

func TestReferenceQueries(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/metadata/cql"), "*.cql"))
	if len(paths) == 0 {
		t.Fatal("no queries")
	}
	for _, path := range paths {
		text, want := read(t, path), read(t, strings.TrimSuffix(path, "cql")+"xcql")
		query, err := Parse(text)
		if !strings.HasPrefix(want, "<") {
			if _, ok := errors.AsType[*SyntaxError](err); !ok {
				t.Errorf("%s: got %v, want a syntax error", text, err)
			}
			continue
		}
		if got := strings.TrimSpace(query.XCQL()); err != nil || got != want {
			t.Errorf("%s: %v\n%s\nwant\n%s", text, err, got, want)
		}
	}
}
