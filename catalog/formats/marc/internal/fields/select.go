package fields

import (
	"slices"
	"strings"
	"unicode"

	"github.com/deerdesk/deerdesk/catalog/record"
)

// scriptTag holds another field in its original script, and names that field in $6.
const scriptTag = "880"

// Select gives the values of a selector, which docs/marc.md describes.
func (l List) Select(expression string) ([]record.Field, error) {
	s, err := selectorFor(expression)
	if err != nil {
		return nil, err
	}
	var found, originals []record.Field
	for i := range l {
		f := &l[i]
		if s.covers(f.Tag) {
			found = s.collect(found, f, f.Tag)
		} else if f.Tag == scriptTag {
			if link := f.Text('6'); len(link) >= 3 && s.covers(link[:3]) {
				originals = s.collect(originals, f, link[:3])
			}
		}
	}
	return append(found, originals...), nil
}

func (s *selector) covers(tag string) bool {
	want := s.tag
	if len(tag) != 3 || len(want) != 3 {
		return tag == want
	}
	return (want[0] == tag[0] || want[0] == 'X') && (want[1] == tag[1] || want[1] == 'X') && (want[2] == tag[2] || want[2] == 'X')
}

// collect adds the values of one field, which stands for tag.
func (s *selector) collect(found []record.Field, f *Field, tag string) []record.Field {
	for _, c := range s.conditions {
		if c.holds(f, tag) == c.not {
			return found
		}
	}
	var value string
	var first rune
	flush := func() {
		if !s.raw && first != 0 {
			value = closeBrackets(trimPunctuation(value))
		}
		if value != "" {
			found = append(found, record.Field{Name: f.name(first), Value: value})
		}
		value = ""
	}
	for _, sub := range f.Subfields {
		joiner, chosen := s.joiner(sub.Code)
		if !chosen {
			continue
		}
		if text := Tidy(s.cut(sub.Text)); value == "" {
			value, first = text, sub.Code
		} else if text != "" {
			value = join(value, joiner, text)
		}
		if s.each {
			flush()
		}
	}
	flush()
	return found
}

// joiner leaves the digits out of a whole field: they hold links and sources, not text.
func (s *selector) joiner(code rune) (string, bool) {
	if s.joiners == nil {
		return " ", !unicode.IsDigit(code)
	}
	joiner, chosen := s.joiners[code]
	return joiner, chosen
}

func (s *selector) cut(text string) string {
	if s.to == 0 {
		return text
	}
	runes := []rune(text)
	return string(runes[min(s.from, len(runes)):min(s.to, len(runes))])
}

func (c condition) holds(f *Field, tag string) bool {
	switch c.subject {
	case "tag":
		return slices.Contains(c.values, tag) || slices.Contains(c.values, f.Tag)
	case "ind1", "ind2":
		indicator := f.Indicators[c.subject[3]-'1']
		if indicator <= ' ' || indicator == '#' {
			indicator = '_'
		}
		return slices.Contains(c.values, string(rune(indicator)))
	}
	return slices.ContainsFunc(f.Subfields, func(sub Subfield) bool {
		return strings.ContainsRune(c.subject[1:], sub.Code) && c.accepts(sub.Text)
	})
}

// accepts ignores case and punctuation, and knows a code at the end of its vocabulary's address.
func (c condition) accepts(text string) bool {
	text = strings.Trim(text, " .,;:/()[]")
	text = text[strings.LastIndexByte(text, '/')+1:]
	return len(c.values) == 0 || slices.ContainsFunc(c.values, func(value string) bool { return strings.EqualFold(value, text) })
}
