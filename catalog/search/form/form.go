// Package form turns the rows of a search form into CQL, and such CQL back into rows.
package form

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
)

const (
	anywhere   = "cql.serverChoice"
	allRecords = "cql.allRecords"
	collection = "deer.collection"
)

// Form is a query as a person fills it in.
type Form struct {
	Collections []string // none for the whole library
	Rows        []Row
	Sort        string // an index, or "" for relevance
	Descending  bool
}

// Row is one condition. Each joins the outcome of all the rows above it.
type Row struct {
	Join     Join
	Index    string // "" for any field
	Relation Relation
	Value    string // taken as it is: nothing in it masks
}

// Query is the form in CQL. Rows that lack a value are left out, and an empty form gives "".
func (f Form) Query() string {
	query, mixed := "", false
	for _, row := range f.Rows {
		clause := row.clause()
		switch {
		case clause == "":
		case query == "" && row.Join != Not:
			query = clause
		default:
			query, mixed = cmp.Or(query, allRecords+" = 1")+" "+operators[row.Join]+" "+clause, mixed || row.Join == Or
		}
	}
	var among []string
	for _, name := range f.Collections {
		among = append(among, collection+" == "+cql.Quote(name))
	}
	if within := strings.Join(among, " or "); query != "" && within != "" {
		query = enclosed(query, mixed) + " and " + enclosed(within, len(among) > 1)
	} else {
		query += within
	}
	if f.Sort == "" {
		return query
	}
	query = cmp.Or(query, allRecords+" = 1") + " sortBy " + written(f.Sort)
	if f.Descending {
		query += "/sort.descending"
	}
	return query
}

func enclosed(query string, needed bool) string {
	if needed {
		return "(" + query + ")"
	}
	return query
}

var plainIndex = regexp.MustCompile(`^[a-z]+\.\w+$`)

func written(index string) string {
	if plainIndex.MatchString(index) {
		return index
	}
	return cql.Quote(index)
}

func (r Row) clause() string {
	term := cql.Quote(strings.TrimSpace(r.Value))
	switch {
	case r.Relation == Missing:
		term = `""`
	case term == `""`:
		return ""
	case r.Relation == Begins:
		term = strings.TrimSuffix(term, `"`) + `*"`
	}
	return written(cmp.Or(r.Index, anywhere)) + " " + relations[r.Relation].symbol + " " + term
}

// Read fills a form from what was typed into a search box, and reports whether a form can say all of it.
func Read(text string) (Form, bool) {
	query, err := cql.ParseInput(text)
	var f Form
	if err != nil || !f.readSort(query.Sort) {
		return Form{}, false
	}
	root := query.Root
	if f.Collections = collectionsOf(root); f.Collections != nil {
		root = nil
	} else if b, ok := root.(cql.Boolean); ok && isPlain(b) && b.Operator == operators[And] {
		if f.Collections = collectionsOf(b.Right); f.Collections != nil {
			root = b.Left
		}
	}
	if root != nil && !f.readRows(root) {
		return Form{}, false
	}
	return f, true
}

func (f *Form) readSort(keys []cql.SortKey) bool {
	if len(keys) != 1 {
		return len(keys) == 0
	}
	for _, m := range keys[0].Modifiers {
		direction := strings.TrimPrefix(m.Name, "sort.")
		if f.Descending = direction == "descending"; !f.Descending && direction != "ascending" {
			return false
		}
	}
	f.Sort = keys[0].Index
	return true
}

func isPlain(b cql.Boolean) bool { return len(b.Modifiers)+len(b.Prefixes) == 0 }

// collectionsOf gives the names in a choice of collections, or nil if the node is anything else.
func collectionsOf(node cql.Node) []string {
	if b, ok := node.(cql.Boolean); ok && isPlain(b) && b.Operator == operators[Or] {
		if left, right := collectionsOf(b.Left), collectionsOf(b.Right); left != nil && right != nil {
			return append(left, right...)
		}
	}
	if row, ok := rowOf(node); ok && strings.EqualFold(row.Index, collection) && (row.Relation == Is || row.Relation == Phrase) {
		return []string{row.Value}
	}
	return nil
}

func (f *Form) readRows(node cql.Node) bool {
	join := And
	if b, ok := node.(cql.Boolean); ok {
		join, node = Join(slices.Index(operators[:], b.Operator)), b.Right
		if join < 0 || !isPlain(b) || isEverything(b.Left) && join != Not || !f.readRows(b.Left) {
			return false
		}
	} else if isEverything(node) {
		return true
	}
	row, ok := rowOf(node)
	row.Join = join
	f.Rows = append(f.Rows, row)
	return ok && !isEverything(node)
}

func isEverything(node cql.Node) bool {
	c, ok := node.(cql.Clause)
	return ok && strings.EqualFold(c.Index, allRecords)
}

func rowOf(node cql.Node) (Row, bool) {
	c, ok := node.(cql.Clause)
	if !ok || len(c.Modifiers)+len(c.Prefixes) > 0 {
		return Row{}, false
	}
	row := Row{Index: c.Index, Relation: relationOf(c.Relation)}
	if strings.EqualFold(row.Index, anywhere) {
		row.Index = ""
	}
	var masks string
	switch row.Value, masks = unmask(c.Term); {
	case c.Term == "" && (row.Relation == Is || row.Relation == Phrase):
		row.Relation = Missing
		return row, true
	case masks == "*" && row.Relation == Phrase:
		row.Relation, masks = Begins, ""
	}
	return row, row.Relation >= 0 && masks == "" && row.Value != "" && row.Value == strings.TrimSpace(row.Value)
}

// unmask splits a term into the text before its first mask, without escapes, and the rest.
func unmask(term string) (literal, rest string) {
	var text []byte
	for i := 0; i < len(term); i++ {
		switch {
		case strings.IndexByte("*?^", term[i]) >= 0:
			return string(text), term[i:]
		case term[i] == '\\' && i+1 < len(term) && strings.IndexByte(`*?^\`, term[i+1]) >= 0:
			i++
		}
		text = append(text, term[i])
	}
	return string(text), ""
}
