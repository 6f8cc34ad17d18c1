package caption

import (
	"slices"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/text/unicode/bidi"
)

// The embedding levels of the Unicode bidirectional algorithm that plain text can have.
const (
	levelLeftToRight = iota
	levelRightToLeft
	levelNested // Latin or a number within right-to-left text
)

func class(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

// mostlyRightToLeft counts letters, since an English credit may well begin with a Hebrew title.
func mostlyRightToLeft(text string) bool {
	balance := 0
	for _, r := range text {
		switch class(r) {
		case bidi.R, bidi.AL:
			balance++
		case bidi.L:
			balance--
		}
	}
	return balance > 0
}

// withLevels gives the level of each rune, and splits the runs where it changes. The segmenter
// tells directions only, and by those alone a number would cut an Arabic title into two halves
// that change places.
func withLevels(runs []shaping.Input, paragraph di.Direction) (split []shaping.Input, levels []int) {
	for i, run := range runs {
		level := levelLeftToRight
		switch {
		case run.Direction == di.DirectionRTL:
			level = levelRightToLeft
		case paragraph == di.DirectionRTL:
			level = levelNested
		case i > 0 && runs[i-1].Direction == di.DirectionRTL:
			if n := numberLength(run.Text[run.RunStart:run.RunEnd]); n > 0 {
				number := run
				number.RunEnd, run.RunStart = run.RunStart+n, run.RunStart+n
				split, levels = append(split, number), append(levels, slices.Repeat([]int{levelNested}, n)...)
			}
		}
		if n := run.RunEnd - run.RunStart; n > 0 {
			split, levels = append(split, run), append(levels, slices.Repeat([]int{level}, n)...)
		}
	}
	return split, levels
}

// numberLength is the length of the number, such as "12.5", that text begins with.
func numberLength(text []rune) int {
	length := 0
	for i, r := range text {
		switch c := class(r); {
		case c == bidi.EN, c == bidi.AN, c == bidi.ET:
			length = i + 1
		case (c == bidi.CS || c == bidi.ES) && i == length && i > 0:
			// A separator counts only if a digit follows.
		default:
			return length
		}
	}
	return length
}

// visualOrder reverses each stretch of nested runs, and then each right-to-left stretch as a whole.
func visualOrder(logical []shaping.Output, levels []int) []shaping.Output {
	runs := slices.Clone(logical)
	for _, least := range []int{levelNested, levelRightToLeft} {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && levels[runs[end].Runes.Offset] >= least {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
	return runs
}
