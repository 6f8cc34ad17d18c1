package index

import (
	"fmt"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Unlike index_words, this table keeps its content, so that a passage can be replaced.
const passageSchema = `
	DROP TABLE IF EXISTS index_passage_terms; DROP TABLE IF EXISTS index_passage_words; DROP TABLE IF EXISTS index_passage;
	CREATE VIRTUAL TABLE index_passage_words USING fts4(transcription, note, matchinfo=fts3);
	CREATE VIRTUAL TABLE index_passage_terms USING fts4aux(index_passage_words);
	CREATE TABLE index_passage (doc INTEGER PRIMARY KEY, object INTEGER NOT NULL, page INTEGER NOT NULL) STRICT;
	CREATE INDEX index_passage_object ON index_passage (object, page);
	INSERT INTO stale_passage SELECT 2 * page FROM transcription UNION ALL SELECT 2 * id + 1 FROM note;`

// passageTriggers note a passage as often as it changes: an upsert would overrule their OR IGNORE.
func passageTriggers() string {
	var script strings.Builder
	script.WriteString("CREATE TEMP TABLE stale_passage (doc INTEGER NOT NULL);")
	for _, t := range [][2]string{{"transcription", "page"}, {"fetched_transcription", "page"}, {"note", "id + 1"}, {"note_tag", "note + 1"}} {
		for _, on := range [][2]string{{"INSERT", "new"}, {"UPDATE", "old"}, {"UPDATE", "new"}, {"DELETE", "old"}} {
			fmt.Fprintf(&script, `CREATE TEMP TRIGGER stale_%[1]s_%[3]s_%[4]s AFTER %[3]s ON main.%[1]s
				BEGIN INSERT INTO stale_passage VALUES (2 * %[4]s.%[2]s); END;`, t[0], t[1], on[0], on[1])
		}
	}
	return script.String()
}

func catchUpPassages(tx *store.Tx) error {
	stale, err := askPassages(tx, "SELECT doc AS n FROM stale_passage")
	if err != nil || len(stale) == 0 {
		return err
	}
	err = tx.Script(`DELETE FROM index_passage_words WHERE docid IN (SELECT doc FROM index_passage WHERE doc IN stale_passage);
		DELETE FROM index_passage WHERE doc IN stale_passage;
		INSERT INTO index_passage SELECT 2 * page.id, object, page.id FROM page_text JOIN page ON page.id = page_text.page
			WHERE page_text.page IN (SELECT doc / 2 FROM stale_passage WHERE doc & 1 = 0) AND text <> '';
		INSERT INTO index_passage SELECT 2 * note.id + 1, object, page.id FROM note JOIN page ON page.id = note.page
			WHERE note.id IN (SELECT doc / 2 FROM stale_passage WHERE doc & 1 = 1);
		DELETE FROM stale_passage;`)
	if err != nil {
		return err
	}
	for run := range slices.Chunk(stale, 200) {
		if err := putPassages(tx, run); err != nil {
			return err
		}
	}
	return nil
}

// putPassages reads them all first, since FTS4 starts a segment whenever another statement comes between its rows.
func putPassages(tx *store.Tx, run Passages) error {
	texts := make([]string, len(run))
	for i, p := range run {
		values, err := p.Values(tx)
		if err != nil {
			return err
		}
		texts[i] = passageText(values)
	}
	for i, p := range run {
		if texts[i] == "" {
			continue
		}
		column := strings.TrimPrefix(p.Slot().Property, "deer:")
		if err := tx.Exec("INSERT INTO index_passage_words (docid, "+column+") VALUES (?, ?)", p, texts[i]); err != nil {
			return err
		}
	}
	return nil
}

// passageText puts each reading's words between two boundaries, which keep a phrase within it.
func passageText(values []string) string {
	var text strings.Builder
	for _, value := range values {
		for _, reading := range Readings(value) {
			text.WriteString(slotMark + " ")
			for _, word := range reading {
				text.WriteString(word.Text)
				text.WriteByte(' ')
			}
		}
	}
	if text.Len() > 0 {
		text.WriteString(slotMark)
	}
	return text.String()
}
