package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"io/fs"
	"os"
	"strconv"

	"github.com/deerdesk/deerdesk/i18n"
)

//go:embed migrations/*.sql
var migrationFiles embed.FS

// builtInMigrations lists the steps in order; step n leads to format version n+1.
func builtInMigrations() []string {
	names, _ := fs.Glob(migrationFiles, "migrations/*.sql") // the pattern is constant and valid
	steps := make([]string, len(names))
	for i, name := range names {
		text, _ := migrationFiles.ReadFile(name) // embedded, and just listed
		steps[i] = string(text)
	}
	return steps
}

// version gives the file's format version, which is 0 for an empty file. It refuses
// another program's database and a version above newest.
func version(ctx context.Context, conn *sql.Conn, newest int) (int, error) {
	var application, found, tables int
	err := conn.QueryRowContext(ctx, `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&application, &found, &tables)
	switch {
	case err != nil:
		return 0, err
	case application == 0 && tables == 0:
		return 0, nil
	case application != applicationID || found < 1:
		return 0, i18n.Err("catalog.foreign")
	case found > newest:
		return 0, i18n.Err("catalog.newer", i18n.Int("Found", found), i18n.Int("Known", newest))
	}
	return found, nil
}

func (f *File) migrate(ctx context.Context, migrations []string) error {
	for {
		from, err := version(ctx, f.writer, len(migrations))
		if err != nil || from == len(migrations) {
			return err
		}
		if from > 0 {
			if err := f.backUp(ctx, from); err != nil {
				return err
			}
		}
		if err := f.transact(ctx, func(tx *Tx) error { return step(tx, from, migrations[from]) }); err != nil {
			return err
		}
	}
}

func step(tx *Tx, from int, migration string) error {
	now, err := Value[int](tx, "SELECT user_version FROM pragma_user_version")
	if err != nil || now != from { // another process has been quicker
		return err
	}
	// The journal holds rows in their old shape, so undo ends here. The history stays.
	_, err = tx.sql.ExecContext(tx.ctx, migration+`;
		DELETE FROM journal;
		UPDATE change SET state = 'settled' WHERE state = 'done';
		UPDATE change SET state = 'abandoned' WHERE state = 'undone';
		PRAGMA application_id = `+itoa(applicationID)+`;
		PRAGMA user_version = `+itoa(int64(from)+1))
	return err
}

// backUp copies the file to NAME.vN.backup. The copy takes that name only once it is whole.
func (f *File) backUp(ctx context.Context, version int) error {
	name := f.path + ".v" + strconv.Itoa(version) + ".backup"
	part := name + ".part" + strconv.Itoa(os.Getpid())
	if _, err := f.writer.ExecContext(ctx, "VACUUM INTO ?", part); err != nil {
		return errors.Join(err, os.RemoveAll(part))
	}
	return os.Rename(part, name)
}

func itoa(n int64) string { return strconv.FormatInt(n, 10) }
