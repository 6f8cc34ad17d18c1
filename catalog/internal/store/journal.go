package store

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// The journal makes any change reversible without its author writing an inverse. Triggers
// save each row before it is updated or deleted. New rows need no trigger: ids only grow,
// so one range per table names them all, and a large import costs the journal nearly nothing.

var outsideUndo = []string{"change", "change_object", "journal", "bookmark", "kept", "home", "search_run", "fetched_transcription"}

type table struct {
	name    string
	columns []column
}

type column struct {
	name string
	blob bool
}

// startJournal reads the schema and sets the triggers. They are temporary, so the file
// stays usable in other SQLite tools.
func (f *File) startJournal(ctx context.Context) (err error) {
	if f.tables, err = view(ctx, f, coveredTables); err != nil {
		return err
	}
	script := "CREATE TEMP TABLE recording (change INTEGER NOT NULL);"
	for _, t := range f.tables {
		script += t.triggers()
	}
	_, err = f.writer.ExecContext(ctx, script)
	return err
}

func coveredTables(tx *Tx) ([]table, error) {
	// A table without a number for its id is someone's own addition to the file.
	names, err := Values[string](tx, `SELECT name FROM pragma_table_list t WHERE schema = 'main' AND type = 'table'
		AND EXISTS (SELECT 1 FROM pragma_table_info(t.name) c WHERE c.name = 'id' AND c.type = 'INTEGER' AND c.pk)
		AND name NOT LIKE 'sqlite%' AND name NOT GLOB '*[^a-z0-9_]*' ORDER BY name`)
	if err != nil {
		return nil, err
	}
	var tables []table
	for _, name := range names {
		columns, err := Rows(tx, func(c *column) []any { return []any{&c.name, &c.blob} },
			"SELECT name, type = 'BLOB' FROM pragma_table_info(?) WHERE name NOT GLOB '*[^a-z0-9_]*'", name)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(outsideUndo, name) {
			tables = append(tables, table{name, columns})
		}
	}
	return tables, nil
}

func (t table) list(each func(column) string) string {
	parts := make([]string, len(t.columns))
	for i, c := range t.columns {
		parts[i] = each(c)
	}
	return strings.Join(parts, ", ")
}

// asJSON is the SQL for a trigger's old or new row as JSON.
func (t table) asJSON(row string) string {
	return "json_object(" + t.list(func(c column) string {
		if c.blob {
			return fmt.Sprintf(`'%[1]s', iif(%[2]s."%[1]s" IS NULL, NULL, hex(%[2]s."%[1]s"))`, c.name, row)
		}
		return fmt.Sprintf(`'%[1]s', %[2]s."%[1]s"`, c.name, row)
	}) + ")"
}

func (t table) triggers() string {
	const trigger = `CREATE TEMP TRIGGER "journal_%[1]s_%[2]s" AFTER %[2]s ON main."%[1]s" %[3]s BEGIN
		INSERT INTO journal (change, step, in_table, first_row, last_row, content)
		SELECT change, '%[4]s', '%[1]s', old.id, old.id, %[5]s FROM recording; END;`
	old := t.asJSON("old")
	return fmt.Sprintf(trigger, t.name, "UPDATE", "WHEN "+old+" <> "+t.asJSON("new"), "update", old) +
		fmt.Sprintf(trigger, t.name, "DELETE", "", "insert", old)
}

// highestRows gives each table's highest id, above which all rows will be new.
func highestRows(tx *Tx) ([]int64, error) {
	highest := make([]int64, len(tx.file.tables))
	for i, t := range tx.file.tables {
		var err error
		if highest[i], err = Value[int64](tx, `SELECT coalesce(max(id), 0) FROM "`+t.name+`"`); err != nil {
			return nil, err
		}
	}
	return highest, nil
}

// journalNewRows adds the steps that delete the rows above before, and drops what the
// triggers saved of them.
func journalNewRows(tx *Tx, change int64, before []int64) error {
	after, err := highestRows(tx)
	if err != nil {
		return err
	}
	for i, t := range tx.file.tables {
		if err := tx.Exec("DELETE FROM journal WHERE change = ? AND in_table = ? AND first_row > ?", change, t.name, before[i]); err != nil {
			return err
		}
		if after[i] > before[i] {
			if err := journalDeletion(tx, change, t.name, before[i]+1, after[i]); err != nil {
				return err
			}
		}
	}
	return nil
}

func journalDeletion(tx *Tx, change int64, table string, first, last int64) error {
	return tx.Exec("INSERT INTO journal (change, step, in_table, first_row, last_row) VALUES (?, 'delete', ?, ?, ?)",
		change, table, first, last)
}

// record runs write with the triggers saving to this change.
func record(tx *Tx, change int64, write func() error) error {
	if err := tx.Exec("INSERT INTO recording VALUES (?)", change); err != nil {
		return err
	}
	if err := write(); err != nil {
		return err
	}
	return tx.Exec("DELETE FROM recording")
}

type journalStep struct {
	id, first, last int64
	step, table     string
}

// reverse takes a change's steps and leaves in their place those that reverse it again.
func reverse(tx *Tx, change int64) error {
	steps, err := Rows(tx, func(s *journalStep) []any { return []any{&s.id, &s.step, &s.table, &s.first, &s.last} },
		"SELECT id, step, in_table, first_row, last_row FROM journal WHERE change = ? ORDER BY id DESC", change)
	if err != nil || len(steps) == 0 {
		return err
	}
	err = record(tx, change, func() error {
		for _, s := range steps {
			if err := s.take(tx, change); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return tx.Exec("DELETE FROM journal WHERE change = ? AND id <= ?", change, steps[0].id)
}

func (s journalStep) take(tx *Tx, change int64) error {
	i := slices.IndexFunc(tx.file.tables, func(t table) bool { return t.name == s.table })
	if i < 0 {
		return i18n.Err("catalog.damaged")
	}
	t := tx.file.tables[i]
	if s.step == "delete" {
		return tx.Exec(`DELETE FROM "`+t.name+`" WHERE id BETWEEN ? AND ?`, s.first, s.last)
	}
	names := t.list(func(c column) string { return `"` + c.name + `"` })
	saved := "SELECT " + t.list(func(c column) string {
		if c.blob {
			return "unhex(content ->> '" + c.name + "')"
		}
		return "content ->> '" + c.name + "'"
	}) + " FROM journal WHERE journal.id = ?"
	if s.step == "update" {
		return tx.Exec(`UPDATE "`+t.name+`" SET (`+names+`) = (`+saved+`) WHERE id = ?`, s.id, s.first)
	}
	if err := tx.Exec(`INSERT INTO "`+t.name+`" (`+names+`) `+saved, s.id); err != nil {
		return err
	}
	return journalDeletion(tx, change, t.name, s.first, s.last)
}
