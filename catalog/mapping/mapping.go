// Package mapping says what a source's fields mean, and turns its records into statements.
// A mapping is data: a user's file and a built-in crosswalk have the same form.
package mapping

import "github.com/deerdesk/deerdesk/catalog/record"

// Mapping is the content of a mapping file.
type Mapping struct {
	Name string `toml:"name,omitempty"`
	// Identifier is the field that tells the records apart, where the format does not.
	Identifier string         `toml:"identifier,omitempty"`
	Source     record.Dialect `toml:"source,omitempty"`
	Fields     []Field        `toml:"field,omitempty"`
	Rules      []Rule         `toml:"rule,omitempty"`
}

// Field explains one of the source's own fields.
type Field struct {
	Name  string `toml:"name"`
	Label Text   `toml:"label,omitempty"`
	Help  Text   `toml:"help,omitempty"`
}

// Text is one phrase by language tag.
type Text map[string]string

// Image is the target of a rule whose values name a picture's file or address.
const Image = "image"

// Rule makes the values of one property. Its steps run in the order of its fields.
type Rule struct {
	To   string     `toml:"to"` // a property such as "dc:title", or Image
	When *Condition `toml:"when,omitempty"`
	// Fallback skips the rule if an earlier one has given its property a value.
	Fallback bool `toml:"fallback,omitempty"`

	// From holds field names, or for XML and MARC expressions too. Constant stands in for them.
	From     []string `toml:"from,omitempty"`
	Constant string   `toml:"constant,omitempty"`
	First    bool     `toml:"first,omitempty"` // keep only the first value
	Join     string   `toml:"join,omitempty"`  // make one value of all, with this between them
	Split    string   `toml:"split,omitempty"`
	// Pattern is a regular expression. With Replace, each match is replaced ($1 is its first
	// group); without, the value becomes the first group or the match, and is dropped if there is none.
	Pattern string  `toml:"pattern,omitempty"`
	Replace *string `toml:"replace,omitempty"`
	// Table exchanges whole values. Others pass, and one exchanged for "" is dropped.
	Table map[string]string `toml:"table,omitempty"`
	As    Reading           `toml:"as,omitempty"`
	// Range names the fields with a date's first and last year, for wordings that give none.
	Range []string `toml:"range,omitempty"`
	// Concepts gives the thesaurus concept for each code.
	Concepts map[string]Concept `toml:"concepts,omitempty"`
	Lang     string             `toml:"lang,omitempty"` // the tag for values that bring none
}

// Condition holds if some value of a field passes its test, or with no test if there is a value.
type Condition struct {
	Field   string `toml:"field"`
	Equals  string `toml:"equals,omitempty"`
	Matches string `toml:"matches,omitempty"` // a regular expression
	Not     bool   `toml:"not,omitempty"`
}

// Reading is what kind of value a rule expects.
type Reading string

// The readings. A date keeps its wording; a language becomes its ISO 639-3 code.
const (
	AsDate           Reading = "date"
	AsDateDayFirst   Reading = "date-dmy" // 01/02/2024 is in February
	AsDateMonthFirst Reading = "date-mdy"
	AsLanguage       Reading = "language"
	AsHTML           Reading = "html" // becomes plain text
)

// Concept is an entry of a thesaurus.
type Concept struct {
	IRI   string `toml:"iri"`
	Label string `toml:"label,omitempty"` // stands in the place of the code
}
