package main

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// rebinds runs a subcommand of binding on Miller of psalter, and gives the labels of its leaves.
func (s *scholar) rebinds(verb string, args ...string) (b bindingJSON, leaves string) {
	s.Helper()
	b, _ = askAnyway[bindingJSON](s, exitDone, append([]string{"binding", verb, "Miller", "psalter"}, args...)...)
	for _, leaf := range b.Leaves {
		leaves += " " + leaf.Label
	}
	return b, strings.TrimSpace(leaves)
}

func TestACodexIsReboundStepByStep(t *testing.T) {
	s := newScholar(t)
	s.does("import", s.library().book("psalter", 16))
	s.scans("fragment")
	s.does("import", "fragment")
	b, _ := s.rebinds("new", "--formula", "1-2(4)", "--author", "A. Miller")
	same(s, "author and formula", b.Author+" "+b.Formula, "A. Miller 1-2(4)")
	for _, step := range [][2]string{
		{"move 1 --after 3", "2 3 1 4 5 6 7 8"},
		{"move 1 --first", "1 2 3 4 5 6 7 8"},
		{"move 2 --bifolium --after 5", "1 4 5 2 6 7 3 8"},
		{"move 6 --quire --before 1", "5 2 6 7 3 8 1 4"},
		{"refold 1", "5 2 6 7 3 8 4 1"},
		{"restore 1", "1 2 3 4 5 6 7 8"},
		{"remove 5..7", "1 2 3 4 8"},
		{"insert --after 4 --label 5", "1 2 3 4 5 8"},
		{"add |fragment_2v |fragment_2r --before 8", "1 2 3 4 5 2 8"},
		{"set 2~2 --label insertion4-3 --mode added --attach tipped --to 8 --certainty uncertain --about attachment", "1 2 3 4 5 insertion4-3 8"},
	} {
		args := words(step[0])
		b, leaves := s.rebinds(args[0], args[1:]...)
		same(s, step[0], leaves, step[1])
		same(s, "binding", b.Binding, "Miller")
	}
	b, _ = s.rebinds("show")
	sameList(s, "attachments", b.Leaves[5].Attachments, collation.Attachment{Method: collation.Tipped, To: 8, Certainty: collation.Uncertain})
	target := ask[targetJSON](s, "resolve", "Miller|psalter_insertion4-3r")
	same(s, "borrowed page", target.Lender+" "+target.Direct, "fragment fragment_f02r.png")
	q := ask[quotationJSON](s, "quote", "Miller|psalter_insertion4-3r")
	s.says(q.Citation, "fragment, fol. 2r", "“Miller” of Cod. 83 as insertion4-3r")

	s.does(words("binding compare Miller psalter --out table.csv")...)
	s.says(string(s.read("table.csv")), "insertion4-3", "added", "removed")
	s.says(s.does(words("binding versions Miller psalter")...), "Move the bifolium of 2")
	s.does(words("binding drop Miller psalter")...)
	target, warning := askAnyway[targetJSON](s, exitDone, "resolve", q.Link)
	same(s, "quoted page", target.Direct, q.Direct)
	s.says(warning, "dropped")
	s.does("undo")
	same(s, "bindings", len(ask[bindingsJSON](s, "binding", "list", "psalter").Bindings), 1)
}

func TestQuiresAreMadeAndBindingsNamed(t *testing.T) {
	s := newScholar(t)
	s.scans("psalter")
	s.does("import", "psalter")
	s.rebinds("new", "--reasoning", "The catchword")
	b, _ := s.rebinds("gather", "1..2")
	same(s, "gathered", b.Formula, "1(2)")
	b, _ = s.rebinds("separate", "1")
	same(s, "separated", b.Leaves[1].Conjoint, 0)
	b, _ = s.rebinds("conjoin", "1", "2")
	same(s, "conjoined", b.Leaves[1].Conjoint, 1)
	b, _ = s.rebinds("set", "1", "2", "--texture", "hair", "--signature", "a")
	same(s, "described", string(b.Leaves[1].Recto.Texture)+b.Quires[0].Signature, "flesha")
	b, _ = s.rebinds("dissolve", "2")
	same(s, "quires", len(b.Quires), 0)
	s.rebinds("reverse", "2")
	s.says(s.does(words("label psalter 7r --from 2v --binding Miller")...), "Miller|psalter_7r  psalter_f02v.png")
	s.rebinds("describe", "--author", "Ann")
	s.rebinds("copy", "Kopie")
	b, _ = s.rebinds("rename", "Müller")
	same(s, "renamed", b.Binding+" "+b.Author+" "+b.Reasoning, "Müller Ann The catchword")
	for _, leaf := range ask[concordanceJSON](s, words("binding compare Kopie psalter --with müller")...).Leaves {
		same(s, "leaf of the copy", leaf.A, leaf.B)
	}
}

func TestAFaultyStepLeavesTheBindingAlone(t *testing.T) {
	s := newScholar(t)
	s.scans("psalter")
	s.does("import", "psalter")
	s.rebinds("new")
	o := s.run("binding", "formula", "Miller", "psalter", "1(2), 2(x)")
	same(s, "status", o.status, exitFailed)
	s.says(o.stderr, "  1(2), 2(x)\n          ^")
	s.fails(words("binding move Miller psalter 9 --after 1"), "9")
	s.fails(words("binding move Miller psalter 1 --quire --last"), "no quire")
	s.fails(words("binding add Miller psalter |psalter_1r"), "psalter_f01r.png")
	s.fails(words("binding new miller psalter"), "already")
	s.fails(words("binding drop Smith psalter"), "Smith")
	for _, line := range []string{"frobnicate", "move Miller psalter 1", "move Miller psalter 1 --first --last", "set Miller psalter 1", "set Miller psalter 1 --mode lost"} {
		same(s, line, s.run(words("binding "+line)...).status, exitUsage)
	}
	b, _ := s.rebinds("show")
	same(s, "version", b.Version, 1)
}

func TestBorrowedLeavesAreKeptWithTheBorrower(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.does("import", l.book("psalter", 2), l.book("lender", 4))
	s.keeps(6, 0, "psalter", "lender")
	s.rebinds("new")
	s.rebinds("add", "|lender_2r")
	s.keeps(4, 0, "psalter")
	same(s, "released", ask[releaseJSON](s, "keep", "lender", "--release").Released, 2)
	s.dropCache()
	s.does("quote", "--offline", "Miller|psalter_2r", "--region", detailText, "--image", "detail.png")
	s.shows("detail.png", leafPart(2, detail), 2)
	same(s, "released", ask[releaseJSON](s, "keep", "psalter", "--release").Released, 4)
}
