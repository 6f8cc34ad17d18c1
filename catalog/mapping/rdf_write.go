package mapping

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/property"
)

const ownNamespace = "urn:deerdesk:1#"

var namespaces = map[string]string{"dc": "http://purl.org/dc/elements/1.1/", "dcterms": "http://purl.org/dc/terms/", "deer": ownNamespace}

const rdfStart = `<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
  xmlns:ac="http://artiste.it-innovation.soton.ac.uk/rdf/ARTISTECore.rdf#"
  xmlns:deer="` + ownNamespace + `">
`

// RDF writes the mapping as an ARTISTE collection schema. That can say only which field is which
// property, so the mapping's TOML goes along in deer:mapping.
func (m Mapping) RDF() []byte {
	out, taken := []byte(rdfStart), map[string]bool{}
	for _, a := range m.attributes() {
		id := xmlName(a.Name, taken)
		out = fmt.Appendf(out, "  <ac:TextAttribute rdf:ID=\"%s\">\n", id)
		if id != a.Name {
			out = fmt.Appendf(out, "    <deer:name>%s</deer:name>\n", escape(a.Name))
		}
		out = appendPhrases(appendPhrases(out, "rdfs:label", a.Label), "rdfs:comment", a.Help)
		out = fmt.Appendf(out, "    <rdfs:isDefinedBy rdf:resource=\"#%s\"/>\n", id)
		for _, to := range a.targets {
			out = fmt.Appendf(out, "    <rdfs:isDefinedBy rdf:resource=\"%s\"/>\n", targetIRI(to))
		}
		out = append(out, "  </ac:TextAttribute>\n"...)
	}
	return fmt.Appendf(out, "  <rdf:Description rdf:about=\"\">\n    <deer:mapping>\n%s</deer:mapping>\n  </rdf:Description>\n</rdf:RDF>\n", escape(string(m.Encode())))
}

// attribute is a field as a collection schema has it.
type attribute struct {
	Field
	targets []string
}

// attributes lists the fields that the mapping describes or takes values from.
func (m Mapping) attributes() []*attribute {
	var all []*attribute
	byName := map[string]*attribute{}
	find := func(f Field) *attribute {
		if byName[f.Name] == nil {
			byName[f.Name] = &attribute{Field: f}
			all = append(all, byName[f.Name])
		}
		return byName[f.Name]
	}
	for _, f := range m.Fields {
		find(f)
	}
	for _, r := range m.Rules {
		to, known := target(r.To)
		_, local := property.LocalName(to)
		for _, name := range slices.Concat(r.From, r.Range) {
			if a := find(Field{Name: name}); known && !local && !slices.Contains(a.targets, to) {
				a.targets = append(a.targets, to)
			}
		}
	}
	return all
}

func targetIRI(to string) string {
	if prefix, name, ok := strings.Cut(to, ":"); ok {
		return namespaces[prefix] + name
	}
	return ownNamespace + to
}

var (
	notInName = regexp.MustCompile(`[^A-Za-z0-9_.À-ÖØ-öø-ÿ-]+`)
	tagForm   = regexp.MustCompile(`^[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8})*$`)
)

func xmlName(name string, taken map[string]bool) string {
	base := notInName.ReplaceAllString(name, "_")
	if base == "" || strings.ContainsAny(base[:1], "0123456789.-") {
		base = "_" + base
	}
	id := base
	for n := 2; taken[id]; n++ {
		id = base + "_" + strconv.Itoa(n)
	}
	taken[id] = true
	return id
}

func appendPhrases(out []byte, element string, t Text) []byte {
	for _, tag := range slices.Sorted(maps.Keys(t)) {
		lang := ""
		if tag != undetermined && tagForm.MatchString(tag) {
			lang = ` xml:lang="` + tag + `"`
		}
		out = fmt.Appendf(out, "    <%s%s>%s</%[1]s>\n", element, lang, escape(t[tag]))
	}
	return out
}

var entities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// escape keeps line breaks and quotation marks readable, unlike the library's.
func escape(text string) string {
	return entities.Replace(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || r >= 0x7F && r <= 0x9F || r == 0xFEFF || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text))
}
