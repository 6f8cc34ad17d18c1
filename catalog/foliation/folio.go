// Package foliation reads and writes the labels of pages: "3v", "fol. 12bis r", "xii".
package foliation

import (
	"regexp"
	"strconv"
	"strings"
)

// Side is the front or the back of a leaf.
type Side string

// The sides of a leaf. A page number has neither.
const (
	Recto Side = "r"
	Verso Side = "v"
)

// Folio is a label that is a number, with or without a side.
type Folio struct {
	Number int
	Roman  bool
	Repeat string // "bis", "ter", "a" or "*", where a number is used again
	Side   Side
}

const (
	wordPattern   = `(?:folios?|fols?|ff?|feuillet|blatt|bl|blad|carta|cc?|leaf|pages?|pagina|pag|pp?|seite|side|s)`
	repeatPattern = `bis|ter|quater|[a-h]|\*+`
	sidePattern   = `recto|verso|r|v`
)

var (
	arabicLabel = regexp.MustCompile(`(?i)^(?:` + wordPattern + `[. ]*)?(\d{1,6}) ?(` + repeatPattern + `)?[ .-]?(` + sidePattern + `)?[°º.]?$`)
	leadingWord = regexp.MustCompile(`(?i)^` + wordPattern + `(?:\. *| +)`)
	sidedRoman  = regexp.MustCompile(`^(?:([IVXLC]+)()([rv])|(?i:([ivxlc]+)(?: ?(bis|ter))?[ -](` + sidePattern + `)))$`)
	spanLabel   = regexp.MustCompile(`(?i)(\d+) ?(?:v|verso) ?[-–—,/_+&] ?(?:` + wordPattern + `[. ]*)?(\d+) ?(r|recto)?\b`)
	twoPages    = regexp.MustCompile(`(?i)^(?:pages|pp\.?|seiten) ?(\d+) ?[-–—/] ?(\d+)$`)
	columnLabel = regexp.MustCompile(`(?i)^(.*\d(?:bis|ter)? ?[rv]) ?([ab])$`)
	folioInText = regexp.MustCompile(`(?i)(?:^|[^\pL\d])(?:f|fol)?(\d{1,6}(?:bis|ter|[a-h])?[rv])(?:$|[^\pL\d])`)
	supplied    = strings.NewReplacer("[", "", "]", "") // as in "[79]v"
	sideInText  = regexp.MustCompile(`(?i)(?:\d(?:bis|ter)? ?([rv])[ab]?|(?:^|[^\pL])(recto|verso))(?:$|[^\pL\d])`)
)

// Parse reads a label that is nothing but a folio or page number, such as "fol. 017v" or "[xii]".
func Parse(label string) (Folio, bool) {
	label = strings.Join(strings.Fields(strings.Trim(supplied.Replace(label), " (){}")), " ")
	if m := arabicLabel.FindStringSubmatch(label); m != nil {
		number, _ := strconv.Atoi(m[1]) // six digits at most
		return Folio{Number: number, Repeat: strings.ToLower(m[2]), Side: sideNamed(m[3])}, true
	}
	return parseRomanLabel(leadingWord.ReplaceAllString(label, ""))
}

// parseRomanLabel takes "iv" for four, and "Iv" or "i v" for the back of the first flyleaf.
func parseRomanLabel(label string) (Folio, bool) {
	if m := sidedRoman.FindStringSubmatch(label); m != nil {
		number, ok := fromRoman(m[1] + m[4])
		return Folio{number, true, strings.ToLower(m[5]), sideNamed(m[3] + m[6])}, ok
	}
	if number, ok := fromRoman(label); ok {
		return Folio{Number: number, Roman: true}, true
	}
	return parseRomanWithSide(label)
}

func parseRomanWithSide(label string) (Folio, bool) {
	if len(label) < 2 {
		return Folio{}, false
	}
	number, ok := fromRoman(label[:len(label)-1])
	side := sideNamed(label[len(label)-1:])
	return Folio{Number: number, Roman: true, Side: side}, ok && side != ""
}

func sideNamed(word string) Side {
	switch strings.ToLower(word) {
	case "r", "recto":
		return Recto
	case "v", "verso":
		return Verso
	}
	return ""
}

// String is the shortest unambiguous spelling: "12bisr", "iv", "i-v".
func (f Folio) String() string {
	if !f.Roman {
		return strconv.Itoa(f.Number) + f.Repeat + string(f.Side)
	}
	if f.Side == "" {
		return toRoman(f.Number) + f.Repeat
	}
	return toRoman(f.Number) + f.Repeat + "-" + string(f.Side)
}

// Spans reports whether the label names a whole opening, as "33v–34r" does.
func Spans(label string) bool {
	m := spanLabel.FindStringSubmatch(label)
	return m != nil && (m[3] != "" || follows(m[1], m[2])) // "3v-2" is a second image of 3v
}

// TwoPages reports whether the label names two numbered pages, as "pages 2–3" does.
func TwoPages(label string) bool {
	m := twoPages.FindStringSubmatch(label)
	return m != nil && follows(m[1], m[2])
}

// follows allows for a second number that is cut short, as in "133v–34".
func follows(first, second string) bool {
	n, err := strconv.Atoi(first)
	return err == nil && strings.HasSuffix(strings.Repeat("0", len(second))+strconv.Itoa(n+1), second)
}

// Within is the first side of a leaf that a label names among other words, as
// "MS 350 fol. 141v 92:19" does.
func Within(label string) (Folio, bool) {
	if m := folioInText.FindStringSubmatch(label); m != nil {
		return Parse(m[1])
	}
	return Folio{}, false
}

// SideOf is the side that a label names, also among other words ("MS 350 fol. 141v"), or "".
func SideOf(label string) Side {
	if folio, ok := Parse(label); ok {
		return folio.Side
	}
	if m := sideInText.FindStringSubmatch(label); m != nil {
		return sideNamed(m[1] + m[2])
	}
	return ""
}
