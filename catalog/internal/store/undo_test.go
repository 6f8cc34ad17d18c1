package store

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/i18n"
)

type query struct {
	text string
	args []any
}

var queries = rapid.Custom(func(t *rapid.T) query {
	place := rapid.IntRange(0, 3).Draw(t, "place")
	box := []any{
		place,
		rapid.Ptr(rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"", "null", "007", `{"a": 1}`, "a\x00b", "\xff"})), true).Draw(t, "note"),
		rapid.Ptr(rapid.Int64(), true).Draw(t, "count"),
		rapid.Ptr(rapid.Float64(), true).Draw(t, "weight"),
		rapid.Ptr(rapid.SliceOfN(rapid.Byte(), 0, 4), true).Draw(t, "content"),
	}
	const shelf = "(SELECT id FROM shelf WHERE place = ?1)"
	return rapid.SampledFrom([]query{
		{"INSERT INTO box (shelf, note, count, weight, content) VALUES (" + shelf + ", ?2, ?3, ?4, ?5)", box},
		{"UPDATE box SET shelf = " + shelf + ", note = ?2, count = ?3, weight = ?4, content = ?5 WHERE id % 2 = ?1 % 2", box},
		{"DELETE FROM box WHERE id % 4 = ?", box[:1]},
		{"INSERT OR IGNORE INTO shelf (place) VALUES (?)", box[:1]},
		{"INSERT OR REPLACE INTO shelf (place) VALUES (?)", box[:1]},
		{"UPDATE OR IGNORE shelf SET place = (place + 1) % 4 WHERE place = ?", box[:1]},
		{"DELETE FROM shelf WHERE place = ?", box[:1]},
		{"INSERT OR REPLACE INTO collection (name) VALUES ('c' || ?)", box[:1]},
	}).Draw(t, "query")
})

// timeline is the model of undo: the dump after each change, and which of them is the present.
type timeline struct {
	file   *File
	states []string
	now    int
}

func (l *timeline) change(t *rapid.T) {
	const latest = "SELECT coalesce(max(id), 0) FROM change"
	before, script := ask[int](t, l.file, latest), rapid.SliceOfN(queries, 1, 5).Draw(t, "script")
	givesUp := rapid.IntRange(0, 9).Draw(t, "gives up") == 9
	err := Change(t.Context(), l.file, func(e *Edit) error {
		e.Message = i18n.M("change.annotate")
		for _, q := range script {
			if err := e.Exec(q.text, q.args...); err != nil {
				t.Fatal(err)
			}
		}
		if givesUp {
			return errors.New("given up")
		}
		return nil
	})
	// It also fails if it takes the shelf from under a box. Then the present must stay as it is.
	if err == nil && ask[int](t, l.file, latest) > before {
		l.now++
		l.states = append(l.states[:l.now], dump(t, l.file))
	}
}

func (l *timeline) move(t *rapid.T, next string, by int) {
	possible := l.now+by >= 0 && l.now+by < len(l.states)
	if reversed(t, l.file, next) != possible {
		t.Fatalf("moving by %d from state %d of %d", by, l.now, len(l.states))
	}
	if possible {
		l.now += by
	}
}

func (l *timeline) check(t *rapid.T) {
	if got := dump(t, l.file); got != l.states[l.now] {
		t.Fatalf("state %d is\n%s\nwant\n%s", l.now, got, l.states[l.now])
	}
}

func TestUndoAndRedoRestoreEveryRow(t *testing.T) {
	f := openWith(t, newPath(t), shelves)
	_, err := f.writer.ExecContext(t.Context(), "PRAGMA synchronous = OFF")
	ok(t, err)
	rapid.Check(t, func(t *rapid.T) {
		ok(t, Write(t.Context(), f, func(tx *Tx) error {
			return errors.Join(tx.Exec("DELETE FROM journal"), tx.Exec("DELETE FROM change"), tx.Exec("DELETE FROM box"), tx.Exec("DELETE FROM shelf"))
		}))
		l := timeline{file: f, states: []string{dump(t, f)}}
		t.Repeat(map[string]func(*rapid.T){
			"change": l.change,
			"undo":   func(t *rapid.T) { l.move(t, NextUndo, -1) },
			"redo":   func(t *rapid.T) { l.move(t, NextRedo, 1) },
			"":       l.check,
		})
		for l.now > 0 {
			l.move(t, NextUndo, -1)
			l.check(t)
		}
	})
}

// A table without an id would drop out of undo without a word.
func TestEveryTableIsCoveredOrExempt(t *testing.T) {
	f := openWith(t, newPath(t))
	names, err := Read(t.Context(), f, func(tx *Tx) ([]string, error) {
		return Values[string](tx, "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'sqlite%'")
	})
	ok(t, err)
	for _, name := range names {
		if slices.Contains(outsideUndo, name) == slices.ContainsFunc(f.tables, func(t table) bool { return t.name == name }) {
			t.Errorf("%s must be either covered by undo or listed as outside it", name)
		}
	}
}

func TestAChangeThatAltersNothingKeepsRedo(t *testing.T) {
	f := openWith(t, newPath(t))
	ok(t, addCollection(t.Context(), f, "a"))
	reversed(t, f, NextUndo)
	ok(t, change(t.Context(), f, "UPDATE collection SET name = name"))
	reversed(t, f, NextRedo)
	hasCollections(t, f, "a")
}

func TestOnlyTheLatestChangesCanBeUndone(t *testing.T) {
	f := openWith(t, newPath(t))
	_, err := f.writer.ExecContext(t.Context(), "PRAGMA synchronous = OFF")
	ok(t, err)
	for i := range undoDepth + 2 {
		ok(t, addCollection(t.Context(), f, strconv.Itoa(i)))
	}
	for reversed(t, f, NextUndo) {
		continue
	}
	hasCollections(t, f, "0 1")
	if got := ask[int](t, f, "SELECT count(*) FROM change"); got != undoDepth+2 {
		t.Errorf("the history has %d changes", got)
	}
}

func TestUndoWorksAfterACancelledChange(t *testing.T) {
	f := openWith(t, newPath(t))
	ok(t, addCollection(t.Context(), f, "a"))
	ctx, cancel := context.WithCancel(t.Context())
	err := Change(ctx, f, func(e *Edit) error {
		defer cancel()
		return e.Exec("INSERT INTO collection (name) VALUES ('cancelled')")
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	ok(t, change(t.Context(), f, "UPDATE collection SET name = 'b' WHERE name = 'a'"))
	reversed(t, f, NextUndo)
	hasCollections(t, f, "a")
}
