package tree

import "strings"

// The namespaces that expressions tell apart, since records mix them and their names collide.
const (
	DC    = "http://purl.org/dc/elements/1.1/"
	Terms = "http://purl.org/dc/terms/"
	ESE   = "http://www.europeana.eu/schemas/ese/"
	EDM   = "http://www.europeana.eu/schemas/edm/"
	Admin = "http://biblstandard.dk/ac/namespace/"
	Deer  = "urn:deerdesk:1"
)

var prefixes = map[string]string{
	"dc": DC, "dcterms": Terms, "dct": Terms, "ese": ESE, "europeana": ESE, "edm": EDM, "ac": Admin, "deer": Deer,
}

var spellings = []struct{ part, space string }{
	{"purl.org/dc/elements", DC}, {"purl.org/dc/terms", Terms}, {"purl.org/dc/qualifiers", Terms}, {"purl.org/metadata/dublin_core", DC},
	{"europeana.eu/schemas/ese", ESE}, {"europeana.eu/schemas/edm", EDM}, {"biblstandard.dk/ac/", Admin}, {Deer, Deer},
}

// Space is the proper spelling of a namespace, or of a prefix that was never declared.
func Space(written string) string {
	if written == DC || written == Terms || written == "" {
		return written
	}
	if space, ok := prefixes[written]; ok {
		return space
	}
	lower := strings.ToLower(written)
	for _, s := range spellings {
		if strings.Contains(lower, s.part) {
			return s.space
		}
	}
	return written
}
