package cql

import (
	"strings"
	"testing"
)

func TestPlainInput(t *testing.T) {
	for text, want := range map[string]string{
		" \t":                       ``,
		`turner venice`:             `turner and venice`,
		`all saints day`:            `"all" and saints and day`,
		`church all saints`:         `church and "all" and saints`,
		`st ives harbour`:           `st and ives and harbour`,
		`St. Ives, J.M.W. Turner`:   `St. and "Ives," and J.M.W. and Turner`,
		`box contains letters`:      `box and "contains" and letters`,
		`lower part of the wall`:    `lower and part and "of" and the and wall`,
		`"grand canal" turner`:      `"grand canal" and turner`,
		`"grand canal" all saints`:  `"grand canal" and "all" and saints`,
		`“grand canal”`:             `"grand canal"`,
		`« grand canal » turner`:    `" grand canal " and turner`,
		`"E = mc2"`:                 `"E = mc2"`,
		`"grand canal`:              `grand and canal`,
		`12" record`:                `12 and record`,
		`l'église`:                  `"l'église"`,
		`castle (ruined)`:           `castle and ruined`,
		`castle) (ruined`:           `castle and ruined`,
		`who?`:                      `"who\?"`,
		`who? or what`:              `"who\?" or what`,
		`wom?n cathedr*`:            `wom?n and cathedr*`,
		`a^b c\d e\*`:               `"a\^b" and "c\\d" and "e\*"`,
		`castle -turner`:            `castle not turner`,
		`-turner castle -"st ives"`: `castle not (turner or "st ives")`,
		`castle and not turner`:     `castle not turner`,
		`castle -(a or b)`:          `castle not (a or b)`,
		`-1850`:                     `1850`,
		`Turner - Venice & Rome`:    `Turner and Venice and Rome`,
		`???`:                       `"\?\?\?"`,
		`*`:                         `*`,
		`1800/1810`:                 `"1800/1810"`,
		`and/or else`:               `"and/or" and else`,
		`war and`:                   `war and "and"`,
		`not now`:                   `"not" and now`,
		`to be or not to be`:        `to and be and "or" and "not" and to and be`,
		`Adam and Eve in paradise`:  `Adam and Eve and in and paradise`,
		`castle or abbey turner`:    `castle or abbey and turner`,
		`turner castle OR abbey`:    `turner and (castle or abbey)`,
		`(ruined castle) or abbey`:  `ruined and castle or abbey`,
		`https://example.org/a?b=c`: `"https://example.org/a\?b=c"`,
		`https://example.org/a#p=3`: `"https://example.org/a#p=3"`,
		`see example.org/a?b=c`:     `see and "example.org/a\?b=c"`,
	} {
		if query, err := ParseInput(text); err != nil || !query.Plain || query.String() != want {
			t.Errorf("%s: got %s, %v, plain %t; want %s", text, query, err, query.Plain, want)
		}
	}
}

func TestInputWithSyntax(t *testing.T) {
	for _, text := range []string{
		`title=castle`, `year >= 1800`, `dc.title any castle`, `title any castle`, `Bib-1.4 contains x`,
		`medium all "oil canvas"`, `medium any/stem oils`, `"artwork - TITRE" contains x`, `castle sortBy date`,
		`cat prox hat`, `cat prox/distance<3 hat`, `(castle or abbey) not turner`, `creator contains Morris and William`,
		`image SimilarTo CCV a.jpg`, `image part of CCV http://example.org/a.jpg`, `resultSet = 1`,
		`http://example.org/dc.rdf#title=castle`, `http://example.org/dc#title = castle`, `dc.title=/stem castles`,
	} {
		want, _ := Parse(text)
		if got, err := ParseInput(text); err != nil || got.Plain || got.String() != want.String() {
			t.Errorf("%s: got %s, %v", text, got, err)
		}
	}
	for _, text := range []string{
		`title =`, `title = "grand`, `dc.title any`, `castle sortBy`, `(a = b`, `image SimilarTo`, `a = b and`,
	} {
		if got, err := ParseInput(text); err == nil {
			t.Errorf("%s: got %s, want an error", text, got)
		}
	}
}

func height(node Node) int {
	if b, ok := node.(Boolean); ok {
		return 1 + max(height(b.Left), height(b.Right))
	}
	return 1
}

func TestPastedPageMakesShallowTree(t *testing.T) {
	for _, piece := range []string{"word ", "a or ", "(a ", "-a ", "'a ", "a?"} {
		query, err := ParseInput(strings.Repeat(piece, 5000))
		if err != nil || query.Root == nil || height(query.Root) > 100 {
			t.Errorf("%q: height %d, %v", piece, height(query.Root), err)
		}
	}
}
