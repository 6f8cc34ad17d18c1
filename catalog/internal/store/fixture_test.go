package store

import (
	"context"
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/i18n"
)

// shelves is a migration with a column of every type, a unique key and a foreign key.
const shelves = `
CREATE TABLE shelf (id INTEGER PRIMARY KEY AUTOINCREMENT, place INTEGER NOT NULL UNIQUE) STRICT;
CREATE TABLE box (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    shelf   INTEGER REFERENCES shelf DEFERRABLE INITIALLY DEFERRED,
    note    TEXT,
    count   INTEGER,
    weight  REAL,
    content BLOB
) STRICT`

// fataler is what testing.T and rapid.T share.
type fataler interface {
	Helper()
	Fatal(args ...any)
}

func ok(t fataler, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func says(t *testing.T, err error, words ...string) {
	t.Helper()
	for _, word := range words {
		if err == nil || !strings.Contains(i18n.Describe(err), word) {
			t.Errorf("got the error %v, want one with %q", err, word)
		}
	}
}

func newPath(t *testing.T) string {
	dir, err := filepath.EvalSymlinks(t.TempDir())
	ok(t, err)
	return filepath.Join(dir, "test.deer")
}

// openWith opens a catalogue as a later version with these further migrations would.
func openWith(t *testing.T, path string, further ...string) *File {
	t.Helper()
	f, err := open(t.Context(), path, append(builtInMigrations(), further...))
	ok(t, err)
	t.Cleanup(func() { _ = f.Close() }) // the test may have closed it
	return f
}

func change(ctx context.Context, f *File, query string, args ...any) error {
	return Change(ctx, f, func(e *Edit) error {
		e.Message = i18n.M("change.annotate")
		return e.Exec(query, args...)
	})
}

func addCollection(ctx context.Context, f *File, name string) error {
	return change(ctx, f, "INSERT INTO collection (name) VALUES (?)", name)
}

func ask[T any](t fataler, f *File, query string) T {
	t.Helper()
	value, err := Read(context.Background(), f, func(tx *Tx) (T, error) { return Value[T](tx, query) })
	ok(t, err)
	return value
}

func hasCollections(t *testing.T, f *File, want string) {
	t.Helper()
	if got := ask[string](t, f, "SELECT coalesce(group_concat(name, ' ' ORDER BY id), '') FROM collection WHERE name <> ''"); got != want {
		t.Errorf("the collections are %q, want %q", got, want)
	}
}

// reversed reports whether there was a change to undo or redo.
func reversed(t fataler, f *File, next string) bool {
	t.Helper()
	id, err := Reverse(context.Background(), f, next)
	ok(t, err)
	return id != 0
}

// dump spells every row that undo covers, exactly.
func dump(t fataler, f *File) string {
	t.Helper()
	var selects []string
	for _, table := range f.tables {
		cells := table.list(func(c column) string {
			return strings.ReplaceAll(`iif(typeof("?") = 'text', json_quote("?"), quote("?"))`, "?", c.name)
		})
		selects = append(selects, "SELECT concat_ws(' ', '"+table.name+"', "+cells+`) AS line FROM "`+table.name+`"`)
	}
	return ask[string](t, f, "SELECT group_concat(line, char(10) ORDER BY line) FROM ("+strings.Join(selects, " UNION ALL ")+")")
}

// asAnotherProgram runs a script on the file with plain SQLite.
func asAnotherProgram(t *testing.T, path, script string) {
	t.Helper()
	db, err := sql.Open("sqlite3", path)
	ok(t, err)
	_, err = db.ExecContext(t.Context(), script)
	ok(t, err)
	ok(t, db.Close())
}

func contents(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	ok(t, err)
	return data
}

func copyFile(t *testing.T, from, to string) {
	t.Helper()
	ok(t, os.WriteFile(to, contents(t, from), 0o644))
}
