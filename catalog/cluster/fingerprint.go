package cluster

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/deerdesk/deerdesk/catalog/words"
)

// group is the values of one fingerprint, described by the commonest of them.
type group struct {
	values  []Value
	count   int
	words   []string // sorted
	numbers string
	joined  string // the words in their order, without spaces
	letters uint64 // a bit for each letter that occurs
}

// byFingerprint gives the groups in the order of their commonest values.
func byFingerprint(ctx context.Context, values []Value) ([]*group, error) {
	var groups []*group
	byKey := make(map[string]*group, len(values))
	for _, value := range distinct(values) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		all := words.Split(value.Text)
		if len(all) == 0 {
			continue // "?" and "-" have nothing in common
		}
		joined, numbers := strings.Join(all, ""), numbersIn(all)
		slices.Sort(all)
		key := numbers + "|" + strings.Join(all, " ")
		g := byKey[key]
		if g == nil {
			g = &group{words: all, numbers: numbers, joined: joined, letters: letterBits(joined)}
			byKey[key], groups = g, append(groups, g)
		}
		g.values, g.count = append(g.values, value), g.count+value.Count
	}
	return groups, nil
}

func letterBits(text string) (set uint64) {
	for _, letter := range text {
		set |= 1 << (letter % 64)
	}
	return set
}

func distinct(values []Value) []Value {
	all := make([]Value, 0, len(values))
	places := make(map[string]int, len(values))
	for _, value := range values {
		if at, ok := places[value.Text]; ok {
			all[at].Count += value.Count
			continue
		}
		places[value.Text] = len(all)
		all = append(all, value)
	}
	slices.SortFunc(all, commonestFirst)
	return all
}

// numbersIn keeps their order, since "box 1, file 2" is not "box 2, file 1".
func numbersIn(all []string) string {
	var numbers []string
	for _, word := range all {
		if isRoman(word) {
			numbers = append(numbers, word)
		} else if ordinal := frenchOrdinal.FindStringSubmatch(word); ordinal != nil {
			numbers = append(numbers, ordinal[1])
		} else {
			numbers = append(numbers, strings.FieldsFunc(word, func(r rune) bool { return !unicode.IsNumber(r) })...)
		}
	}
	return strings.Join(numbers, " ")
}

var frenchOrdinal = regexp.MustCompile(`^([ivx]{2,}|[vx])e(?:me)?$`)

var roman = regexp.MustCompile(`^m{0,3}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})$`)

// isRoman takes a lone C, D, L or M for an initial, and "di" for a word.
func isRoman(word string) bool {
	return strings.Trim(word, "ivxlcdm") == "" && (len(word) > 1 || strings.ContainsAny(word, "ivx")) && word != "di" && roman.MatchString(word)
}
