package mapping

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Copies from a browser's view of XML have a dash before each element that folds.
func isXML(text string) bool { return strings.HasPrefix(strings.TrimLeft(text, "- \t\n"), "<") }

// schema is the content of an RDF collection schema.
type schema struct {
	attributes []*attribute
	carried    string // the TOML in deer:mapping
}

// schemaReader goes by local names alone: the published schemas are extracts, or have their
// namespaces misspelt or broken across lines.
type schemaReader struct {
	schema
	decoder  *xml.Decoder
	open     []element
	subjects map[string]*subject // by id, since RDF may describe one in several places
}

type element struct {
	xml.StartElement
	lang    string
	text    []byte
	subject *subject
}

// subject is what has been said about one resource.
type subject struct {
	attribute
	listed bool // among the schema's attributes
}

var attributeClass = regexp.MustCompile(`(^|#)(Text|Integer|Real|Date)?Attribute$`)

func readSchema(text string) (schema, error) {
	const deepest = 100
	r := schemaReader{decoder: xml.NewDecoder(strings.NewReader(text)), open: []element{{subject: &subject{}}}, subjects: map[string]*subject{}}
	r.decoder.Strict, r.decoder.Entity = false, xml.HTMLEntity
	r.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		token, err := r.decoder.RawToken()
		// An extract may leave the outermost element open, but no other.
		if errors.Is(err, io.EOF) && (len(r.open) == 1 || len(r.open) == 2 && r.open[1].Name.Local == "RDF") {
			return r.schema, nil
		}
		if err != nil || len(r.open) > deepest {
			return schema{}, i18n.Wrap(err, "mapping.rdf_broken", r.line())
		}
		top := &r.open[len(r.open)-1]
		switch t := token.(type) {
		case xml.StartElement:
			r.start(t.Copy(), top.lang)
		case xml.CharData:
			top.text = append(top.text, t...)
		case xml.EndElement:
			if !strings.EqualFold(t.Name.Local, top.Name.Local) {
				return schema{}, i18n.Err("mapping.rdf_broken", r.line())
			}
			r.open = r.open[:len(r.open)-1]
			if err := r.end(*top, r.open[len(r.open)-1].subject); err != nil {
				return schema{}, err
			}
		}
	}
}

func (r *schemaReader) line() i18n.Arg {
	line, _ := r.decoder.InputPos()
	return i18n.Int("Line", line)
}

// attr is without white space, which in an address is only ever a broken line.
func (e element) attr(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return strings.Join(strings.Fields(a.Value), "")
		}
	}
	return ""
}

func (r *schemaReader) start(tag xml.StartElement, lang string) {
	e := element{StartElement: tag}
	id := cmp.Or(e.attr("ID"), lastPart(e.attr("about")))
	if r.subjects[id] == nil || id == "" {
		r.subjects[id] = &subject{attribute: attribute{Field: Field{Name: id}}}
	}
	e.subject, e.lang = r.subjects[id], cmp.Or(e.attr("lang"), lang)
	r.open = append(r.open, e)
}

func (r *schemaReader) list(s *subject) error {
	if s.Name == "" {
		return i18n.Err("mapping.rdf_nameless", r.line())
	}
	if !s.listed {
		r.attributes, s.listed = append(r.attributes, &s.attribute), true
	}
	return nil
}

func (r *schemaReader) end(e element, about *subject) error {
	switch {
	case attributeClass.MatchString(e.Name.Local):
		return r.list(e.subject)
	case e.Name.Local == "type" && attributeClass.MatchString(e.attr("resource")):
		return r.list(about)
	case e.Name.Local == "label":
		about.Label = e.addTo(about.Label)
	case e.Name.Local == "comment":
		about.Help = e.addTo(about.Help)
	case e.Name.Local == "name":
		about.Name = string(e.text)
	case e.Name.Local == "mapping":
		r.carried = string(e.text)
	case e.Name.Local == "isDefinedBy":
		return r.define(&about.attribute, cmp.Or(e.attr("resource"), strings.Join(strings.Fields(string(e.text)), "")))
	}
	return nil
}

var propertyIRI = regexp.MustCompile(`(?i)purl\.org/dc/|dublincore\.org/|(^|/)dc(terms)?\.rdf|^` + ownNamespace)

func (r *schemaReader) define(a *attribute, iri string) error {
	if !propertyIRI.MatchString(iri) {
		return nil // the field's own definition, or another standard's
	}
	to, ok := target(lastPart(iri))
	if !ok {
		return i18n.Err("mapping.rdf_property", r.line(), i18n.Str("Property", lastPart(iri)))
	}
	if !slices.Contains(a.targets, to) {
		a.targets = append(a.targets, to)
	}
	return nil
}

func lastPart(iri string) string {
	part := iri[strings.LastIndexAny(iri, "#/")+1:]
	if plain, err := url.PathUnescape(part); err == nil {
		return plain
	}
	return part
}

// ARTISTE repeats the language before the text, for a parser that could not see xml:lang.
var repeatedLanguage = regexp.MustCompile(`^([a-z]{2}) ?[:;] ?`)

func (e element) addTo(t Text) Text {
	phrase, lang := plaintext.Line(string(e.text)), strings.ToLower(e.lang)
	if match := repeatedLanguage.FindStringSubmatch(phrase); match != nil && (strings.HasPrefix(lang, match[1]) || schemaLanguage(match[1]) == lang || lang == "") {
		if schemaLanguage(match[1]) != "" {
			phrase, lang = phrase[len(match[0]):], cmp.Or(lang, match[1])
		}
	}
	if phrase == "" {
		return t
	}
	if t == nil {
		t = Text{}
	}
	t[cmp.Or(schemaLanguage(lang), undetermined)] = phrase
	return t
}

func schemaLanguage(code string) string {
	if code == "dk" {
		return "da"
	}
	return languageTag(code)
}
