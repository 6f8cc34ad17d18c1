package mapping

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Mapper is a mapping made ready to apply. It is safe for concurrent use.
type Mapper struct {
	names      *names
	identifier slot
	rules      []rule
	runs       sync.Pool // of *run
	tags       memo[string]
	languages  memo[[]string]
	dates      memo[wording]
}

// rule is a Rule that has been checked, with its names as slots.
type rule struct {
	Rule
	number           int
	from, span       []slot
	when             slot
	matches, pattern *regexp.Regexp
	prose            bool // its values keep their line breaks
}

var formats = []record.Format{
	record.Table, record.JSON, record.XML, record.DublinCore, record.MARC21, record.UNIMARC, record.DanMARC2,
	record.DKABM, record.MODS, record.EAD, record.LIDO, record.ESE, record.EDM, record.TEI,
}

// Compile checks a mapping and prepares it. Later changes to m do not reach the Mapper.
func Compile(m Mapping) (*Mapper, error) {
	if format := m.Source.Format; format != "" && !slices.Contains(formats, format) {
		return nil, i18n.Err("mapping.unknown_format", i18n.Str("Format", string(format)))
	}
	if at := slices.IndexFunc(m.Fields, func(f Field) bool { return f.Name == "" }); at >= 0 {
		return nil, i18n.Err("mapping.nameless_field", i18n.Int("Number", at+1))
	}
	mapper := &Mapper{names: newNames(m.reads(), m.Fields), identifier: unread}
	if m.Identifier != "" {
		mapper.identifier = mapper.names.column(m.Identifier).slot
	}
	for i, source := range m.Clone().Rules {
		r := rule{Rule: source, number: i + 1}
		if err := r.prepare(mapper.names); err != nil {
			return nil, r.explain(err)
		}
		mapper.rules = append(mapper.rules, r)
	}
	return mapper, nil
}

func (r *rule) explain(cause error) error {
	return i18n.Wrap(cause, "mapping.in_rule", i18n.Int("Number", r.number))
}

func (r *rule) check() error {
	_, known := target(r.To)
	switch {
	case r.To == "":
		return i18n.Err("mapping.no_target")
	case !known:
		return i18n.Err("mapping.unknown_property", i18n.Str("Property", r.To))
	case len(r.From) == 0 && len(r.Range) == 0 && r.Constant == "":
		return i18n.Err("mapping.no_source")
	case len(r.From) > 0 && r.Constant != "":
		return i18n.Err("mapping.two_sources")
	case slices.Contains(r.From, ""), slices.Contains(r.Range, ""), r.When != nil && r.When.Field == "":
		return i18n.Err("mapping.empty_name")
	case r.Replace != nil && r.Pattern == "":
		return i18n.Err("mapping.replace_alone")
	case !slices.Contains([]Reading{"", AsDate, AsDateDayFirst, AsDateMonthFirst, AsLanguage, AsHTML}, r.As):
		return i18n.Err("mapping.unknown_reading", i18n.Str("Reading", string(r.As)))
	case len(r.Range) > 2:
		return i18n.Err("mapping.long_range")
	case r.Lang != "" && r.Lang != undetermined && languageTag(r.Lang) == "":
		return i18n.Err("mapping.unknown_language", i18n.Str("Language", r.Lang))
	}
	return nil
}

func (r *rule) prepare(n *names) (err error) {
	if err := r.check(); err != nil {
		return err
	}
	r.To, _ = target(r.To)
	r.Lang, r.Constant = languageTag(r.Lang), plaintext.Lines(r.Constant)
	if r.To == property.Language && r.As == "" {
		r.As = AsLanguage
	}
	_, local := property.LocalName(r.To)
	r.prose = local || slices.Contains([]string{property.Description, property.Rights, property.Provenance, property.Attribution}, property.Element(r.To))
	for _, name := range r.From {
		r.from = append(r.from, n.column(name).slot)
	}
	for _, name := range r.Range {
		r.span = append(r.span, n.column(name).slot)
	}
	r.Table, r.Concepts = tidyKeys(r.Table), tidyKeys(r.Concepts)
	if r.When != nil {
		r.when, r.When.Equals = n.column(r.When.Field).slot, plaintext.Lines(r.When.Equals)
		if r.matches, err = compilePattern(r.When.Matches); err != nil {
			return err
		}
	}
	r.pattern, err = compilePattern(r.Pattern)
	return err
}

// tidyKeys lets the keys of a table meet values, which are tidy.
func tidyKeys[V any](table map[string]V) map[string]V {
	for key, value := range table {
		tidy := plaintext.Lines(key)
		if _, taken := table[tidy]; !taken {
			table[tidy] = value
		}
	}
	return table
}

func compilePattern(pattern string) (*regexp.Regexp, error) {
	if pattern == "" {
		return nil, nil
	}
	compiled, err := regexp.Compile(pattern)
	if fault, ok := errors.AsType[*syntax.Error](err); ok {
		return nil, i18n.Wrap(err, "mapping.bad_pattern", i18n.Str("Pattern", pattern), i18n.Str("Detail", fault.Code.String()))
	}
	return compiled, err
}
