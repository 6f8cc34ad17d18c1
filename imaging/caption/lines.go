package caption

import (
	"strings"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// line holds shaped runs in the order in which they stand, from left to right.
type line struct {
	runs        []shaping.Output
	rightToLeft bool
}

// setLines shapes text at em pixels and wraps it to width.
func setLines(text string, fonts *fontSet, em, width int) []line {
	var lines []line
	for paragraph := range strings.Lines(norm.NFC.String(text)) {
		words := strings.FieldsFunc(paragraph, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
		if len(words) > 0 {
			lines = append(lines, setParagraph(strings.Join(words, " "), mostlyRightToLeft(paragraph), fonts, em, width)...)
		}
	}
	return lines
}

func setParagraph(paragraph string, rightToLeft bool, fonts *fontSet, em, width int) []line {
	// The segmenter goes by the first letter whatever direction it is told, so a mark comes first.
	direction, mark := di.DirectionLTR, "\u200e"
	if rightToLeft {
		direction, mark = di.DirectionRTL, "\u200f"
	}
	text := []rune(mark + paragraph)
	var (
		segmenter shaping.Segmenter
		wrapper   shaping.LineWrapper
		runs      []shaping.Output
	)
	whole := shaping.Input{Text: text, RunEnd: len(text), Direction: direction, Size: fixed.I(em)}
	inputs, levels := withLevels(segmenter.Split(whole, fonts), direction)
	for _, input := range inputs {
		runs = append(runs, fonts.shaper.Shape(input))
	}
	wrapped, _ := wrapper.WrapParagraph(shaping.WrapConfig{Direction: direction}, width, text, shaping.NewSliceIterator(runs))
	lines := make([]line, len(wrapped))
	for i, logical := range wrapped {
		lines[i] = line{visualOrder(logical, levels), direction == di.DirectionRTL}
	}
	return lines
}
