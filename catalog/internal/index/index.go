// Package index finds objects by their words, dates, numbers and facets. It is derived from the
// other tables in the same transaction, and can be made again from them.
//
// Each state of an object is one document, with a number that is never used again. Its words go
// into an FTS4 table without content, from which nothing can be deleted: a document that is
// outdated only leaves index_doc, and the index is rebuilt when most are. What ranking, facets and
// ranges need of every hit is in index_doc too, and is held in memory as a Snapshot.
//
// Transcriptions and notes have tables of their own: see Passage.
package index

import (
	"context"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

const (
	// version must grow whenever the same catalogue would give another index: with a change to
	// the tables, to the folding of words, or to the reading of dates.
	version = 2
	// tolerated is how many outdated documents are never worth a rebuild.
	tolerated = 20000
)

var schema = `
	DROP TABLE IF EXISTS index_terms; DROP TABLE IF EXISTS index_words; DROP TABLE IF EXISTS index_doc;
	DROP TABLE IF EXISTS index_slot; DROP TABLE IF EXISTS index_facet;
	CREATE VIRTUAL TABLE index_words USING fts4(` + strings.Join(columnNames[:], ", ") + `, content="", matchinfo=fts3);
	CREATE VIRTUAL TABLE index_terms USING fts4aux(index_words);
	CREATE TABLE index_doc (doc INTEGER PRIMARY KEY AUTOINCREMENT, object INTEGER NOT NULL UNIQUE, traits BLOB NOT NULL) STRICT;
	CREATE TABLE index_slot (slot INTEGER PRIMARY KEY, property TEXT NOT NULL, field TEXT NOT NULL) STRICT;
	CREATE TABLE index_facet (number INTEGER PRIMARY KEY AUTOINCREMENT, facet INTEGER NOT NULL, value TEXT NOT NULL, UNIQUE (facet, value)) STRICT;
	CREATE TABLE IF NOT EXISTS index_state (version INTEGER NOT NULL, build INTEGER NOT NULL, revision INTEGER NOT NULL) STRICT;
	INSERT INTO index_state SELECT 0, 0, 0 WHERE NOT EXISTS (SELECT 1 FROM index_state);
	INSERT OR IGNORE INTO stale SELECT id FROM object;`

// follower keeps one open catalogue's index up to date, and holds its latest snapshot.
type follower struct {
	mu     sync.Mutex
	latest *Snapshot
}

// Attach has a catalogue keep its index from now on, and builds that if need be.
func Attach(ctx context.Context, f *store.File) error {
	if err := store.Follow(ctx, f, &follower{}); err != nil {
		return err
	}
	// Reading first keeps an ordinary start from waiting for another process's import.
	if current, err := store.Read(ctx, f, isCurrent); err != nil || current {
		return err
	}
	return store.Write(ctx, f, func(tx *store.Tx) error {
		if current, err := isCurrent(tx); err != nil || current {
			return err
		}
		if err := tx.Script(passageSchema); err != nil {
			return err
		}
		return reset(tx)
	})
}

func isCurrent(tx *store.Tx) (bool, error) {
	if exists, err := store.Value[bool](tx, "SELECT count(*) FROM sqlite_schema WHERE name = 'index_state'"); err != nil || !exists {
		return false, err
	}
	return store.Value[bool](tx, "SELECT version = ? FROM index_state", version)
}

// reset empties the index, and marks every object for CatchUp.
func reset(tx *store.Tx) error {
	if err := tx.Script(schema); err != nil {
		return err
	}
	return tx.Exec("UPDATE index_state SET version = ?, build = build + 1, revision = revision + 1", version)
}

// Triggers implements store.Follower. A source's fields never change without their object's digest.
func (*follower) Triggers() string {
	return `CREATE TEMP TABLE stale (object INTEGER PRIMARY KEY);
		CREATE TEMP TRIGGER stale_insert AFTER INSERT ON main.object BEGIN INSERT OR IGNORE INTO stale VALUES (new.id); END;
		CREATE TEMP TRIGGER stale_update AFTER UPDATE ON main.object BEGIN INSERT OR IGNORE INTO stale VALUES (new.id); END;
		CREATE TEMP TRIGGER stale_delete AFTER DELETE ON main.object BEGIN INSERT OR IGNORE INTO stale VALUES (old.id); END;
		CREATE TEMP TRIGGER stale_statements AFTER UPDATE ON main.subject WHEN new.kind = 'object'
		BEGIN INSERT OR IGNORE INTO stale VALUES (new.id); END;` + passageTriggers()
}

// CatchUp implements store.Follower.
func (*follower) CatchUp(tx *store.Tx) error {
	if err := catchUpPassages(tx); err != nil {
		return err
	}
	if waiting, err := store.Value[bool](tx, "SELECT EXISTS (SELECT 1 FROM stale)"); err != nil || !waiting {
		return err
	}
	if err := tx.Exec("DELETE FROM index_doc WHERE object IN (SELECT object FROM stale)"); err != nil {
		return err
	}
	if err := resetIfMostlyOutdated(tx); err != nil {
		return err
	}
	w, err := NewWriter(tx)
	if err != nil {
		return err
	}
	if err := w.putStale(); err != nil {
		return err
	}
	if err := w.Flush(); err != nil {
		return err
	}
	return tx.Exec("DELETE FROM stale")
}

func resetIfMostlyOutdated(tx *store.Tx) error {
	next, err := store.NextID(tx, "index_doc")
	if err != nil || next < tolerated {
		return err
	}
	live, err := store.Value[int64](tx, "SELECT count(*) FROM index_doc")
	if outdated := next - 1 - live; err != nil || outdated < tolerated || outdated < 2*live {
		return err
	}
	return reset(tx)
}
