package revise

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/internal/amend"
	"github.com/deerdesk/deerdesk/i18n"
)

// Replacement says what to find in values, and what to put in its place.
type Replacement struct {
	Find, With string
	Property   string // empty for all
	// Regexp reads Find as RE2 syntax. In With, $1 or ${name} is then a group, and $$ a dollar sign.
	Regexp     bool
	MatchCase  bool
	WholeValue bool
}

// pattern is a replacement made ready.
type pattern struct {
	find *regexp.Regexp
	with string // a template for Expand
	// needs is text that every match holds, folded. It spares most records the decoding.
	needs string
}

func (r Replacement) compile() (p pattern, err error) {
	if r.Find == "" {
		return p, i18n.Err("revise.nothing_to_find")
	}
	if r.Property != "" {
		if err := amend.CheckProperty(r.Property); err != nil {
			return p, err
		}
	}
	source := norm.NFC.String(strings.ToValidUTF8(r.Find, "\uFFFD"))
	if !r.Regexp {
		source = regexp.QuoteMeta(source)
	}
	flags := syntax.Perl
	if !r.MatchCase {
		flags |= syntax.FoldCase
	}
	tree, err := syntax.Parse(source, flags)
	if err != nil {
		return p, badPattern(err, source)
	}
	if source, p.needs = tree.String(), fold(required(tree)); r.WholeValue {
		source = `\A(?:` + source + `)\z`
	}
	if p.find, err = regexp.Compile(source); err != nil {
		return p, badPattern(err, r.Find)
	}
	if p.with = strings.ReplaceAll(r.With, "$", "$$"); r.Regexp {
		p.with, err = p.template(r.With)
	}
	return p, err
}

func badPattern(err error, part string) error {
	if fault, ok := errors.AsType[*syntax.Error](err); ok && fault.Expr != "" {
		part = fault.Expr
	}
	return i18n.Wrap(err, "revise.bad_pattern", i18n.Str("Part", part))
}

var groupReference = regexp.MustCompile(`\$(?:\$|\d+|\{\w+\})?`)

// template ends "$1st" after its digits, and refuses a group that Expand would silently leave empty.
func (p pattern) template(with string) (template string, err error) {
	template = groupReference.ReplaceAllStringFunc(with, func(reference string) string {
		name := strings.Trim(reference, "${}")
		if name == "" {
			return "$$"
		}
		if number, notNumber := strconv.Atoi(name); notNumber == nil && number <= p.find.NumSubexp() {
			name = strconv.Itoa(number)
		} else if !slices.Contains(p.find.SubexpNames(), name) {
			err = i18n.Err("revise.no_group", i18n.Str("Group", reference))
		}
		return "${" + name + "}"
	})
	return template, err
}

// required is the longest text that all matches hold, and that JSON writes as it is.
func required(tree *syntax.Regexp) (longest string) {
	var parts []string
	switch tree.Op {
	case syntax.OpLiteral:
		parts = strings.FieldsFunc(string(tree.Rune), func(r rune) bool { return r == '"' || r == '\\' || r == utf8.RuneError || !unicode.IsPrint(r) })
	case syntax.OpConcat, syntax.OpCapture, syntax.OpPlus:
		for _, sub := range tree.Sub {
			parts = append(parts, required(sub))
		}
	default:
	}
	for _, part := range parts {
		if len(part) > len(longest) {
			longest = part
		}
	}
	return longest
}

// fold makes equal the letters that package regexp takes for one when it ignores case.
func fold(text string) string {
	folded := make([]byte, 0, len(text))
	for _, r := range text {
		switch {
		case 'a' <= r && r <= 'z':
			folded = append(folded, byte(r-'a'+'A'))
		case r < utf8.RuneSelf:
			folded = append(folded, byte(r))
		default:
			least := r
			for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
				least = min(least, other)
			}
			folded = utf8.AppendRune(folded, least)
		}
	}
	return string(folded)
}

func (p pattern) mayMatch(text string) bool {
	return p.needs == "" || strings.Contains(fold(text), p.needs)
}

// apply gives a value of a property as it would be stored, and whether that is another.
func (p pattern) apply(name, before string) (after string, altered bool) {
	if !p.mayMatch(before) {
		return before, false
	}
	if after = p.find.ReplaceAllString(before, p.with); after != before {
		after = strings.Join(amend.Texts(name, after), "; ")
	}
	return after, after != before
}
