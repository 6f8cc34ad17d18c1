package store

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sync/errgroup"
)

const addColumn = "ALTER TABLE collection ADD COLUMN note TEXT NOT NULL DEFAULT 'none'"

// backupOf names the copy from the version that lies so many steps beyond today's.
func backupOf(path string, beyond int) string {
	return fmt.Sprintf("%s.v%d.backup", path, len(builtInMigrations())+beyond)
}

// todaysFile is a closed catalogue with the collection "a", and "b" undone.
func todaysFile(t *testing.T) string {
	f := openWith(t, newPath(t))
	ok(t, addCollection(t.Context(), f, "a"))
	ok(t, addCollection(t.Context(), f, "b"))
	reversed(t, f, NextUndo)
	ok(t, f.Close())
	return f.Path()
}

func TestANewCatalogueIsOneFile(t *testing.T) {
	f := openWith(t, newPath(t), shelves, addColumn)
	ok(t, f.Close())
	if files, _ := filepath.Glob(f.Path() + "*"); len(files) != 1 {
		t.Errorf("the folder holds %v", files)
	}
}

func TestMigrationKeepsDataAndHistoryAndEndsUndo(t *testing.T) {
	path := todaysFile(t)
	f := openWith(t, path, shelves, addColumn)
	hasCollections(t, f, "a")
	if reversed(t, f, NextUndo) || reversed(t, f, NextRedo) {
		t.Error("undo reaches across a migration")
	}
	if got := ask[string](t, f, "SELECT group_concat(state ORDER BY id) FROM change"); got != "settled,abandoned" {
		t.Errorf("the history is %s", got)
	}
	before := dump(t, f)
	ok(t, change(t.Context(), f, "UPDATE collection SET note = 'some'"))
	if !reversed(t, f, NextUndo) || dump(t, f) != before {
		t.Error("undo does not cover the new column")
	}

	if backups, _ := filepath.Glob(path + ".v*"); len(backups) != 1 {
		t.Errorf("the backups are %v", backups)
	}
	backup := openWith(t, backupOf(path, 0))
	reversed(t, backup, NextRedo)
	hasCollections(t, backup, "a b")
}

func TestAFailedMigrationLeavesTheOldFormat(t *testing.T) {
	path := todaysFile(t)
	if _, err := open(t.Context(), path, append(builtInMigrations(), "DELETE FROM collection; DROP TABLE absent")); err == nil {
		t.Fatal("it opened")
	}
	f := openWith(t, path)
	reversed(t, f, NextRedo)
	hasCollections(t, f, "a b")
}

func TestNoMigrationWithoutABackup(t *testing.T) {
	path := todaysFile(t)
	ok(t, os.Mkdir(backupOf(path, 0), 0o755))
	_, err := open(t.Context(), path, append(builtInMigrations(), shelves))
	says(t, err, backupOf(path, 0), "could not be made")
	if parts, _ := filepath.Glob(path + "*.part"); len(parts) > 0 {
		t.Errorf("%v is left", parts)
	}
	hasCollections(t, openWith(t, path), "a")
}

func TestAnOlderVersionStopsWritingAfterAMigration(t *testing.T) {
	old := openWith(t, todaysFile(t))
	migrated := openWith(t, old.Path(), addColumn)
	says(t, addCollection(t.Context(), old, "late"), old.Path(), "newer version")
	hasCollections(t, migrated, "a")
}

func TestSeveralOpenAtOnce(t *testing.T) {
	for _, path := range []string{newPath(t), todaysFile(t)} {
		var group errgroup.Group
		for range 4 {
			group.Go(func() error {
				f, err := open(t.Context(), path, append(builtInMigrations(), shelves, addColumn))
				if err != nil {
					return err
				}
				return f.Close()
			})
		}
		ok(t, group.Wait())
	}
}
