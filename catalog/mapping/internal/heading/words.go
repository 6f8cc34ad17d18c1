package heading

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// split gives the words of a name as they are written, be it in camel case or as a path.
func split(name string) []string {
	var words []string
	apart := func(r rune) bool { return r == 'º' || !unicode.In(r, unicode.L, unicode.M, unicode.Nd) }
	for part := range strings.FieldsFuncSeq(norm.NFC.String(name), apart) {
		letters, start := []rune(part), 0
		for i := 1; i < len(letters); i++ {
			if startsWord(letters, i) {
				words, start = append(words, string(letters[start:i])), i
			}
		}
		words = append(words, string(letters[start:]))
	}
	return words
}

func startsWord(letters []rune, i int) bool {
	before, r, after := letters[i-1], letters[i], letters[i+1:]
	if unicode.IsDigit(before) != unicode.IsDigit(r) {
		return true
	}
	plural := len(after) == 1 && after[0] == 's' // "URLs"
	return unicode.IsUpper(r) && (unicode.IsLower(before) || len(after) > 0 && unicode.IsLower(after[0]) && !plural)
}

func folded(words []string) []string {
	all := make([]string, len(words))
	for i, word := range words {
		all[i] = strings.Map(func(r rune) rune {
			if unicode.Is(unicode.Mn, r) {
				return -1
			}
			return unicode.ToLower(r)
		}, norm.NFD.String(word))
	}
	return all
}

func isNumeral(word string) bool { return strings.Trim(word, "0123456789") == "" }

// dropPrefixes takes off the words with which a table's names begin: "artwork - ", "Obj".
func dropPrefixes(names [][]string) {
	const fewest, deepest = 3, 6
	for range deepest {
		counts, commonest := map[string]int{}, ""
		for _, words := range names {
			if len(words) > 1 && !isNumeral(words[1]) {
				if counts[words[0]]++; counts[words[0]] > counts[commonest] {
					commonest = words[0]
				}
			}
		}
		if counts[commonest] < fewest || !isPrefix(commonest, float64(counts[commonest])/float64(len(names))) {
			return
		}
		for i, words := range names {
			if len(words) > 1 && words[0] == commonest && !bindsPhrase(words) {
				names[i] = words[1:]
			}
		}
	}
}

func isPrefix(word string, share float64) bool {
	e := lookUp(folded([]string{word}))
	if e.role == Unknown || e.plain {
		return share >= 0.6
	}
	// Where every name begins with "artist", the records are artists.
	return share == 1 && slices.Contains([]Role{creator, Person, Image, Other}, e.role)
}

// bindsPhrase reports whether a name means something else without its first word, as "Object Name" does.
func bindsPhrase(words []string) bool {
	role := lookUp(folded(words)).role
	return role == ObjectName || role == Accession
}

var languages = func() map[string]string {
	tags := map[string]string{}
	for _, names := range []string{
		"en eng english anglais englisch inglese engelsk", "fr fre fra french francais franzosisch francese fransk",
		"de ger deu german deutsch allemand tedesco tysk", "it ita italian italiano italien italienisch",
		"da dk dan danish dansk", "sv se swe swedish svenska", "nl dut nld dutch nederlands", "es spa spanish espanol",
		"pt por portuguese", "fi finnish", "nb nor norwegian norsk", "pl pol polish", "cs cze czech", "ru rus russian",
		"el gre greek", "ar ara arabic", "he heb hebrew", "ja jp jpn japanese", "zh chi chinese", "cy wel welsh", "la latin",
	} {
		all := strings.Fields(names)
		for _, name := range all {
			tags[name] = all[0]
		}
	}
	return tags
}()

// cutLanguage takes a language off either end of a name: "title_fr", "en.title", "dc.title[en_US]".
func cutLanguage(words []string) (rest []string, tag string) {
	last := len(words) - 1
	if last > 1 && languages[words[last-1]] != "" && slices.Contains([]string{"us", "gb", "value", "text", words[last-1]}, words[last]) {
		last--
	}
	switch {
	case last < 1 || lookUp(words).role != Unknown:
	case lookUp(words[last:]).start && lookUp(words[last-1:last]).role == date: // the Danish "fra"
	case languages[words[last]] != "":
		return words[:last], languages[words[last]]
	case slices.Contains(strings.Fields("en fr de it da sv nl es"), languages[words[0]]):
		return words[1:], languages[words[0]]
	}
	return words, ""
}
