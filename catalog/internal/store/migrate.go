package store

import (
	"context"
	"embed"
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

func (f *File) migrate(ctx context.Context, from int, migrations []string) error {
	for at := from; at < len(migrations); at++ {
		if err := f.transact(ctx, func(tx *Tx) error { return step(tx, at, migrations[at], at == from && from > 0) }); err != nil {
			return err
		}
	}
	return nil
}

func step(tx *Tx, from int, migration string, backUp bool) error {
	now, err := Value[int](tx, "SELECT user_version FROM pragma_user_version")
	if err != nil || now != from { // another process has been quicker
		return err
	}
	// Under the write lock, so that the copy is of this version and has every change.
	if backUp {
		if err := tx.file.backUp(tx.ctx, from); err != nil {
			return err
		}
	}
	// The journal holds rows in their old shape, so undo ends here. The history stays.
	_, err = tx.sql.ExecContext(context.WithoutCancel(tx.ctx), migration+`;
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
	part := name + ".part"
	_ = os.Remove(part) // left by a crash; if it stays, the copying fails and says so
	// The writer cannot do it inside its transaction, so a second connection does.
	_, err := f.writes.ExecContext(ctx, "VACUUM INTO ?", part)
	if err == nil {
		err = os.Rename(part, name)
	}
	if err != nil {
		_ = os.Remove(part) // the first failure is the one to report
		return i18n.Wrap(cause(err), "catalog.no_backup", i18n.Str("File", name))
	}
	return nil
}

func itoa(n int64) string { return strconv.FormatInt(n, 10) }
