package written

import (
	"image"
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

// BoxOf is the place of a stretch of a line, given in bytes: from its words, or else estimated
// along the line. It is empty if the line has no place.
func (t Text) BoxOf(line, start, end int) image.Rectangle {
	if line < 0 || line >= len(t.Lines) {
		return image.Rectangle{}
	}
	l := t.Lines[line]
	if start, end = max(start, 0), min(end, len(l.Text)); start >= end {
		return image.Rectangle{}
	}
	var box image.Rectangle
	for _, w := range l.Words {
		if w.Start < end && start < w.End && w.Start >= 0 && w.End <= len(l.Text) {
			box = box.Union(along(w.Box, l.Text[w.Start:w.End], start-w.Start, end-w.Start))
		}
	}
	if !box.Empty() {
		return box
	}
	return withinOutline(along(l.Box, l.Text, start, end), l.Outline)
}

// along is the part of a box that a stretch of its text takes. It errs on the wide side.
func along(box image.Rectangle, text string, start, end int) image.Rectangle {
	var before, through, total float64
	for i, r := range text {
		if total += advance(r); i < start {
			before = total
		}
		if i < end {
			through = total
		}
	}
	if box.Empty() || total == 0 {
		return box
	}
	const slack = 0.5 // of a letter
	from, to := max(0, before-slack)/total, min(total, through+slack)/total
	cut := func(low, length int) (int, int) {
		return low + int(from*float64(length)), low + int(math.Ceil(to*float64(length)))
	}
	if total > 2 && box.Dy() > 2*box.Dx() { // a column of characters
		box.Min.Y, box.Max.Y = cut(box.Min.Y, box.Dy())
		return box
	}
	if RightToLeft(text) {
		from, to = 1-to, 1-from
	}
	box.Min.X, box.Max.X = cut(box.Min.X, box.Dx())
	return box
}

// advance is roughly how wide a character is written, an n being 1.
func advance(r rune) float64 {
	switch {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	case strings.ContainsRune(" iıíjlſfIיוןזנاأإآ", r), unicode.IsPunct(r):
		return 0.55
	case r == 'r' || r == 't' || r == 'c' || r == 'e' || r == 's':
		return 0.8
	case r == 'm' || r == 'w' || r == 'æ' || unicode.IsUpper(r):
		return 1.5
	}
	return 1
}

// RightToLeft reports whether most of a text's letters run from right to left.
func RightToLeft(text string) bool {
	balance := 0
	for _, r := range text {
		switch properties, _ := bidi.LookupRune(r); properties.Class() {
		case bidi.R, bidi.AL:
			balance++
		case bidi.L:
			balance--
		default:
		}
	}
	return balance > 0
}

// withinOutline lowers a box to the height that a slanting line has there.
func withinOutline(box image.Rectangle, outline []image.Point) image.Rectangle {
	top, bottom := math.MaxInt, math.MinInt
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		if a.X > b.X {
			a, b = b, a
		}
		if b.X < box.Min.X || a.X > box.Max.X || a.X == b.X {
			continue
		}
		for _, x := range []int{max(a.X, box.Min.X), min(b.X, box.Max.X)} {
			y := a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
			top, bottom = min(top, y), max(bottom, y)
		}
	}
	if top, bottom = max(top, box.Min.Y), min(bottom, box.Max.Y); top < bottom {
		box.Min.Y, box.Max.Y = top, bottom
	}
	return box
}
