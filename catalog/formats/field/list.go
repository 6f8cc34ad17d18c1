// Package field turns the labelled values of a source into statements: it knows what labels
// mean in the languages that libraries use, and finds the parts of a citation.
package field

import (
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// List collects the statements about one object. The zero List is empty.
type List struct {
	statements []draft.Statement
	index      map[claim]int
}

type claim struct{ property, value string }

// Add tidies a statement and appends it. An empty one is dropped, and one that repeats an
// earlier value is merged into that.
func (l *List) Add(s draft.Statement) {
	s.Value, s.Field, s.Lang = tidy(s.Property, s.Value), plaintext.Line(s.Field), languageTag(s.Lang)
	if s.Value == "" {
		return
	}
	if i, seen := l.index[claim{s.Property, s.Value}]; seen {
		earlier := &l.statements[i]
		if earlier.Field == "" {
			earlier.Field = s.Field
		}
		if s.Lang != "" && earlier.Lang != s.Lang {
			earlier.Lang = "" // the same in two languages, as a year is
		}
		return
	}
	if l.index == nil {
		l.index = map[claim]int{}
	}
	l.index[claim{s.Property, s.Value}] = len(l.statements)
	l.statements = append(l.statements, s)
}

// Put adds a value that has no language and no label of its own.
func (l *List) Put(prop, value string) { l.Add(draft.Statement{Property: prop, Value: value}) }

// First is the first value of a property, or "".
func (l *List) First(prop string) string { return first(l.statements, prop) }

// Statements gives the list as it was added.
func (l *List) Statements() []draft.Statement { return slices.Clone(l.statements) }

func first(statements []draft.Statement, prop string) string {
	for _, s := range statements {
		if s.Property == prop {
			return s.Value
		}
	}
	return ""
}

// tidy keeps line breaks only in the properties that hold running text.
func tidy(prop, value string) string {
	if IsLocal(prop) || prop == property.Description || prop == property.Rights || prop == property.Attribution {
		return plaintext.Lines(value)
	}
	return plaintext.Line(value)
}

func languageTag(code string) string {
	if code == "" || code == "none" {
		return ""
	}
	tag, err := language.Parse(strings.TrimSpace(code))
	if err != nil || tag.IsRoot() {
		return ""
	}
	return tag.String()
}
