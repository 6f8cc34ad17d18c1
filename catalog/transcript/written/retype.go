package written

import (
	"slices"
	"strings"
)

const (
	// alike is the share of their letter pairs from which two lines count as one, corrected.
	alike = 0.5
	// mostComparisons bounds the work on a page with thousands of lines.
	mostComparisons = 250_000
)

// Retyped is the text as a person has typed it anew. Lines that are unchanged, corrected or
// moved keep their places, and so do lines that were replaced one for one between such.
func (t Text) Retyped(typed string) Text {
	next := Plain(typed)
	next.Lang, next.Size = t.Lang, t.Size
	for i, from := range origins(t.Lines, next.Lines) {
		if from >= 0 {
			was, line := t.Lines[from], &next.Lines[i]
			line.Box, line.Outline, line.Words = was.Box, was.Outline, was.wordsIn(line.Text)
		}
	}
	return next
}

// origins gives for each new line the old one that it comes from, or -1.
func origins(old, next []Line) []int {
	from, used := slices.Repeat([]int{-1}, len(next)), make([]bool, len(old))
	if len(old)*len(next) <= mostComparisons {
		align(old, next, func(i, j int) { from[j], used[i] = i, true })
	}
	unused := map[string][]int{}
	for i, line := range old {
		if !used[i] {
			unused[line.Text] = append(unused[line.Text], i)
		}
	}
	for j, line := range next {
		if same := unused[line.Text]; from[j] < 0 && len(same) > 0 {
			from[j], used[same[0]], unused[line.Text] = same[0], true, same[1:]
		}
	}
	if slices.Contains(used, true) {
		fillGaps(from, used)
	}
	return from
}

// align pairs lines in their order, so that the pairs are as alike as can be.
func align(old, next []Line, pair func(i, j int)) {
	pairs := make([][]uint32, len(next))
	for j, line := range next {
		pairs[j] = letterPairs(line.Text)
	}
	width := len(next) + 1
	best := make([]float32, (len(old)+1)*width)
	for i, line := range slices.Backward(old) {
		own := letterPairs(line.Text)
		for j := range slices.Backward(next) {
			at := i*width + j
			best[at] = max(best[at+1], best[at+width])
			if share := shared(own, pairs[j]); share >= alike {
				best[at] = max(best[at], best[at+width+1]+share*share)
			}
		}
	}
	for i, j := 0, 0; i < len(old) && j < len(next); {
		switch at := i*width + j; best[at] {
		case best[at+1]:
			if old[i].Text == next[j].Text { // of equal lines, the first stays
				pair(i, j)
				i++
			}
			j++
		case best[at+width]:
			if old[i].Text == next[j].Text {
				pair(i, j)
				j++
			}
			i++
		default:
			pair(i, j)
			i, j = i+1, j+1
		}
	}
}

func letterPairs(text string) (pairs []uint32) {
	last := ' '
	for _, r := range strings.ToLower(text) + " " {
		pairs, last = append(pairs, uint32(last)<<16^uint32(r)), r
	}
	slices.Sort(pairs)
	return pairs
}

func shared(a, b []uint32) float32 {
	count, total := 0, len(a)+len(b)
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			count, a, b = count+2, a[1:], b[1:]
		}
	}
	return float32(count) / float32(total)
}

// fillGaps pairs a run of new lines with as many old ones that have left the same spot.
func fillGaps(from []int, used []bool) {
	for start := 0; start < len(from); start++ {
		end, first, last := start, 0, len(used)
		for end < len(from) && from[end] < 0 {
			end++
		}
		if start > 0 {
			first = from[start-1] + 1
		}
		if end < len(from) {
			last = from[end]
		}
		if last-first == end-start && !slices.Contains(used[first:last], true) {
			for i := range end - start {
				from[start+i], used[first+i] = first+i, true
			}
		}
		start = end
	}
}

// wordsIn carries a line's words over to its corrected text. Those that the correction touches
// become one, unless the line has as many words as before.
func (l Line) wordsIn(text string) (words []Word) {
	if text == l.Text || len(l.Words) == 0 {
		return l.Words
	}
	if fields := strings.Split(text, " "); len(fields) == len(l.Words) && len(fields) == strings.Count(l.Text, " ")+1 {
		at := 0
		for i, field := range fields {
			words, at = append(words, Word{at, at + len(field), l.Words[i].Box}), at+len(field)+1
		}
		return words
	}
	var after []Word
	changed, shift := Word{End: len(text)}, len(text)-len(l.Text)
	for _, w := range l.Words {
		switch {
		case strings.HasPrefix(text, l.Text[:w.End]+" "):
			words, changed.Start = append(words, w), w.End+1
		case w.Start+shift > changed.Start && strings.HasSuffix(text, " "+l.Text[w.Start:]):
			after, changed.End = append(after, Word{w.Start + shift, w.End + shift, w.Box}), min(changed.End, w.Start+shift-1)
		default:
			changed.Box = changed.Box.Union(w.Box)
		}
	}
	if changed.Start < changed.End && !changed.Box.Empty() {
		words = append(words, changed)
	}
	return append(words, after...)
}
