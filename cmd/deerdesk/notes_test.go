package main

import (
	"strings"
	"testing"
)

func TestNotesAreWrittenChangedExportedAndImported(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	same(s, "no notes", s.does("notes", "--json"), `{"notes":[]}`+"\n")
	region := ask[noteJSON](s, "notes", "add", "|book_2r", "A stag", "--region", "1,2,3,4", "--tag", "beast, red", "--tag", "initial")
	sameList(s, "the region", region.Region, 1, 2, 3, 4)
	sameList(s, "the tags", region.Tags, "beast", "red", "initial")
	sameList(s, "the point", ask[noteJSON](s, "notes", "add", "|book_1v", "A hole", "--point", "5,6").Point, 5, 6)
	edited := ask[noteJSON](s, "notes", "edit", "1", "A hind", "--region", "")
	same(s, "the edited note", edited.Text+" "+string(edited.Shape)+" "+strings.Join(edited.Tags, ","), "A hind page beast,red,initial")
	same(s, "tagged notes", len(ask[notesJSON](s, "notes", "--object", "book", "--tag", "red").Notes), 1)

	s.says(s.does("notes", "--out", "notes.json"), "1v  5,6", "A hind")
	s.says(string(s.read("notes.json")), `"AnnotationCollection"`, `"PointSelector"`, `"deerdesk:`, `"tagging"`)
	s.says(s.does("notes", "delete", "2"), "1 note deleted")
	s.says(s.does("notes", "import", "notes.json"), "1 added", "1 unchanged")
	s.says(s.does("history", "book"), "Import notes from notes.json", "Delete 1 note")
	s.does("undo")
	same(s, "notes after undo", len(ask[notesJSON](s, "notes").Notes), 1)
}

func TestNotesThatCannotBePlacedAreNamed(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.write("theirs.json", []byte(`[{"bodyValue":"Stray","target":"other.jpg#xywh=1,1,2,2"}]`))
	result, stderr := askAnyway[notesImportJSON](s, exitFailed, "notes", "import", "theirs.json")
	same(s, "left out", result.Rejected, 1)
	s.says(stderr, "Annotation 1", "Stray", "other.jpg")
	same(s, "forced", ask[notesImportJSON](s, "notes", "import", "theirs.json", "--page", "|book_2v").Added, 1)

	s.fails(words("notes import absent.json"), "absent.json")
	s.fails(words("notes add book x"), "several pages", "|book_1r")
	s.fails(words("notes add |book_1r x --point 90000,1"), "lies outside")
	s.fails(words("notes edit 9 x"), "no note")
	s.fails(words("notes --object other"), "other")
	for _, line := range []string{"notes add a b --point 1", "notes add a b --point 1,2 --region 1,2,3,4", "notes delete x"} {
		same(s, line, s.run(words(line)...).status, exitUsage)
	}
}
