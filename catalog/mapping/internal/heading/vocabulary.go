package heading

import (
	_ "embed" // for the vocabulary
	"slices"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/formats/field"
)

// Role is what a field is for: one of package property's names, or one of those below.
type Role string

// The roles that are no property by themselves.
const (
	Unknown    Role = ""
	Other      Role = "other" // known, and not for any property
	Name       Role = "name"
	Person     Role = "person"
	Given      Role = "given"
	Family     Role = "family"
	MakerGiven Role = "maker's given"
	MakerLast  Role = "maker's family"
	ObjectName Role = "objectname"
	First      Role = "first" // the start of a date's range
	Last       Role = "last"
	Period     Role = "period"
	Accession  Role = "accession"
	ID         Role = "id"
	Number     Role = "number"
	Image      Role = "image"
	Thumbnail  Role = "thumbnail"
	Link       Role = "link"
)

//go:embed vocabulary.txt
var vocabularyFile string

// entry is what a phrase means by itself, and what it does beside another.
type entry struct {
	role                       Role
	plain, wording, start, end bool
}

var vocabulary = sync.OnceValue(func() map[string]entry {
	entries := map[string]entry{}
	for line := range strings.Lines(vocabularyFile) {
		kind, phrases, ok := strings.Cut(strings.TrimSpace(line), " = ")
		if !ok {
			continue
		}
		for phrase := range strings.SplitSeq(phrases, " | ") {
			k := key(folded(split(phrase)))
			entries[k] = entries[k].with(kind)
		}
	}
	return entries
})

func (e entry) with(kind string) entry {
	switch kind {
	case "plain":
		e.plain = true
	case "wording":
		e.plain, e.wording = true, true
	case "start":
		e.start = true
	case "end":
		e.end = true
	default:
		if e.role == Unknown {
			e.role = Role(kind)
		}
	}
	return e
}

func lookUp(words []string) entry {
	e := vocabulary()[key(words)]
	// The shared labels take anything that ends so for an identifier, an artist's too.
	if phrase := strings.Join(words, ""); e.role == Unknown && !strings.HasSuffix(phrase, "identifier") {
		for _, spelling := range []string{phrase, umlauts.Replace(phrase)} {
			if prop := field.Property(spelling); !field.IsLocal(prop) {
				e.role = Role(prop)
				break
			}
		}
	}
	return e
}

var umlauts = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u", "aa", "a", "æ", "a", "ø", "o", "œ", "o", "ß", "ss")

func key(words []string) string {
	var k strings.Builder
	for _, word := range words {
		switch word {
		case "n", "no", "nr", "num", "nbr", "nummer", "numero":
			word = "number"
		}
		if word = umlauts.Replace(word); len(word) > 3 && !strings.HasSuffix(word, "ss") {
			word = strings.TrimSuffix(word, "s")
		}
		k.WriteString(word)
	}
	return k.String()
}

// decompound gives the known parts of a word such as "kunstnernavn", or else the word.
func decompound(word string) []string {
	const longest = 32
	known := func(part string) bool { return lookUp([]string{part}) != entry{} }
	if len(word) > longest || known(word) {
		return []string{word}
	}
	for cut := len(word) - 2; cut >= 3; cut-- {
		head, tail := word[:cut], word[cut:]
		if (len(tail) > 2 || slices.Contains([]string{"id", "nr", "no", "ar"}, tail)) && known(head) {
			if rest := decompound(tail); known(rest[0]) {
				return append([]string{head}, rest...)
			}
		}
	}
	return []string{word}
}
