package mapping

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/deerdesk/deerdesk/catalog/record"
)

// Encode writes the mapping as TOML, laid out for a person to edit: the rules come before the
// long list of fields, and short tables stay on their line, which the library's encoder cannot do.
func (m Mapping) Encode() []byte {
	var w tomlWriter
	w.text("name", m.Name)
	w.text("identifier", m.Identifier)
	if m.Source != (record.Dialect{}) {
		w.heading("[source]")
		w.text("format", string(m.Source.Format))
		w.text("encoding", m.Source.Encoding)
		w.text("separator", m.Source.Separator)
		if m.Source.Header != 0 {
			w.pair("header", strconv.Itoa(m.Source.Header))
		}
		w.text("sheet", m.Source.Sheet)
		w.text("records", m.Source.Records)
	}
	for _, r := range m.Rules {
		w.heading("[[rule]]")
		w.rule(r)
	}
	for _, f := range m.Fields {
		w.heading("[[field]]")
		w.pair("name", quote(f.Name))
		w.pair("label", phrases(f.Label))
		w.pair("help", phrases(f.Help))
	}
	return []byte(w.String())
}

type tomlWriter struct{ strings.Builder }

func (w *tomlWriter) rule(r Rule) {
	w.pair("to", quote(r.To))
	if r.When != nil {
		var when tomlWriter
		when.pair("field", quote(r.When.Field))
		when.text("equals", r.When.Equals)
		when.text("matches", r.When.Matches)
		when.flag("not", r.When.Not)
		w.pair("when", inline(strings.Split(strings.TrimSuffix(when.String(), "\n"), "\n")))
	}
	w.flag("fallback", r.Fallback)
	w.names("from", r.From)
	w.text("constant", r.Constant)
	w.flag("first", r.First)
	w.text("join", r.Join)
	w.text("split", r.Split)
	w.text("pattern", r.Pattern)
	if r.Replace != nil {
		w.pair("replace", quote(*r.Replace))
	}
	w.text("as", string(r.As))
	w.names("range", r.Range)
	w.text("lang", r.Lang)
	w.table("[rule.table]", pairs(r.Table, quote))
	w.table("[rule.concepts]", pairs(r.Concepts, func(c Concept) string {
		if c.Label == "" {
			return inline([]string{"iri = " + quote(c.IRI)})
		}
		return inline([]string{"iri = " + quote(c.IRI), "label = " + quote(c.Label)})
	}))
}

func (w *tomlWriter) heading(heading string) {
	if w.Len() > 0 {
		w.WriteByte('\n')
	}
	w.WriteString(heading + "\n")
}

func (w *tomlWriter) pair(key, value string) {
	if value != "" {
		w.WriteString(key + " = " + value + "\n")
	}
}

func (w *tomlWriter) text(key, text string) {
	if text != "" {
		w.pair(key, quote(text))
	}
}

func (w *tomlWriter) flag(key string, set bool) {
	if set {
		w.pair(key, "true")
	}
}

func (w *tomlWriter) names(key string, names []string) {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = quote(name)
	}
	if list := strings.Join(quoted, ", "); len(names) > 1 {
		w.pair(key, "["+list+"]")
	} else {
		w.pair(key, list)
	}
}

func (w *tomlWriter) table(heading string, pairs []string) {
	if len(pairs) > 0 {
		w.WriteString(heading + "\n" + strings.Join(pairs, "\n") + "\n")
	}
}

var bareKey = regexp.MustCompile(`^[A-Za-z0-9_-]+$`)

func pairs[V any](table map[string]V, write func(V) string) []string {
	var all []string
	for _, key := range slices.Sorted(maps.Keys(table)) {
		value := write(table[key])
		if !bareKey.MatchString(key) {
			key = quote(key)
		}
		all = append(all, key+" = "+value)
	}
	return all
}

func phrases(t Text) string {
	if phrase, ok := t[undetermined]; ok && len(t) == 1 {
		return quote(phrase)
	}
	return inline(pairs(t, quote))
}

func inline(pairs []string) string {
	if len(pairs) == 0 {
		return ""
	}
	return "{ " + strings.Join(pairs, ", ") + " }"
}

// quote writes a TOML string, as a literal one where that spares a pattern its escapes.
func quote(text string) string {
	unseen := func(r rune) bool { return !unicode.IsPrint(r) }
	if strings.ContainsAny(text, `\"`) && !strings.Contains(text, "'") && !strings.ContainsFunc(text, unseen) {
		return "'" + strings.ToValidUTF8(text, "\uFFFD") + "'"
	}
	quoted := []byte{'"'}
	for _, r := range text {
		switch {
		case r == '"', r == '\\':
			quoted = append(quoted, '\\', byte(r))
		case r == '\t':
			quoted = append(quoted, `\t`...)
		case r == '\n':
			quoted = append(quoted, `\n`...)
		case unseen(r) && r <= 0xFFFF:
			quoted = fmt.Appendf(quoted, `\u%04X`, r)
		default:
			quoted = append(quoted, string(r)...)
		}
	}
	return string(quoted) + `"`
}
