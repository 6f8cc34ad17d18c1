package cql

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/i18n"
)

func TestExtensions(t *testing.T) {
	for text, want := range map[string]string{
		`dc.Title = advise "and" consent and bath.AuthorWord = drury`:                                                                 `dc.Title = advise and dc.Title = consent and bath.AuthorWord = drury`,
		`dc.Creator contains Vinci and core.Image SimilarTo CCV http://example.org/a.jpg`:                                             `dc.Creator contains Vinci and core.Image SimilarTo CCV "http://example.org/a.jpg"`,
		`s = TEXTILE and i part of MCCV http://example.org/a.jpg and c contains Morris and William`:                                   `s = TEXTILE and i PartOf MCCV "http://example.org/a.jpg" and (c contains Morris and c contains William)`,
		"http://example.org/dc.rdf#subject = 'WEDDING DRESS'\nAND http://example.org/c.rdf#I similarto CCV\nhttp://example.org/a.jpg": `"http://example.org/dc.rdf#subject" = "WEDDING DRESS" and "http://example.org/c.rdf#I" SimilarTo CCV "http://example.org/a.jpg"`,

		`http://example.org/my rdf/oai dc.rdf#title = x`: `"http://example.org/my rdf/oai dc.rdf#title" = x`,
		`x sortby http://example.org/dc#date/descending`: `x sortBy "http://example.org/dc#date"/descending`,
		`(i PartOf CCV http://example.org/?a=(1)) or x`:  `i PartOf CCV "http://example.org/\?a=(1)" or x`,
		`i SimilarTo CCV C:\My Scans\a (2).jpg and x`:    `i SimilarTo CCV "C:\\My Scans\\a (2).jpg" and x`,
		`i SimilarTo CCV /scans/a.jpg sortby d`:          `i SimilarTo CCV "/scans/a.jpg" sortBy d`,
		`url = http://example.org/a?b=c and x`:           `url = "http://example.org/a\?b=c" and x`,
		`title = castle and turner`:                      `title = castle and turner`,
		`c contains a and (b)`:                           `c contains a and (b)`,
		`c contains a and d = b`:                         `c contains a and d = b`,
		`Bib-1.1100=x`:                                   `Bib-1.1100 = x`,
		`RESULTSET = r1 not x`:                           `cql.resultSetId = r1 not x`,
		`t = "say ""no"""`:                               `t = "say \"no\""`,
		`t = ""`:                                         `t = ""`,
		`t = 'Hadrian's Wall'`:                           `t = "Hadrian's Wall"`,
		`t = 'tis or c = o'brien`:                        `t = "'tis" or c = "o'brien"`,
		`t = 'tis or c = 'a b'`:                          `t = "'tis" or c = "a b"`,
		`t = “grand canal”`:                              `t = "grand canal"`,
		`t = a\`:                                         `t = "a\\"`,
		`"artwork - TITRE" = x`:                          `"artwork - TITRE" = x`,
	} {
		if query, err := Parse(text); err != nil || query.String() != want {
			t.Errorf("%s: got %s, %v; want %s", text, query, err, want)
		}
	}
}

func TestTree(t *testing.T) {
	got, err := Parse(`été* OR >a=b t any/Stem "x\*" not resultSet=7 sortBy d/x=1`)
	want := Query{
		Root: Boolean{Operator: "or", At: 5, Left: bare("été*", 0), Right: Boolean{
			Operator: "not", At: 30, Prefixes: []Prefix{{"a", "b"}},
			Left:  Clause{Index: "t", Relation: "any", Modifiers: []Modifier{{Name: "stem"}}, Term: `x\*`, At: 13},
			Right: ResultSet{ID: "7", At: 34},
		}},
		Sort: []SortKey{{"d", []Modifier{{"x", "=", "1"}}}},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v, %v", got, err)
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct {
		text string
		at   int
		says string
	}{
		{``, 0, "the query ends"},
		{`été =`, 5, "character 6. Expected a search term, but the query ends"},
		{`t = grand canal`, 10, "double quotes"},
		{`grand canal`, 6, "double quotes"},
		{`date = 1800/1810`, 11, "double quotes"},
		{`t = "grand`, 4, "quotation mark is never closed"},
		{`a and (b or c`, 6, "parenthesis is never closed"},
		{`a)`, 1, "never opened"},
		{`a (b)`, 2, "found “(”"},
		{`(a sortby b)`, 3, "outside all parentheses"},
		{`a sortby`, 8, "a field to sort by"},
		{`a =/= b`, 4, "modifier"},
		{`i SimilarTo http://example.org/a.jpg`, 12, "analyser"},
		{`i SimilarTo CCV and a`, 16, "address of an image"},
		{strings.Repeat("(", 1e5), maxDepth, "nested"},
		{strings.Repeat("a or >b ", 1e3), 8*maxDepth + 5, "nested"},
		{strings.Repeat("a or ", 1e4), 5 * maxClauses, "1,000 terms"},
	} {
		_, err := Parse(c.text)
		syntax, ok := errors.AsType[*SyntaxError](err)
		if !ok || syntax.At != c.at || !strings.Contains(err.Error(), c.says) || i18n.Describe(err) != err.Error() {
			t.Errorf("%.40s: got %v; want %q at %d", c.text, err, c.says, c.at)
		}
	}
}

func TestPointer(t *testing.T) {
	if got := Pointer("源氏 e\u0301\t= )", 8); got != "源氏 e\u0301 = )\n         ^" {
		t.Errorf("got\n%s", got)
	}
	line, caret, _ := strings.Cut(Pointer(strings.Repeat("a", 500)+")"+strings.Repeat("b", 500), 500), "\n")
	if shown := []rune(line); len(shown) > 110 || shown[len(caret)-1] != ')' {
		t.Errorf("got\n%s\n%s", line, caret)
	}
}
