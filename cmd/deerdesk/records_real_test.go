package main

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	folding "github.com/deerdesk/deerdesk/catalog/words"
)

const tate = "data/metadata/tables/tate-artworks.csv.gz"

// tateCounts are what reading every row gives.
var tateCounts = map[string]int{
	"dc.title = castle": 3698, "dc.title = chateau": 249, "dc.title = cathedr*": 625, `dc.title = "grand canal"`: 114,
	"dc.title = castle and dc.creator = turner": 3377,
}

// notRecords is how many of a file's records in EXPECTED.tsv are none to import.
var notRecords = map[string]int{
	"tables/doremus-concerts-semicolon.csv": 307, // empty rows
	"oai/static-repository.xml":             1,   // the same record in a second format
	"sru/bnf-1.2-unimarc.xml":               1,   // a diagnostic in the place of one
}

func TestRealRecordsImportAsExpected(t *testing.T) {
	dir := testenv.Shared(t, "data/metadata")
	for file, facts := range expected(&scholar{T: t}, dir, "") {
		number := func(fact string) int { n, _ := strconv.Atoi(facts[fact]); return n } // an absent fact is 0
		want := number("records") + number("components") - number("deleted") - notRecords[file]
		if want == 0 || want > 20_000 || strings.Contains(file, "listidentifiers") || strings.Contains(file, "/mets-") {
			continue
		}
		t.Run(file, func(t *testing.T) {
			s, path := newScholar(t), filepath.Join(dir, file)
			status := exitDone
			if facts["surrogate_diagnostics"] != "" {
				status = exitFailed
			}
			first, _ := askAnyway[importJSON](s, status, "import", "--offline", path)
			same(s, "added", first.Added, want)
			second, _ := askAnyway[importJSON](s, status, "import", "--offline", path)
			same(s, "again", second.tally(), tally{unchanged: first.Added, rejected: first.Rejected})

			o := ask[objectJSON](s, "show", "--offline", first.IDs[0])
			wanted := strings.Join(folding.Split(strings.ReplaceAll(facts["first_title"], "¤", "")), " ")
			if wanted != "" && !slices.ContainsFunc(o.Statements, func(title statementJSON) bool {
				return title.Property == "dc:title" && strings.HasPrefix(strings.Join(folding.Split(title.Value), " "), wanted)
			}) {
				t.Errorf("the title is %q, not %q", o.Title, facts["first_title"])
			}
			if facts["surfaces"] != "" {
				same(s, "pages", len(o.Pages), number("surfaces"))
			}
			if cell := cmp.Or(facts["first_cell"], facts["first_title"]); strings.HasPrefix(file, "tables/") {
				hits := ask[searchJSON](s, "search", "--limit", "0", "--cql", `deer.id == "`+o.ID+`" and "`+strings.ReplaceAll(cell, `"`, "")+`"`)
				same(s, "found by its first cell", hits.Total > 0, true)
			}
		})
	}
}

func TestTateIsImportedAndFound(t *testing.T) {
	path := testenv.Shared(t, tate)
	s := newScholar(t)
	imported := ask[importJSON](s, "import", path)
	same(s, "added", imported.tally(), tally{added: 69202})
	same(s, "ids", len(imported.IDs), 1000)
	s.says(ask[objectJSON](s, "show", imported.IDs[0]).Title, "A Figure Bowing before a Seated Old Man")
	for query, want := range tateCounts {
		same(s, query, ask[searchJSON](s, "search", query).Total, want)
	}
}
