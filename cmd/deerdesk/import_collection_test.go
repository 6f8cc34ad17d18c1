package main

import (
	"fmt"
	"net/http"
	"testing"
)

func TestAPagedCollectionIsFollowedUntilItRepeats(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	link := func(key, page string) string { return fmt.Sprintf(`%q: "%s/%s",`, key, l.URL, page) }
	l.collection("one", link("next", "two"), l.book("a", 2), l.book("b", 2))
	l.collection("two", link("next", "one"), l.book("b", 2), l.book("c", 2))
	top := l.collection("shelf", link("first", "one"))
	sameList(s, "ids", ask[importJSON](s, "import", top).IDs, "shelf", "a", "b", "c")
	same(s, "again", ask[importJSON](s, "import", top).tally(), tally{unchanged: 4})

	l.behave(refusing(http.StatusNotFound, "/two"))
	_, stderr := askAnyway[importJSON](s, exitDone, "import", top)
	s.says(stderr, "incomplete", "/two")
	sameList(s, "members after a broken page", ask[objectJSON](s, "show", "shelf").Members, "a", "b", "c")
}

func TestCollectionsThatListEachOtherAreStoredWhole(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	a, b := l.book("a", 2), l.book("b", 2)
	psalters := l.collection("psalters", "", b, l.URL+"/shelf", l.URL+"/latin")
	top := l.collection("shelf", "", l.collection("latin", "", a, psalters), psalters, a)
	sameList(s, "ids", ask[importJSON](s, "import", top).IDs, "shelf", "latin", "a", "psalters", "b")
	same(s, "manifests fetched", l.asked("manifest.json"), 2)
	for _, id := range []string{"a", "b"} {
		same(s, id+"'s pages", len(ask[objectJSON](s, "show", id, "--offline").Pages), 2)
	}
	sameList(s, "members", ask[objectJSON](s, "show", "psalters", "--offline").Members, "b", "shelf", "latin")
}

func TestASavedMemberCompletesItsSavedCollection(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	l.collection("shelf", "", l.book("a", 2))
	s.write("shelf.json", []byte(l.documents["/shelf"]))
	s.write("a.json", []byte(l.documents["/a/manifest.json"]))
	result, _ := askAnyway[importJSON](s, exitDone, words("import --offline shelf.json a.json")...)
	sameList(s, "ids", result.IDs, "shelf", "a")
	same(s, "pages", len(ask[objectJSON](s, "show", "a", "--offline").Pages), 2)
}

func TestABrokenMemberCostsOnlyItself(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	top := l.collection("shelf", "", l.URL+"/gone/manifest.json", l.publish("/cut/manifest.json", `{"label": "Ps`), l.book("a", 2))
	result, stderr := askAnyway[importJSON](s, exitFailed, "import", top)
	same(s, "counts", result.tally(), tally{added: 2, rejected: 2})
	s.says(stderr, "/gone/manifest.json (HTTP 404)", "/cut/manifest.json cannot be imported. It is cut short")
}

func TestMembersStayListedWhenTheServerHasHadEnough(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	var books []string
	for n := range 12 {
		books = append(books, l.book(fmt.Sprint("book", n), 2))
	}
	l.behave(refusing(http.StatusTooManyRequests, "manifest.json"))
	result, stderr := askAnyway[importJSON](s, exitDone, "import", l.collection("shelf", "", books...))
	same(s, "counts", result.tally(), tally{added: 13})
	same(s, "warnings", len(result.Warnings), 1)
	s.says(stderr, "12 members", "asks for a pause")
	same(s, "left in peace", l.asked("manifest.json") <= 3, true)
}

func TestListedMembersAreFetchedOnUse(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	top := l.collection("shelf", "", l.book("a", 2), l.book("b", 2), l.book("c_1", 2), l.book("d", 2), l.book("e", 2), l.book("f", 2))
	_, stderr := askAnyway[importJSON](s, exitDone, "import", top, "--members", "0")
	s.says(stderr, "6 members", "listed only")
	same(s, "manifests fetched", l.asked("manifest.json"), 0)

	same(s, "show", ask[objectJSON](s, "show", "a").Title, "Psalter")
	same(s, "resolve", ask[targetJSON](s, "resolve", "|b_1v").Direct, "b-1")
	same(s, "quote", ask[quotationJSON](s, "quote", "|c_1_1r").Citation, "Köln, Dombibliothek, Cod. 83, fol. 1r.")
	same(s, "keep", ask[keepJSON](s, "keep", "d").Kept, 2)
	same(s, "a colleague's link", ask[targetJSON](s, "resolve", "deerdesk:theirs_e-1?source="+l.URL+"/e/manifest.json").Direct, "e-1")

	l.Close()
	entry, stderr := askAnyway[objectJSON](s, exitDone, "show", "f")
	same(s, "still listed", entry.Listed, true)
	s.says(stderr, "cannot be reached")
	s.fails(words("resolve |f_1r"), "cannot be reached")
}

func TestMembersStayListedWhenTheirServerHasGone(t *testing.T) {
	s := newScholar(t)
	l, gone := s.library(), s.library()
	top := l.collection("shelf", "", gone.book("far", 2), l.book("near", 2))
	gone.Close()
	result, stderr := askAnyway[importJSON](s, exitDone, "import", top)
	sameList(s, "ids", result.IDs, "shelf", "far", "near")
	s.says(stderr, "1 member", "cannot be reached")
}
