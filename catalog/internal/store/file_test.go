package store

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/i18n"
)

func TestARefusedFileIsLeftAsItWas(t *testing.T) {
	const foreign = "not a deerdesk catalogue"
	holding := func(data []byte) string {
		path := newPath(t)
		ok(t, os.WriteFile(path, data, 0o644))
		return path
	}
	database := func(script string) string {
		path := newPath(t)
		asAnotherProgram(t, path, script)
		return path
	}
	newer := openWith(t, newPath(t), shelves)
	closed := holding(contents(t, newer.Path()))
	crashed := holding(contents(t, newer.Path()))
	copyFile(t, newer.Path()+"-wal", crashed+"-wal")
	whole := contents(t, todaysFile(t))

	for name, c := range map[string]struct{ path, want string }{
		"newer":                 {closed, "newer version"},
		"newer, with a log":     {crashed, "newer version"},
		"text":                  {holding([]byte(strings.Repeat("id,title\n", 200))), foreign},
		"one byte":              {holding([]byte("\n")), foreign},
		"a few bytes":           {holding([]byte("hello")), foreign},
		"another database":      {database("CREATE TABLE t (a)"), foreign},
		"another, with version": {database("PRAGMA journal_mode = WAL; PRAGMA user_version = 1; CREATE TABLE t (a)"), foreign},
		"cut short":             {holding(whole[:len(whole)/2]), "damaged"},
	} {
		t.Run(name, func(t *testing.T) {
			before := contents(t, c.path)
			_, err := Open(t.Context(), c.path)
			says(t, err, c.path, c.want)
			if !bytes.Equal(contents(t, c.path), before) {
				t.Error("the file was altered")
			}
		})
	}
}

func TestAPathThatCannotBeAFile(t *testing.T) {
	for _, path := range []string{t.TempDir(), filepath.Join(todaysFile(t), "below.deer")} {
		_, err := Open(t.Context(), path)
		says(t, err, path, "cannot be opened")
	}
}

func TestOddPaths(t *testing.T) {
	names := []string{"new/folders/a.deer", "Köln 写本.deer", "100%25 #1.deer", "it's; a&b=c"}
	if runtime.GOOS != "windows" {
		names = append(names, "what?mode=ro", ":memory:", "file:a.deer", `a\"b`)
	}
	t.Chdir(t.TempDir())
	for _, name := range names {
		f := openWith(t, name)
		ok(t, addCollection(t.Context(), f, "a"))
		ok(t, f.Close())
		hasCollections(t, openWith(t, name, shelves), "a")
		if len(contents(t, name)) == 0 || len(contents(t, backupOf(name, 0))) == 0 {
			t.Errorf("%s was written elsewhere", name)
		}
	}
}

func TestALinkLeadsToTheRealFile(t *testing.T) {
	path, link := todaysFile(t), newPath(t)
	if err := os.Symlink(path, link); err != nil {
		t.Skip(err)
	}
	if got := openWith(t, link).Path(); got != path {
		t.Errorf("got %s, want %s", got, path)
	}
}

func TestACopyOfTheOpenFileIsComplete(t *testing.T) {
	f, elsewhere := openWith(t, newPath(t)), newPath(t)
	ok(t, addCollection(t.Context(), f, "a"))
	copyFile(t, f.Path(), elsewhere)
	hasCollections(t, openWith(t, elsewhere), "a")
}

func TestAFullDiskLosesNothing(t *testing.T) {
	f := openWith(t, todaysFile(t))
	limit := func(pages int) {
		_, err := f.writer.ExecContext(t.Context(), fmt.Sprint("PRAGMA max_page_count = ", pages))
		ok(t, err)
	}
	limit(ask[int](t, f, "PRAGMA page_count") + 2)
	before := contents(t, f.Path())
	err := Change(t.Context(), f, func(e *Edit) error {
		// SQLite has rolled back by the third, which must not be committed on its own.
		return errors.Join(
			e.Exec("INSERT INTO collection (name) VALUES ('first')"),
			e.Exec("INSERT INTO collection (name) VALUES (?)", strings.Repeat("x", 1<<20)),
			e.Exec("INSERT INTO collection (name) VALUES ('third')"),
		)
	})
	says(t, err, f.Path(), "stays as it was", "full")
	if !i18n.DiskFull(err) || !bytes.Equal(contents(t, f.Path()), before) {
		t.Errorf("after %v the file must be as it was", err)
	}
	hasCollections(t, f, "a")

	limit(1 << 20)
	reversed(t, f, NextRedo)
	ok(t, addCollection(t.Context(), f, "c"))
	hasCollections(t, f, "a b c")
}

func TestTwoHandlesLoseNoUpdate(t *testing.T) {
	const writers, each = 4, 10
	path := newPath(t)
	handles := []*File{openWith(t, path, shelves), openWith(t, path, shelves)}
	ok(t, change(t.Context(), handles[0], "INSERT INTO box (count) VALUES (0)"))
	increment := func(e *Edit) error {
		count, err := Value[int](e.Tx, "SELECT count FROM box")
		return errors.Join(err, e.Exec("UPDATE box SET count = ?", count+1))
	}
	var group errgroup.Group
	group.SetLimit(writers)
	for i := range writers * each {
		group.Go(func() error { return Change(t.Context(), handles[i%2], increment) })
	}
	ok(t, group.Wait())
	for want := writers * each; want >= 0; want-- {
		if got := ask[int](t, handles[0], "SELECT count FROM box"); got != want {
			t.Fatalf("the count is %d, want %d", got, want)
		}
		reversed(t, handles[want%2], NextUndo)
	}
}

func TestDuringAChangeOthersReadAndCanStopWaiting(t *testing.T) {
	f := openWith(t, todaysFile(t))
	ok(t, Change(t.Context(), f, func(e *Edit) error {
		ok(t, e.Exec("INSERT INTO collection (name) VALUES ('unfinished')"))
		for _, other := range []*File{f, openWith(t, f.Path())} {
			hasCollections(t, other, "a")
			ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
			if err := addCollection(ctx, other, "impatient"); !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("got %v", err)
			}
			cancel()
		}
		return nil
	}))
	hasCollections(t, f, "a unfinished")
}

func TestOwnAdditionsToTheFileAreTolerated(t *testing.T) {
	path := todaysFile(t)
	asAnotherProgram(t, path, `CREATE TABLE notes (text); CREATE TABLE "My list" (id); CREATE TABLE loans (id TEXT, "to whom");
		INSERT INTO loans VALUES ('MS 1', 'the bindery'); INSERT INTO collection (name) VALUES ('own')`)
	f := openWith(t, path)
	ok(t, addCollection(t.Context(), f, "c"))
	reversed(t, f, NextUndo)
	hasCollections(t, f, "a own")
}
