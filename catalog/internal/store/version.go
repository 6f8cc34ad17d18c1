package store

import (
	"context"
	"database/sql"
	"os"

	"github.com/deerdesk/deerdesk/i18n"
)

type querier interface {
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// version gives the file's format version, which is 0 for an empty file. It refuses
// another program's database and a version above newest.
func version(ctx context.Context, db querier, newest int) (int, error) {
	var application, found, tables int
	err := whenFree(ctx, func() error {
		return db.QueryRowContext(ctx, `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
			FROM pragma_application_id, pragma_user_version`).Scan(&application, &found, &tables)
	})
	switch {
	case err != nil:
		return 0, err
	case application == 0 && found == 0 && tables == 0:
		return 0, nil
	case application != applicationID || found < 1:
		return 0, i18n.Err("catalog.foreign")
	case found > newest:
		return 0, tooNew(found, newest)
	}
	return found, nil
}

func tooNew(found, newest int) error {
	return i18n.Err("catalog.newer", i18n.Int("Found", found), i18n.Int("Known", newest))
}

// refuseUntouched refuses the files that SQLite would alter by merely opening them: it takes
// a single byte for an empty database, and on closing folds a leftover log into the file.
func refuseUntouched(ctx context.Context, path string, newest int) error {
	if info, err := os.Stat(path); err == nil && info.Size() == 1 {
		return i18n.Err("catalog.foreign")
	}
	if log, err := os.Stat(path + "-wal"); err == nil && log.Size() > 0 {
		db, err := sql.Open("sqlite3", address(path, "mode=ro", busySpell))
		if err != nil {
			return err
		}
		defer db.Close()
		_, err = version(ctx, db, newest)
		return err
	}
	return nil
}

// checkFormat stops a write after a newer deerdesk has migrated the open file.
func (tx *Tx) checkFormat() error {
	found, err := Value[int](tx, "SELECT user_version FROM pragma_user_version")
	if err != nil || found <= tx.file.format {
		return err
	}
	return i18n.Wrap(tooNew(found, tx.file.format), "catalog.cannot_write", i18n.Str("File", tx.file.path))
}
