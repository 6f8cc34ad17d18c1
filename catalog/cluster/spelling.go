package cluster

import (
	"context"
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	mostEdits     = 2
	shortestValue = 5 // in letters; shorter values differ by one letter all the time
	oneEditFrom   = 4 // letters in a word
	twoEditsFrom  = 9
	longestWord   = 30
	mostWords     = 24
)

// bySpelling adds each group to the nearest commoner one that was not itself added to another.
// So every member is near the proposed form, and no chain leads from "Monet" to "Janet".
func bySpelling(ctx context.Context, groups []*group) ([]*group, error) {
	var leaders []*group
	var keys []uint64
	index := newBlocks(len(groups))
	for _, g := range groups {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		keys = appendKeys(keys[:0], g)
		best, least := -1, mostEdits+1
		for _, candidate := range index.sharing(keys) {
			if edits := editsBetween(leaders[candidate], g); edits < least {
				best, least = int(candidate), edits
			}
		}
		if best < 0 {
			index.add(keys, int32(len(leaders)))
			leaders = append(leaders, g)
			continue
		}
		leaders[best].values = append(leaders[best].values, g.values...)
		leaders[best].count += g.count
	}
	return leaders, nil
}

// editsBetween is more than mostEdits for groups that do not belong together.
func editsBetween(a, b *group) int {
	const apart = mostEdits + 1
	switch {
	case bits.OnesCount64(a.letters&^b.letters) > mostEdits || bits.OnesCount64(b.letters&^a.letters) > mostEdits:
		return apart // the quickest way to tell
	case a.numbers != b.numbers:
		return apart
	case a.joined == b.joined:
		return 0
	case len(a.words) != len(b.words) || utf8.RuneCountInString(a.joined) < shortestValue && utf8.RuneCountInString(b.joined) < shortestValue:
		return apart
	}
	left, right, ok := differing(a.words, b.words)
	if !ok {
		return apart
	}
	// A slip in a first letter may change the order of the words.
	for i := range right {
		if edits := wordEdits(left[0], right[i]); edits < apart {
			return edits + wordEdits(left[1], right[1-i])
		}
	}
	return apart
}

// differing gives the words that only one of two sorted lists has, unless they are too many.
func differing(a, b []string) (left, right [mostEdits]string, ok bool) {
	for l, r := 0, 0; len(a) > 0 || len(b) > 0; {
		switch {
		case len(a) > 0 && len(b) > 0 && a[0] == b[0]:
			a, b = a[1:], b[1:]
		case len(b) == 0 || len(a) > 0 && a[0] < b[0]:
			if l == mostEdits {
				return left, right, false
			}
			left[l], a, l = a[0], a[1:], l+1
		case r == mostEdits:
			return left, right, false
		default:
			right[r], b, r = b[0], b[1:], r+1
		}
	}
	return left, right, true
}

func wordEdits(a, b string) int {
	if a == b {
		return 0
	}
	if allowed := max(allowedEdits(a), allowedEdits(b)); allowed > 0 && max(len(a), len(b)) <= utf8.UTFMax*longestWord {
		if edits := distance([]rune(a), []rune(b), allowed); edits <= allowed {
			return edits
		}
	}
	return mostEdits + 1
}

// allowedEdits is none for initials and short words, where one letter makes another name.
func allowedEdits(word string) int {
	switch length := utf8.RuneCountInString(word); {
	case length < oneEditFrom || length > longestWord || strings.ContainsFunc(word, unicode.IsNumber):
		return 0
	case length < twoEditsFrom:
		return 1
	}
	return 2
}

// distance counts insertions, deletions, substitutions and swaps of neighbours, up to limit + 1.
func distance(a, b []rune, limit int) int {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	switch {
	case len(a) == 0 || len(b) == 0:
		return min(len(a)+len(b), limit+1)
	case limit == 0:
		return 1
	}
	rest := min(distance(a[1:], b, limit-1), distance(a, b[1:], limit-1), distance(a[1:], b[1:], limit-1))
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, distance(a[2:], b[2:], limit-1))
	}
	return 1 + rest
}
