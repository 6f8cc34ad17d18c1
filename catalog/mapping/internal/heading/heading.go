// Package heading reads what a field's name says about it, in the styles and languages of
// collection systems.
package heading

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/property"
)

// Heading is a field's name, understood.
type Heading struct {
	Role Role
	// Doubtful says that the name has words that are not known, which may change its meaning.
	Doubtful bool
	Wording  bool   // it holds a text for display, as "DateText" does
	Bare     bool   // it does not say whose it is: "BeginDate", but not "Object Begin Date"
	Keyed    bool   // it ends in "ID", whoever's that is
	Lang     string // the language that it names
	Stem     string // the same for "Image 1" and "Image 2", and for "title_en" and "title_fr"
	Label    string
}

const (
	creator Role = property.Creator
	date    Role = property.Date
)

// A name with more words is a sentence, and means no property.
const mostWords = 12

// Read understands the names of one source's fields, each in the light of the others.
func Read(names []string) []Heading {
	words := make([][]string, len(names))
	for i, name := range names {
		words[i] = split(name)
	}
	dropPrefixes(words)
	headings, labelled := make([]Heading, len(names)), map[string]int{}
	for i, name := range names {
		if len(words[i]) <= mostWords {
			headings[i] = read(folded(words[i]))
		}
		headings[i].Label = label(name, words[i])
		labelled[headings[i].Label]++
	}
	for i, name := range names {
		if labelled[headings[i].Label] > 1 {
			headings[i].Label = name
		}
	}
	return headings
}

func read(written []string) Heading {
	written, lang := cutLanguage(slices.DeleteFunc(written, isNumeral))
	var words []string
	for _, word := range written {
		words = append(words, decompound(word)...)
	}
	if len(words) > mostWords {
		return Heading{}
	}
	p := phrasesOf(words)
	var best sense
	for from := range words {
		for to := from + 1; to <= len(words); to++ {
			if s := p.sense(from, to); s.role != Unknown && (best.role == Unknown || s.compare(best) >= 0) {
				best = s
			}
		}
	}
	h := Heading{Role: best.role, Doubtful: best.unknown > 0, Wording: best.wording, Bare: !best.qualified, Lang: lang, Stem: key(words)}
	h.Keyed = len(words) > 0 && strings.HasSuffix(words[len(words)-1], "id")
	if best.conflicts > 0 {
		h.Role = Other
	}
	return h
}

// sense is a name's meaning if one of its phrases is taken for the main one.
type sense struct {
	role               Role
	conflicts, unknown int // among the other words
	weight             int
	wording, qualified bool
}

func (s sense) compare(other sense) int {
	return cmp.Or(other.conflicts-s.conflicts, other.unknown-s.unknown, s.weight-other.weight)
}

// phrases holds the vocabulary's entry for each run of a name's words.
type phrases struct {
	words   []string
	entries [mostWords][mostWords + 1]entry
}

func phrasesOf(words []string) *phrases {
	const longestPhrase = 5
	p := &phrases{words: words}
	for from := range words {
		for to := from + 1; to <= min(from+longestPhrase, len(words)); to++ {
			p.entries[from][to] = lookUp(words[from:to])
		}
	}
	return p
}

func (p *phrases) sense(from, to int) sense {
	main := p.entries[from][to]
	s := sense{role: main.role, weight: to - from}
	if s.role == Unknown {
		return s
	}
	if !main.plain {
		s.weight += len(p.words) // "artist name" is about the artist
	}
	for _, rest := range [][2]int{{0, from}, {to, len(p.words)}} {
		for at := rest[0]; at < rest[1]; {
			end := rest[1]
			for end > at+1 && p.entries[at][end] == (entry{}) {
				end--
			}
			s.qualify(p.entries[at][end], len(p.words[at]) == 1)
			at = end
		}
	}
	return s
}

// blends gives the role of a name in which a second role's word stands beside the first's.
var blends = map[[2]Role]Role{
	{creator, Given}: MakerGiven, {creator, Family}: MakerLast, {creator, Person}: creator,
	{Person, Given}: Given, {Person, Family}: Family,
	{Accession, Number}: Accession, {Accession, ID}: Accession, {ID, Number}: ID, {property.Shelfmark, Number}: property.Shelfmark,
	{date, Period}: date, {Thumbnail, Image}: Thumbnail, {property.Type, ObjectName}: property.Type,
	{property.Rights, property.Licence}: property.Rights, {property.Rights, property.Attribution}: property.Rights,
	{property.Alternative, property.Title}: property.Alternative, {property.Identifier, ID}: property.Identifier,
}

func (s *sense) qualify(e entry, letter bool) {
	dated := s.role == date || s.role == First || s.role == Last
	s.wording = s.wording || e.wording
	switch blend, blended := blends[[2]Role{s.role, e.role}]; {
	case dated && e.start:
		s.role = First
	case dated && e.end:
		s.role = Last
	case blended:
		s.role = blend
	case e.role == s.role, dated && e.role == date:
	case e.plain, letter:
		s.qualified = true
	case e.role != Unknown:
		s.conflicts++
	default:
		s.unknown++
	}
}
