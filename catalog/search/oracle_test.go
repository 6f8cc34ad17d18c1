package search_test

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// made is a record of few and similar words, so that queries often nearly match.
type made struct {
	id     string
	fields map[string][]string
}

var (
	vocabulary = []string{"ab", "abc", "abd", "b", "ba", "cab", "title", "or", "near", "db", "dd"}
	masks      = append([]string{"ab*", "*b", "a?c", "b*", "?b*", "*"}, vocabulary...)
	// columnsOf says which of the table's columns each index covers.
	columnsOf = map[string][]string{
		"dc.title": {"title"}, "dc.subject": {"subject"}, "dcterms.medium": {"medium"}, "local.shelf": {"shelf"}, "local.subject": {"subject"},
		"cql.serverChoice": {"title", "subject", "medium", "shelf"},
	}
)

func phraseOf(of []string, most int) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(of), 1, most), func(words []string) string { return strings.Join(words, " ") })
}

// has reads a record the slow way.
func (m made) has(index, term string, whole bool) bool {
	wanted := strings.Fields(term)
	for _, column := range columnsOf[index] {
		for _, value := range m.fields[column] {
			words := strings.Fields(value)
			for at := 0; at+len(wanted) <= len(words) && (!whole || len(wanted) == len(words)); at++ {
				if slices.EqualFunc(wanted, words[at:at+len(wanted)], func(mask, word string) bool { ok, _ := path.Match(mask, word); return ok }) {
					return true
				}
			}
		}
	}
	return false
}

func drawQuery(t *rapid.T, depth int) (string, func(made) bool) {
	if depth == 0 || rapid.Bool().Draw(t, "leaf") {
		index := rapid.SampledFrom([]string{"dc.title", "dc.subject", "dcterms.medium", "local.shelf", "local.subject", "cql.serverChoice"}).Draw(t, "index")
		relation, term := "=", phraseOf(masks, 3).Draw(t, "term")
		if !strings.Contains(term, "*") && rapid.Bool().Draw(t, "whole") {
			relation = "=="
		}
		return fmt.Sprintf("%s %s %q", index, relation, term), func(m made) bool { return m.has(index, term, relation == "==") }
	}
	left, l := drawQuery(t, depth-1)
	right, r := drawQuery(t, depth-1)
	operator := rapid.SampledFrom([]string{"and", "or", "not"}).Draw(t, "operator")
	return "(" + left + ") " + operator + " (" + right + ")", func(m made) bool {
		return map[string]bool{"and": l(m) && r(m), "or": l(m) || r(m), "not": l(m) && !r(m)}[operator]
	}
}

func TestTheIndexAgreesWithReadingEveryRecord(t *testing.T) {
	t.Run("few fields", func(t *testing.T) { agrees(t, ct.New(t)) })
	// With many fields the index asks for any field at once, not for each.
	t.Run("many fields", func(t *testing.T) {
		c, wide := ct.New(t), "[[rule]]\nto = 'dc:title'\nfrom = ["
		for i := range 20 {
			wide += fmt.Sprintf("'Column %d', ", i+1)
		}
		feed := ct.Feed(c, "wide.csv", "x0,x1,x2,x3,x4,x5,x6,x7,x8,x9,y0,y1,y2,y3,y4,y5,y6,y7,y8,y9\n")
		feed.Mapping, feed.Dialect.Header = ct.Mapping(t, wide+"]"), record.NoHeader
		ct.Equal(t, "added", ct.Fed(t, c, feed).Added, 1)
		agrees(t, c)
	})
}

func agrees(t *testing.T, c *catalog.Catalog) {
	table := "id,title,subject,medium,shelf\n"
	var all []made
	for i := range 80 {
		value := func(n int) string { return phraseOf(vocabulary, 4).Example(5*i + n) }
		m := made{fmt.Sprintf("r%02d", i), map[string][]string{"title": {value(0)}, "subject": {value(1), value(2)}, "medium": {value(3)}, "shelf": {value(4)}}}
		all, table = append(all, m), table+strings.Join([]string{m.id, value(0), value(1) + "|" + value(2), value(3), value(4)}, ",")+"\n"
	}
	feed := ct.Feed(c, "made.csv", table)
	feed.Mapping = ct.Mapping(t, `identifier = "id"
		rule = [{to = "dc:title", from = "title"}, {to = "dc:subject", from = "subject", split = "|"}, {to = "dcterms:medium", from = "medium"}]`)
	ct.Fed(t, c, feed)
	// A repeated subject is dropped, and the field as a whole then adds phrases across its values.
	all = slices.DeleteFunc(all, func(m made) bool { return m.fields["subject"][0] == m.fields["subject"][1] })

	rapid.Check(t, func(rt *rapid.T) {
		query, holds := drawQuery(rt, 2)
		got := strings.Fields(found(t, c, query))
		for _, m := range all {
			if slices.Contains(got, m.id) != holds(m) {
				rt.Fatalf("%s: for %v the index says %v", query, m, !holds(m))
			}
		}
	})
}
