// Package shape tells what kind of thing a value looks like.
package shape

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/iso639"
)

// The shapes that a pattern tells.
var (
	URL       = regexp.MustCompile(`(?i)^https?://\S+`).MatchString
	Picture   = regexp.MustCompile(`(?i)[^\s.]\.(jpe?g|png|tiff?|gif|webp|jp2|bmp|svg)($|[?&#]|\s*[,;|])|^https?://\S+/info\.json$`).MatchString
	Licence   = regexp.MustCompile(`(?i)^https?://(www\.)?(creativecommons\.org|rightsstatements\.org|opendatacommons\.org)/\S+$`).MatchString
	Terms     = regexp.MustCompile(`(?i)^(CC[ -]?(0|BY)\b|public domain|in copyright|©)`).MatchString
	Number    = regexp.MustCompile(`^[-+]?\d[\d.,;| ]*$`).MatchString
	Flag      = regexp.MustCompile(`(?i)^(true|false|yes|no|y|n|oui|non|ja|nein|nej|si|sì|x)$`).MatchString
	Honorific = regexp.MustCompile(`(?i)^((mrs?|ms|miss|mx|dr|prof|professor|sir|dame|lord|lady|rev|revd|hon|capt|captain|col|m|mme|mlle|monsieur|madame|` +
		`herr|frau|sig|sig\.ra|dott|dott\.ssa|hr|fru|frk|dhr|mevr|sr|sra)\.? ?)+$`).MatchString
	Timestamp = regexp.MustCompile(`^((199|20\d)\d-\d\d-\d\d|\d\d?[./-]\d\d?[./-](199|20\d)\d)($|[T ]\d\d?:)`).MatchString

	address   = regexp.MustCompile(`(?i)^<?(https?|urn|ark):|^\S+\.[a-z][a-z0-9]{2,3}$|^\S+@\S+$`).MatchString
	measure   = regexp.MustCompile(`(?i)^-?\d{1,3}[.,]\d+$|\d ?(cm|mm|in|kg|g|m|%)\.?$`).MatchString
	personal  = regexp.MustCompile(`^(\p{Lu}[\pL'’.-]*,?)( (\p{Lu}[\pL'’.-]*|van|von|de|der|den|di|da|del|della|du|le|la),?){1,4}( \(.*\))?$`).MatchString
	article   = regexp.MustCompile(`^(The|An?|Les?|La|Une?|Der|Die|Das|Il|Det|Den) `).MatchString
	word      = regexp.MustCompile(`\p{Ll}{3}|\p{Lu}{5}|\p{Lo}{2}`).MatchString
	birth     = regexp.MustCompile(`(?i)\b(born|b\.|née? en|geb\.|født) \d`).MatchString
	lifeYears = regexp.MustCompile(`(\d{4}) ?[-–] ?(\d{4})`)
	year      = regexp.MustCompile(`(^|\D)(1\d|20)\d\d($|\D)`).MatchString
)

// Placeholder reports whether a value is a database's way to write that there is none.
func Placeholder(value string) bool {
	return slices.Contains([]string{"NULL", "null", `\N`, "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "None", "-", "--", "–", "[]", "{}"}, value)
}

// Words reports whether a value is for people to read, unlike a number, a code or an address.
func Words(value string) bool {
	return strings.ContainsFunc(value, unicode.IsLetter) && !address(value) && !Flag(value) && !Picture(value) && (!Code(value) || word(value))
}

// Lifespan reports whether a date looks like the years of a person's life.
func Lifespan(value string) bool {
	years := lifeYears.FindStringSubmatch(value)
	if years == nil {
		return birth(value)
	}
	born, _ := strconv.Atoi(years[1])
	died, _ := strconv.Atoi(years[2])
	return died-born > 25 && died-born < 100 && (born%5 != 0 || died%5 != 0 && died%10 != 9)
}

// Code reports whether a value could be an inventory number.
func Code(value string) bool {
	return len(value) <= 40 && strings.Count(value, " ") <= 1 && strings.ContainsFunc(value, unicode.IsDigit) && !URL(value)
}

// Key reports whether a value looks like an identifier even without a heading that says so.
func Key(value string) bool {
	return Code(value) && !measure(value) && !Timestamp(value) && !Picture(value) && !Year(value)
}

// Date reports whether a value can be read as a date.
func Date(value string) bool {
	_, ok := dating.Parse(value)
	return ok
}

// Year reports whether a value is a year as it stands, of the kind that collections mostly have.
func Year(value string) bool {
	n, err := strconv.Atoi(value)
	return err == nil && n >= 1000 && n <= 2100
}

// OnlyDate reports whether a value looks like a date even without a heading that says so.
func OnlyDate(value string) bool {
	if Number(value) && !Timestamp(value) && strings.Count(value, ".") != 2 {
		return Year(value)
	}
	return utf8.RuneCountInString(value) <= 24 && !address(value) && (year(value) || !Code(value)) && strings.ContainsFunc(value, unicode.IsDigit) && Date(value)
}

// Language reports whether a value names languages and nothing else.
func Language(value string) bool { return len(value) <= 60 && len(iso639.Codes(value)) > 0 }

// PersonalName reports whether a value is written as a person's name is.
func PersonalName(value string) bool { return personal(value) && !article(value) }

// Exceeds is Share(values, test) > share, but stops as soon as the answer is sure.
func Exceeds(values []string, share float64, test func(string) bool) bool {
	needed := int(share*float64(len(values))) + 1
	for i := 0; needed > 0 && needed <= len(values)-i; i++ {
		if test(values[i]) {
			needed--
		}
	}
	return needed <= 0
}

// Share is the part of the values that pass a test, from 0 to 1.
func Share(values []string, test func(string) bool) float64 {
	passed := 0
	for _, value := range values {
		if test(value) {
			passed++
		}
	}
	return float64(passed) / float64(max(len(values), 1))
}
