package search

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
)

// The indexes that are no fields.
const (
	anywhere   = "cql.serverchoice"
	allRecords = "cql.allrecords"
	resultSet  = "cql.resultsetid"
	collection = "deer.collection"
	inList     = "deer.list"
	ofKind     = "deer.kind"
)

// synonyms holds other context sets' names for our indexes, in lower case. Numbers are Bib-1's use attributes.
var synonyms = map[string]string{
	"cql.anywhere": anywhere, "cql.allindexes": anywhere, "cql.anyindexes": anywhere, "cql.keywords": anywhere, "srw.serverchoice": anywhere,
	"serverchoice": anywhere, "anywhere": anywhere, "any": anywhere, "bib-1.1016": anywhere, "bib-1.1035": anywhere,
	"allrecords": allRecords, "collection": collection, "rec.collectionname": collection, "rec.identifier": "deer.id", "rec.id": "deer.id",
	"author": "dc.creator", "dc.author": "dc.creator", "bath.name": "dc.creator", "bath.personalname": "dc.creator", "bath.isbn": "dc.identifier",
	"bib-1.1": "dc.creator", "bib-1.1003": "dc.creator", "bib-1.4": "dc.title", "bib-1.7": "dc.identifier", "bib-1.8": "dc.identifier",
	"bib-1.12": "deer.id", "bib-1.21": "dc.subject", "bib-1.30": "dc.date", "bib-1.31": "dc.date", "bib-1.54": "dc.language",
	"bib-1.58": "dc.coverage", "bib-1.62": "dc.description", "bib-1.1007": "dc.identifier", "bib-1.1018": "dc.publisher", "bib-1.1031": "dc.type",
	"bib-1.1097": "dc.title", "bib-1.1098": "dc.creator", "bib-1.1099": "dc.subject", "bib-1.1100": "dc.description", "bib-1.1101": "dc.publisher",
	"bib-1.1102": "dc.date", "bib-1.1103": "dc.type", "bib-1.1104": "dc.identifier", "bib-1.1105": "dc.language", "bib-1.1106": "dc.contributor",
	"bib-1.1107": "dc.format", "bib-1.1108": "dc.source", "bib-1.1109": "dc.relation", "bib-1.1110": "dc.coverage", "bib-1.1111": "dc.rights",
}

// plainName spells an index as "set.name" in lower case, whether it came as a URI, a property,
// a synonym or under a prefix of the query's own.
func plainName(name string, prefixes []cql.Prefix) string {
	name = strings.ToLower(name)
	set, rest, dotted := strings.Cut(name, ".")
	if !dotted {
		set, rest = "", name
	}
	for _, p := range slices.Backward(prefixes) {
		if strings.EqualFold(p.Name, set) {
			name = cmp.Or(setOf(strings.ToLower(p.URI)), "local") + "." + rest
			break
		}
	}
	if strings.Contains(name, "://") {
		name = cmp.Or(setOf(name), "local") + "." + name[strings.LastIndexAny(name, "#/")+1:]
	} else if set, rest, is := strings.Cut(name, ":"); is && !strings.Contains(set, ".") {
		name = set + "." + rest
	}
	return cmp.Or(synonyms[name], name)
}

// setOf is our name for the context set at a URI, or "".
func setOf(uri string) string {
	for _, known := range [][2]string{
		{"purl.org/dc/terms", "dcterms"}, {"purl.org/dc/", "dc"}, {"/dc-v1", "dc"}, {"/dc.rdf", "dc"}, {"dc-indexes", "dc"}, {"/dc/", "dc"},
		{"/cql-v", "cql"}, {"/rec-1", "rec"}, {"urn:deerdesk", "deer"},
	} {
		if strings.Contains(uri, known[0]) {
			return known[1]
		}
	}
	return ""
}

// fieldKey is equal for the spellings of a field's name: "Date text", "date_text" and "DateText".
func fieldKey(name string) string { return cmp.Or(strings.Join(words.Split(name), ""), name) }

// scope gives the slots that an index covers. A name without a set means both our property and a
// source's field of that name.
func (s *searcher) scope(name, written string, at int) (index.Scope, error) {
	if name == anywhere {
		return s.ColumnScope(index.AnyColumn), nil
	}
	set, bare, dotted := strings.Cut(name, ".")
	if !dotted {
		set, bare = "", name
	}
	var ours string
	if slices.Contains([]string{"", "dc", "dcterms", "deer"}, set) {
		ours = s.property(bare)
	}
	isOwn := s.ownField(name, set, bare, ours != "")
	column, isElement := index.ColumnOf(ours)
	isOurs := func(slot index.Slot) bool {
		return ours != "" && (slot.Property == ours || property.Element(slot.Property) == ours)
	}
	switch beyond := slices.ContainsFunc(s.Slots, func(slot index.Slot) bool { return isOwn(slot) && !isOurs(slot) }); {
	case isElement && !beyond:
		return s.ColumnScope(column), nil
	case ours != "" || beyond:
		return s.Scope(func(slot index.Slot) bool { return isOurs(slot) || isOwn(slot) }), nil
	}
	return index.Scope{}, refuse(at, i18n.Err("search.unknown_index", i18n.Str("Index", written)))
}

// property is the one of ours with this bare name, or "".
func (s *searcher) property(bare string) string {
	if own := "deer:" + bare; own == index.ID || own == index.Transcription || own == index.Note {
		return own
	}
	if named := property.Named(bare); named != bare {
		return named
	}
	for _, slot := range s.Slots {
		if term, is := strings.CutPrefix(slot.Property, "dcterms:"); is && strings.EqualFold(term, bare) {
			return slot.Property
		}
	}
	return ""
}

// ownField tests for the source's field that an index names: "local.NAME", a bare name, one with
// dots in it, or "COLLECTION.NAME".
func (s *searcher) ownField(name, set, bare string, isOurs bool) func(index.Slot) bool {
	named := func(key string) func(index.Slot) bool {
		return func(slot index.Slot) bool {
			local, isLocal := property.LocalName(slot.Property)
			return slot.Field != "" && fieldKey(slot.Field) == key || isLocal && fieldKey(local) == key ||
				strings.EqualFold(strings.Replace(slot.Property, ":", ".", 1), name)
		}
	}
	switch whole := named(fieldKey(name)); {
	case isOurs && set != "":
		return func(index.Slot) bool { return false }
	case set != "local" && slices.ContainsFunc(s.Slots, whole), set == "dc", set == "cql":
		return whole
	}
	return named(fieldKey(bare))
}

// refuse is a query's fault at a place in it.
func refuse(at int, cause error) error { return &cql.SyntaxError{At: at, Cause: cause} }
