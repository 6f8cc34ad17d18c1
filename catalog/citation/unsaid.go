package citation

import (
	"slices"
	"strings"
	"unicode"
)

// unsaid empties the fields that the title states already, as it does for the many libraries
// that call a book "Aarau, Aargauer Kantonsbibliothek, MsMurF 3".
func (w Work) unsaid() Work {
	library := says(w.Title, w.Library)
	// A bare number proves little: "Psalm 41" does not state the shelfmark 41.
	distinctive := strings.ContainsFunc(w.Shelfmark, unicode.IsLetter) || len(words(w.Shelfmark)) > 1
	shelfmark := says(w.Title, w.Shelfmark) && (distinctive || library || hasClause(w.Title, w.Shelfmark))
	// Nor does "View of Leiden" state where the view is kept.
	if says(w.Title, w.Place) && (library || shelfmark || hasClause(w.Title, w.Place) && !says(w.Place, w.Title)) {
		w.Place = ""
	}
	if says(w.Title, w.Date) && !says(w.Shelfmark, w.Date) {
		w.Date = ""
	}
	if library {
		w.Library = ""
	}
	if shelfmark {
		w.Shelfmark = ""
	}
	w.Creators = slices.DeleteFunc(slices.Clone(w.Creators), w.titleCredits)
	return w.withPlainHolding()
}

// titleCredits knows "Title / by Name" and "Name: Title" from a portrait that is named after its painter.
func (w Work) titleCredits(creator string) bool {
	name := parseName(creator).natural()
	_, responsibility, _ := strings.Cut(w.Title, " / ")
	return says(responsibility, name) || hasClause(w.Title, name) && !says(name, w.Title)
}

// withPlainHolding empties the place and library where a longer field begins with them, as the
// shelfmark "Bodleian Library Arch. G c.7" does.
func (w Work) withPlainHolding() Work {
	if w.Place != "" { // "Oxford, Bodleian Libraries" needs no "University of Oxford"
		w.Library = strings.TrimSuffix(w.Library, ", University of "+w.Place)
	}
	if hasClause(w.Library, w.Place) || hasClause(w.Shelfmark, w.Place) {
		w.Place = ""
	}
	if says(w.Shelfmark, w.Library) {
		w.Library = ""
	}
	return w
}

// hasClause reports whether part stands in text by itself, between punctuation marks.
func hasClause(text, part string) bool {
	wanted := words(part)
	clauses := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(",;:()[]—", r) })
	return len(wanted) > 0 && slices.ContainsFunc(clauses, func(clause string) bool { return slices.Equal(words(clause), wanted) })
}
