package wording

import (
	"embed"
	"io/fs"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/words"
)

// Each line of a list is "meaning = word, a phrase, …". A meaning may end in its value.
//
//go:embed lists/*.txt
var lists embed.FS

var meanings = map[string]Token{
	"measure": {Kind: Measure}, "label": {Kind: Label}, "filler": {Kind: Filler},
	"ordinal": {Kind: Number, Form: Ordinal}, "month": {Kind: Month}, "season": {Kind: Season},
	"early": {Kind: Stage, Value: 1}, "middle": {Kind: Stage, Value: 2}, "late": {Kind: Stage, Value: 3},
	"fraction": {Kind: Fraction}, "last": {Kind: Last}, "century": {Kind: Century},
	"named-century": {Kind: NamedCentury}, "millennium": {Kind: Millennium}, "plural": {Kind: Plural},
	"year": {Kind: Year}, "ce": {Kind: Era, Value: CE}, "bce": {Kind: Era, Value: BCE},
	"hijri": {Kind: Era, Value: Hijri}, "before-present": {Kind: Era, Value: BeforePresent},
	"circa": {Kind: Circa}, "doubt": {Kind: Doubt}, "letter-c": {Kind: LetterC}, "in": {Kind: In},
	"before": {Kind: Bound, Value: Before}, "after": {Kind: Bound, Value: After},
	"not-after": {Kind: Bound, Value: NotAfter}, "not-before": {Kind: Bound, Value: NotBefore},
	"to": {Kind: To}, "until": {Kind: Until}, "or": {Kind: Or},
}

type entry struct {
	token     Token // of kind End for the mere start of a phrase
	continues bool
	ending    bool // makes an ordinal of the number it is glued to
}

var lexicon = sync.OnceValue(func() map[string]entry {
	entries := map[string]entry{}
	eachPhrase(func(meaning, phrase string) {
		e := entries[phrase]
		if meaning == "ending" {
			e.ending = true
		} else {
			e.token = tokenFor(meaning)
		}
		entries[phrase] = e
		for i, r := range phrase {
			if r == ' ' {
				start := entries[phrase[:i]]
				start.continues = true
				entries[phrase[:i]] = start
			}
		}
	})
	return entries
})

func eachPhrase(visit func(meaning, phrase string)) {
	names, _ := fs.Glob(lists, "lists/*.txt") // the pattern is constant and valid
	for _, name := range names {
		list, _ := lists.ReadFile(name) // it is embedded
		for line := range strings.Lines(string(list)) {
			meaning, phrases, found := strings.Cut(line, " = ")
			if !found {
				continue
			}
			for phrase := range strings.SplitSeq(phrases, ",") {
				visit(meaning, fold(strings.Join(strings.FieldsFunc(phrase, func(r rune) bool { return !isLetter(r) }), " ")))
			}
		}
	}
}

func tokenFor(meaning string) Token {
	name, value, _ := strings.Cut(meaning, " ")
	token := meanings[name]
	if n, err := strconv.Atoi(value); err == nil {
		token.Value = n
	}
	return token
}

func isLetter(r rune) bool {
	return unicode.IsLetter(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Mn, r)
}

func fold(word string) string {
	for i := range len(word) {
		if word[i] >= utf8.RuneSelf {
			return words.Fold(word)
		}
	}
	return strings.ToLower(word)
}
