package mapping

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func (w *run) apply(r *rule) {
	if r.Fallback && w.out.has(r.To) || r.When != nil && !w.holds(r) {
		return
	}
	sources, gave := w.gather(r), false
	if r.Join != "" && len(sources) > 1 {
		if gave = w.split(r, join(sources, r.Join)); gave {
			w.use(sources...)
		}
	} else {
		for _, source := range sources {
			if w.split(r, source.Field) {
				w.use(source)
				gave = true
			}
		}
	}
	if !gave && len(r.span) > 0 {
		w.dateFromSpan(r)
	}
}

func (w *run) holds(r *rule) bool {
	return r.When.Not != slices.ContainsFunc(w.values(r.when), func(v value) bool {
		return (r.When.Equals == "" || v.Value == r.When.Equals) && (r.matches == nil || r.matches.MatchString(v.Value))
	})
}

func (w *run) gather(r *rule) []value {
	if len(r.from) == 1 && !r.First {
		return w.values(r.from[0])
	}
	w.sources = w.sources[:0]
	if r.Constant != "" {
		w.sources = append(w.sources, value{record.Field{Value: r.Constant}, elsewhere})
	}
	for _, at := range r.from {
		if w.sources = append(w.sources, w.values(at)...); r.First && len(w.sources) > 0 {
			return w.sources[:1]
		}
	}
	return w.sources
}

func join(values []value, between string) record.Field {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = v.Value
	}
	joined := values[0].Field
	joined.Value = plaintext.Lines(strings.Join(texts, between))
	return joined
}

// split takes a field through the remaining steps, and reports whether anything came of it.
func (w *run) split(r *rule, f record.Field) (gave bool) {
	if r.Split == "" {
		return w.state(r, f, r.rewrite(f.Value))
	}
	for part := range strings.SplitSeq(f.Value, r.Split) {
		gave = w.state(r, f, r.rewrite(strings.TrimSpace(part))) || gave
	}
	return gave
}

// rewrite applies the pattern and the table. An empty result drops the value.
func (r *rule) rewrite(text string) string {
	switch {
	case r.pattern == nil, text == "":
	case r.Replace != nil:
		if replaced := r.pattern.ReplaceAllString(text, *r.Replace); replaced != text {
			text = plaintext.Lines(replaced)
		}
	default:
		text = strings.TrimSpace(extract(r.pattern.FindStringSubmatch(text)))
	}
	if exchanged, ok := r.Table[text]; ok && text != "" {
		text = plaintext.Lines(exchanged)
	}
	if r.As == AsHTML {
		text = plaintext.FromHTML(text)
	}
	if !r.prose && strings.Contains(text, "\n") {
		return plaintext.Line(text)
	}
	return text
}

// extract is the first group that matched anything, or the match of a pattern without groups.
func extract(match []string) string {
	if len(match) > 1 {
		match = match[1:]
	}
	return cmp.Or(match...)
}

func (w *run) state(r *rule, f record.Field, text string) bool {
	if text == "" {
		return false
	}
	if r.To == Image {
		w.out.add(&draft.Statement{Property: Image, Value: text})
		return true
	}
	s := draft.Statement{Property: r.To, Field: f.Name}
	if r.As == AsLanguage {
		for _, code := range w.languages.get(text, languageCodes) {
			s.Value, s.Concept = r.concept(code)
			w.out.add(&s)
		}
		return true
	}
	s.Lang, s.Range = cmp.Or(w.tag(f.Lang), r.Lang), w.extent(r, text)
	s.Value, s.Concept = r.concept(text)
	w.out.add(&s)
	return true
}

func (r *rule) concept(code string) (label, iri string) {
	if concept, ok := r.Concepts[code]; ok {
		return cmp.Or(plaintext.Line(concept.Label), code), concept.IRI
	}
	return code, ""
}
