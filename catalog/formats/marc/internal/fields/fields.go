// Package fields holds the decoded fields of a MARC record and selects values from them.
package fields

import (
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Leader is the tag under which the leader stands among the fields.
const Leader = "leader"

// Field is a data field, or a control field with one subfield of no code.
type Field struct {
	Tag        string
	Indicators [2]byte
	Subfields  []Subfield
}

// Subfield keeps its text as it came, since blanks count in coded data.
type Subfield struct {
	Code rune
	Text string
}

// Control makes a field without subfields.
func Control(tag, text string) Field { return Field{Tag: tag, Subfields: []Subfield{{Text: text}}} }

// IsControl reports whether the field is a bare text.
func (f Field) IsControl() bool { return len(f.Subfields) == 1 && f.Subfields[0].Code == 0 }

// Text is that of the first subfield with this code.
func (f Field) Text(code rune) string {
	for _, s := range f.Subfields {
		if s.Code == code {
			return s.Text
		}
	}
	return ""
}

func (f Field) name(code rune) string {
	if code == 0 {
		return f.Tag
	}
	return f.Tag + "$" + string(code)
}

// List is the fields of one record, in its order.
type List []Field

// Text is that of the first subfield with this tag and code. A control field's code is 0.
func (l List) Text(tag string, code rune) string {
	for _, f := range l {
		if f.Tag == tag {
			if text := f.Text(code); text != "" {
				return text
			}
		}
	}
	return ""
}

// Flat gives every subfield that has text, with its punctuation.
func (l List) Flat() []record.Field {
	flat := make([]record.Field, 0, 2*len(l))
	for _, f := range l {
		for _, s := range f.Subfields {
			if value := Tidy(s.Text); value != "" {
				flat = append(flat, record.Field{Name: f.name(s.Code), Value: value})
			}
		}
	}
	return flat
}

var sortMarks = regexp.MustCompile(`<<([^<>]{1,30})>>|¬([\pL'’ -]{1,12})¬|¤`)

// Tidy is plain text without the marks that tell a catalogue which words to skip in sorting.
func Tidy(text string) string {
	if isTidy(text) {
		return text
	}
	if strings.Contains(text, "<<") || strings.ContainsAny(text, "¤¬") {
		text = sortMarks.ReplaceAllString(text, "$1$2")
	}
	return plaintext.Line(text)
}

func isTidy(text string) bool {
	last := byte(' ')
	for i := range len(text) {
		b := text[i]
		if b < ' ' || b > '~' || b == '<' || b == ' ' && last == ' ' {
			return false
		}
		last = b
	}
	return last != ' '
}
