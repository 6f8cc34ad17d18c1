package form

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Join is how a row bears on those above it.
type Join int

// The joins.
const (
	And Join = iota
	Or
	Not
)

var operators = [...]string{And: "and", Or: "or", Not: "not"}

// Joins lists the joins.
func Joins() []Join { return []Join{And, Or, Not} }

// String is the join in a person's words.
func (j Join) String() string {
	return [...]i18n.Message{And: i18n.M("form.and"), Or: i18n.M("form.or"), Not: i18n.M("form.not")}[j].String()
}

// Relation is how a field is compared with a value.
type Relation int

// The relations. Those from Below on need a field of dates or numbers.
const (
	AllWords Relation = iota
	AnyWord
	Phrase
	Begins
	Is
	IsNot
	Missing // takes no value
	Below
	AtMost
	AtLeast
	Above
	Within
)

type spelling struct {
	symbol string
	words  i18n.Message
}

var relations = [...]spelling{
	AllWords: {"all", i18n.M("form.all_words")},
	AnyWord:  {"any", i18n.M("form.any_word")},
	Phrase:   {"=", i18n.M("form.phrase")},
	Begins:   {"=", i18n.M("form.begins")},
	Is:       {"==", i18n.M("form.is")},
	IsNot:    {"<>", i18n.M("form.is_not")},
	Missing:  {"==", i18n.M("form.missing")},
	Below:    {"<", i18n.M("form.below")},
	AtMost:   {"<=", i18n.M("form.at_most")},
	AtLeast:  {">=", i18n.M("form.at_least")},
	Above:    {">", i18n.M("form.above")},
	Within:   {"within", i18n.M("form.within")},
}

// Relations lists those that suit a field, which is ordered if it has dates or numbers.
func Relations(ordered bool) (all []Relation) {
	for r := range Relation(len(relations)) {
		if ordered || r < Below {
			all = append(all, r)
		}
	}
	return all
}

// String is the relation in a person's words.
func (r Relation) String() string { return relations[r].words.String() }

// relationOf is below 0 for a relation that no form has.
func relationOf(symbol string) Relation {
	switch symbol = strings.ToLower(symbol); symbol {
	case "exact":
		return Is
	case "adj", "contains":
		return Phrase
	}
	return Relation(slices.IndexFunc(relations[:], func(s spelling) bool { return s.symbol == symbol }))
}
