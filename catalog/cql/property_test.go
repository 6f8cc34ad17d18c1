package cql

import (
	"encoding/xml"
	"errors"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

// scraps makes text out of everything that means something to the lexer.
var scraps = rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{
	" ", " ", " ", "a", "é", "b ", " and ", " or ", " not ", "prox", " sortby ", " contains ", " any ", "dc.t", " part ",
	"of", " SimilarTo ", "resultSet", "=", "<", ">", "/", "(", ")", `"`, "'", "“", "”", `\`, "*", "?", "^", "-", "#",
	"http://", "&", "\x00", "\n",
}), 0, 9), func(parts []string) string { return strings.Join(parts, "") })

func drawModifiers(t *rapid.T) (all []Modifier) {
	for range rapid.IntRange(0, 2).Draw(t, "modifiers") {
		m := Modifier{Name: strings.ToLower(scraps.Draw(t, "name"))}
		if m.Comparison = rapid.SampledFrom([]string{"", "=", "<", "<>"}).Draw(t, "comparison"); m.Comparison != "" {
			m.Value = scraps.Draw(t, "value")
		}
		all = append(all, m)
	}
	return all
}

func drawNode(t *rapid.T, depth int) Node {
	name := func() string { return strings.TrimSpace(scraps.Draw(t, "name")) }
	term := escaper.Replace(name()) + rapid.SampledFrom([]string{"", "*", "?"}).Draw(t, "mask")
	var node Node
	switch choice := rapid.IntRange(0, 6).Draw(t, "kind"); {
	case choice > 3 && depth > 0:
		node = Boolean{
			Operator: rapid.SampledFrom(booleans).Draw(t, "operator"), Modifiers: drawModifiers(t),
			Left: drawNode(t, depth-1), Right: drawNode(t, depth-1),
		}
	case choice == 3:
		node = ImageClause{Index: name(), Operator: "PartOf", Analyser: name(), Image: name()}
	case choice == 2:
		node = ResultSet{ID: name()}
	case choice%2 == 1:
		relation := rapid.SampledFrom([]string{"contains", "=", ">", "==", "Any", "part"}).Draw(t, "relation")
		node = Clause{Index: name(), Relation: relation, Modifiers: drawModifiers(t), Term: term}
	default:
		node = bare(term, 0)
	}
	if rapid.IntRange(0, 5).Draw(t, "prefix") == 5 {
		return within([]Prefix{{name(), name()}}, node)
	}
	return node
}

func placeless(node Node) Node {
	switch n := node.(type) {
	case Clause:
		n.At = 0
		return n
	case Boolean:
		n.At, n.Left, n.Right = 0, placeless(n.Left), placeless(n.Right)
		return n
	case ImageClause:
		n.At = 0
		return n
	case ResultSet:
		return ResultSet{ID: n.ID}
	}
	return nil
}

func checkWriting(t *rapid.T, query Query) {
	back, err := Parse(query.String())
	if err != nil || !reflect.DeepEqual(placeless(back.Root), placeless(query.Root)) || !reflect.DeepEqual(back.Sort, query.Sort) {
		t.Fatalf("%s came back as %s, %v", query, back, err)
	}
	if err := xml.Unmarshal([]byte(query.XCQL()), new(struct{})); err != nil {
		t.Fatalf("%s: %v", query.XCQL(), err)
	}
}

func TestStringParsesBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		query := Query{Root: drawNode(t, 3)}
		for range rapid.IntRange(0, 2).Draw(t, "keys") {
			query.Sort = append(query.Sort, SortKey{scraps.Draw(t, "key"), drawModifiers(t)})
		}
		checkWriting(t, query)
	})
}

func TestAnyTextGivesTreeOrPlace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := scraps.Draw(t, "text")
		for _, parse := range []func(string) (Query, error){Parse, ParseInput} {
			query, err := parse(text)
			if syntax, ok := errors.AsType[*SyntaxError](err); err != nil && (!ok || syntax.At > utf8.RuneCountInString(text)) {
				t.Fatal(err)
			}
			if query.Root != nil {
				checkWriting(t, query)
			}
		}
	})
}

func TestQuotedTextStaysText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.OneOf(scraps, rapid.String()).Draw(t, "text")
		query, err := ParseInput(Quote(text) + " = " + Quote(text))
		clause, _ := query.Root.(Clause)
		if err != nil || clause.Index != text || clause.Term != escaper.Replace(text) {
			t.Fatalf("got %#v, %v", query.Root, err)
		}
	})
}
