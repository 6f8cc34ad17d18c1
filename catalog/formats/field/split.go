package field

import (
	"regexp"
	"strings"
)

// holding is where an object is kept.
type holding struct{ place, library, shelfmark string }

var (
	// A full stop separates only after a whole word: "St. Gallen" and "Cod. Sang." stay together.
	separator  = regexp.MustCompile(`(, | -- | – | — | - |; )|(?:\pL{6}|BnF)(\. )`)
	shelfWord  = regexp.MustCompile(`(?:^| )(?:MSS?|[Mm]ss?|Cod|Codex|Hs|HS)\b`)
	department = regexp.MustCompile(`(?i)^(d[eé]partement|department|abteilung|dipartimento)\b`)
	// Citations of manuscripts leave this department out.
	manuscriptRoom = regexp.MustCompile(`(?i)^((d[eé]partement des |department of )?manuscrip?ts|handschriftenabteilung)$`)
)

// cutSegment gives the text before the first separator and the text after it.
func cutSegment(text string) (segment, rest string) {
	at := separator.FindStringSubmatchIndex(text)
	if at == nil {
		return text, ""
	}
	return text[:max(at[2], at[4])], text[at[1]:]
}

// split reads "Country, Town, Library, Department, Shelfmark", where only the library is
// needed. It reports false for text of another form.
func split(text string) (holding, bool) {
	var h holding
	for range 3 {
		if h.library, h.shelfmark = cutLibrary(text); h.library != "" {
			return h.withDepartments(), true
		}
		town, rest := cutSegment(text)
		if !isTown(town) {
			break
		}
		if state := len(town) == 2 && h.place != ""; state {
			town = h.place + ", " + town
		}
		h.place, text = town, rest
	}
	return holding{}, false
}

// cutLibrary takes the name of an institution off the front of text.
func cutLibrary(text string) (name, rest string) {
	segment, rest := cutSegment(text)
	if _, end := libraryAtStart(text); end > 0 && end < len(segment) && !isInstitution(segment) {
		return text[:end], strings.TrimLeft(text[end:], " ,.:;")
	}
	if at := shelfWord.FindStringIndex(segment); at != nil && isInstitution(segment[:at[0]]) {
		return segment[:at[0]], strings.TrimSpace(text[at[0]:])
	}
	if isInstitution(segment) {
		return segment, rest
	}
	return "", ""
}

// withDepartments moves the rest of the institution's name out of the shelfmark.
func (h holding) withDepartments() holding {
	for {
		segment, rest := cutSegment(h.shelfmark)
		switch {
		case manuscriptRoom.MatchString(segment):
		case isInstitution(segment) && !shelfWord.MatchString(segment), department.MatchString(segment) && !hasDigit(segment):
			h.library += ", " + segment
		default:
			return h
		}
		h.shelfmark = rest
	}
}

var (
	titleRemainder = regexp.MustCompile(`(: | – | — | - | \().*`)
	// A year or a volume after an institution's name belongs to one of its publications.
	issue = regexp.MustCompile(`(?i)^[\[(]?(c\. ?|ca\. ?)?(1[4-9]|20)\d\d\b|^(vol|volume|band|bd|tome|part|no|nr|heft)\b|\b(report|bulletin|catalog)`)
)

// splitTitle is split for a title, which is taken for a shelfmark only when it clearly is
// one. town is the object's location according to its other fields.
func splitTitle(title, town string) (holding, bool) {
	h, ok := split(title)
	h.shelfmark = titleRemainder.ReplaceAllString(h.shelfmark, "")
	if !ok || h.shelfmark == "" || len(strings.Fields(h.shelfmark)) > 8 {
		return holding{}, false
	}
	if h.place != "" && h.place == town {
		return h, true
	}
	_, knownEnd := libraryAtStart(h.library)
	marked := shelfWord.MatchString(h.shelfmark)
	numbered := hasDigit(h.shelfmark) && !issue.MatchString(h.shelfmark)
	return h, numbered && (marked || knownEnd > 0 || h.place != "")
}
