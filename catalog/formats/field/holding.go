package field

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// WithHolding gives the statements with the town, library and shelfmark that a citation
// needs, as far as they can be told: each in a statement of its own, and first of its
// property. providers are the names or addresses of those who publish the record.
func (l *List) WithHolding(providers ...string) []draft.Statement {
	statements := l.Statements()
	h := stated(statements)
	town := ""
	for _, s := range statements {
		if name, local := property.LocalName(s.Property); !local || meaning(name) != whereabouts {
			continue
		}
		if located, ok := split(s.Value); ok {
			h.fill(located.withoutRemark())
		} else if town == "" && isTown(s.Value) {
			town = s.Value
		}
	}
	title := first(statements, property.Title)
	if titled, ok := splitTitle(title, town); ok && strings.Contains(title, h.shelfmark) {
		h.fill(titled)
	}
	h.fill(shelfmarkAmongIdentifiers(statements))
	if h.library == "" {
		h.library = creditedLibrary(append(slices.Clone(providers), first(statements, property.Attribution)), h.shelfmark != "")
	}
	known, _ := libraryAtStart(h.library)
	h.place = cmp.Or(h.place, known.town, libraryWithin(h.library).town)
	if h.shelfmark != "" {
		h.place = cmp.Or(h.place, town)
	}
	statements = setFirst(statements, property.Place, h.place)
	statements = setFirst(statements, property.Library, h.library)
	return setFirst(statements, property.Shelfmark, h.shelfmark)
}

// stated reads the fields that are labelled as the holding, which often repeat each other.
func stated(statements []draft.Statement) holding {
	h := holding{first(statements, property.Place), first(statements, property.Library), first(statements, property.Shelfmark)}
	if parts, ok := split(h.library); ok && parts.shelfmark == "" {
		h.place, h.library = cmp.Or(h.place, parts.place), parts.library
	}
	if parts, ok := split(h.shelfmark); ok && parts.shelfmark != "" {
		h.shelfmark = parts.shelfmark
		if strings.HasPrefix(parts.library, h.library) {
			h.library = parts.library
		}
		h.fill(parts)
	} else if rest, ok := strings.CutPrefix(h.shelfmark, h.library+", "); ok {
		h.shelfmark = rest
	}
	return h
}

func (h *holding) fill(from holding) {
	*h = holding{cmp.Or(h.place, from.place), cmp.Or(h.library, from.library), cmp.Or(h.shelfmark, from.shelfmark)}
}

// withoutRemark drops what follows the library when that is a room or a town, not a number.
func (h holding) withoutRemark() holding {
	if !hasDigit(h.shelfmark) {
		h.shelfmark = ""
	}
	return h
}

func shelfmarkAmongIdentifiers(statements []draft.Statement) holding {
	for _, s := range statements {
		if s.Property != property.Identifier || !shelfWord.MatchString(s.Value) || !hasDigit(s.Value) {
			continue
		}
		if h, ok := split(s.Value); ok {
			return h
		}
		return holding{shelfmark: s.Value}
	}
	return holding{}
}

var creditPhrase = regexp.MustCompile(`(?i)^.*(provided by|courtesy of|copyright|©)\s+(the\s+)?|\.$`)

// creditedLibrary takes the library from a credit. One that is not known to hold manuscripts
// counts only when the record has a shelfmark.
func creditedLibrary(credits []string, hasShelfmark bool) string {
	for _, credit := range credits {
		name := creditPhrase.ReplaceAllString(credit, "")
		plain := isInstitution(name) && !aggregator.MatchString(name) && !strings.ContainsAny(name, ":/\n") && !strings.Contains(name, ". ")
		known := libraryWithin(credit)
		_, knownEnd := libraryAtStart(name)
		switch {
		case plain && knownEnd > 0:
			return name
		case known.name != "" && (plain || hasShelfmark):
			return known.name
		case plain && hasShelfmark:
			return name
		}
	}
	return ""
}

// setFirst makes value the first of its property, in place of the longer text it was cut from.
func setFirst(statements []draft.Statement, prop, value string) []draft.Statement {
	if value == "" {
		return statements
	}
	if i := slices.IndexFunc(statements, func(s draft.Statement) bool { return s.Property == prop }); i >= 0 {
		statements[i].Value = value
		return statements
	}
	return append(statements, draft.Statement{Property: prop, Value: value})
}
