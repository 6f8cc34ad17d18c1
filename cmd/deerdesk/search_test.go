package main

import (
	"strings"
	"testing"
)

func withWorks(t *testing.T) *scholar {
	s := newScholar(t)
	s.write("works.csv", []byte("id,title,artist,date\na,Castle,Ann,1805\nb,Castle by a Lake,Bo,1850\nc,Lake,Ann,1851\n"))
	s.does("import", "works.csv")
	return s
}

func (s *scholar) finds(args ...string) string {
	s.Helper()
	var ids []string
	for _, hit := range ask[searchJSON](s, append([]string{"search"}, args...)...).Hits {
		ids = append(ids, hit.ID)
	}
	return strings.Join(ids, " ")
}

func TestSearching(t *testing.T) {
	s := withWorks(t)
	same(s, "text", s.does("search", "castle", "ann"), "a  *Castle* (Creator: *Ann*)\n1 object found\n")
	same(s, "count", s.does("search", "dc.title = zebra", "--json", "--offset", "1"), `{"total":0,"hits":[]}`+"\n")
	same(s, "page", s.finds("castle", "--offset", "1", "--limit", "1"), "b")
	same(s, "sorted", s.finds("--collection", "works", "--sort", "dc.date", "--descending"), "c b a")
	same(s, "facets", s.finds("--who", "Ann", "--when", "1850-1900"), "c")
	found := ask[searchJSON](s, "search", "lake", "--facets=1")
	sameList(s, "who", found.Facets["who"], countJSON{"Ann", 1})
	sameList(s, "when", found.Timeline, barJSON{1850, 1850, 1}, barJSON{1851, 1851, 1})
	s.says(s.does("search", "--xcql", "a and b"), "<triple>")
	s.says(s.does("fields", "works"), "dc.creator", "local.artist")

	wrong := s.run("search", "dc.title = (castle")
	same(s, "a fault", wrong.status, exitFailed)
	s.says(wrong.stderr, "character 12", "\n  dc.title = (castle\n             ^\n")
	same(s, "strict", s.run("search", "--cql", "castle and").status, exitFailed)
	for _, args := range []string{"search", "search a --limit -1", "search a --when soon", "search a --saved b"} {
		same(s, args, s.run(words(args)...).status, exitUsage)
	}
}

func TestSavedSearchesRunsAndLists(t *testing.T) {
	s := withWorks(t)
	same(s, "run", ask[searchJSON](s, "search", "castle", "--save", "Castles").Run, 1)
	s.does("remove", "a")
	same(s, "saved", s.finds("--saved", "Castles"), "b")
	s.does("undo")
	same(s, "the earlier run", s.finds("--run", "2"), "b")
	all := ask[searchesJSON](s, "searches")
	sameList(s, "saved searches", all.Saved, savedJSON{"Castles", "castle"})
	same(s, "runs", len(all.Runs), 2)
	s.does("searches", "delete", "Castles")
	same(s, "cleared", s.does("searches", "clear", "--json"), `{"saved":[],"runs":[]}`+"\n")

	s.does("lists", "add", "Show", "c", "--query", "castle")
	s.does("lists", "remove", "Show", "b")
	sameList(s, "lists", ask[listsJSON](s, "lists", "rename", "Show", "Loans").Lists, namedListJSON{"Loans", 2})
	same(s, "its objects", s.finds("--list", "Loans"), "c a")
	same(s, "deleted", s.does("lists", "delete", "Loans"), "")
	s.fails(words("lists delete Loans"), "no list")
}

func TestImportingRecords(t *testing.T) {
	s := newScholar(t)
	s.write("records/a.xml", []byte(`<mods><titleInfo><title>Hill</title></titleInfo></mods>`))
	s.write("records/b.json", []byte(`{"title": "Lake"}`))
	same(s, "a folder", ask[importJSON](s, "import", "records").Added, 2)
	same(s, "its collection", len(ask[listJSON](s, "list", "--collection", "records").Objects), 2)

	s.write("odd.txt", []byte("x#\xe0\xe1\ny#\xe2\n"))
	s.write("odd.toml", []byte("identifier = 'Column 1'\n[[rule]]\nto = 'dc:title'\nfrom = 'Column 2'\n"))
	s.does(words("import odd.txt --mapping odd.toml --separator # --header none --encoding windows-1251")...)
	same(s, "as told", ask[objectJSON](s, "show", "x").Title, "аб")
	same(s, "remembered", ask[importJSON](s, "import", "odd.txt").tally(), tally{unchanged: 2})

	s.write("bad.toml", []byte("[[rule]]\nto = \n"))
	s.fails(words("import odd.txt --mapping bad.toml"), "bad.toml", "2")
	s.fails(words("import odd.txt --id one"), "2")
	same(s, "usage", s.run(words("import odd.txt --header first")...).status, exitUsage)

	l := s.library()
	same(s, "an address", ask[importJSON](s, "import", l.publish("/export.csv", "id,title\np,Pond\nq,Quay\n")).Added, 2)
}
