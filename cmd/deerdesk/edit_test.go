package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestEditsAreUndoneAndSurviveASecondImport(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.does(words("label book 12r --from 1v --repeat 12")...)
	s.does(words("describe book title=Psalter")...)
	s.does("import", "book")
	sameList(s, "labels", s.labels("book"), "1r", "12r", "12v", "12bisr")
	same(s, "title", ask[objectJSON](s, "show", "book").Title, "Psalter")
	same(s, "changes", len(ask[historyJSON](s, "history", "book").Changes), 3)

	paired := s.openings("book")
	s.does(words("shift book 12r")...)
	same(s, "shifted", s.openings("book")[1] != paired[1], true)
	s.does("undo")
	sameList(s, "undone", s.openings("book"), paired...)
	s.does("remove", "book")
	s.does("undo")
	same(s, "back", s.does("list"), "book  Psalter\n")
	s.does("redo")
	same(s, "gone again", s.does("list"), "")
}

func TestACatalogueMovesWithItsPicturesAndKeptPages(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.scans("here/book")
	s.catalog = filepath.Join("here", "work.deer")
	s.does("import", "here/book", l.book("psalter", 2))
	s.does("keep", "psalter")
	l.Close()
	s.check(os.Rename("here", "there"))
	s.catalog = filepath.Join("there", "work.deer")
	s.dropCache()
	for _, reference := range []string{"|book_1v", "|psalter_1v"} {
		s.does("quote", reference, "--region", detailText, "--image", "detail.png")
		s.shows("detail.png", leafPart(1, detail), 2)
	}
	same(s, "imported again", ask[importJSON](s, "import", "there/book").tally(), tally{unchanged: 1})
}

func TestRelinkFindsRenamedPictures(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	link := ask[quotationJSON](s, "quote", "|book_1v", "--region", detailText).Link
	s.check(os.Rename("book", "moved"))
	s.check(os.Rename("moved/f01v.png", "moved/renamed.png"))
	s.check(os.Remove("moved/f02v.png"))
	result, stderr := askAnyway[relinkJSON](s, exitFailed, "relink", ".")
	same(s, "found and missing", [2]int{result.Found, len(result.Missing)}, [2]int{3, 1})
	s.says(stderr, "f02v.png")
	s.does("quote", link, "--image", "detail.png")
	s.shows("detail.png", leafPart(1, detail), 0)
}
