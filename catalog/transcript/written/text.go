// Package written is what stands on a page, line by line, and where. Package transcript stores it.
package written

import (
	"image"
	"math"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// Text is the transcription of one page.
type Text struct {
	Lines []Line `json:"lines"` // in reading order
	Lang  string `json:"lang,omitempty"`
	// Size is the extent of the coordinates of its boxes, which need not be the picture's. Zero if unknown.
	Size image.Point `json:"size,omitzero"`
}

// Line is one written line. Its text is in logical order, also where it runs from right to left.
type Line struct {
	Text    string          `json:"text"`
	Box     image.Rectangle `json:"box,omitzero"` // empty if its place is unknown
	Outline []image.Point   `json:"outline,omitempty"`
	Words   []Word          `json:"words,omitempty"` // where the source places them one by one
	Opens   bool            `json:"opens,omitempty"` // a block, such as a column or a gloss
}

// Word is a stretch of a line's text, in bytes, with its place.
type Word struct {
	Start int             `json:"start"`
	End   int             `json:"end"`
	Box   image.Rectangle `json:"box"`
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n\n", "\f", "\n\n")

// Plain reads text without places. An empty line opens a block.
func Plain(text string) Text {
	var t Text
	opens := false
	for raw := range strings.Lines(lineEnds.Replace(strings.ToValidUTF8(text, "\uFFFD"))) {
		line := plaintext.Line(raw)
		if line != "" {
			t.Lines = append(t.Lines, Line{Text: line, Opens: opens && len(t.Lines) > 0})
		}
		opens = line == ""
	}
	return t
}

// String undoes Plain.
func (t Text) String() string {
	var text strings.Builder
	for i, line := range t.Lines {
		if i > 0 {
			text.WriteByte('\n')
		}
		if i > 0 && line.Opens {
			text.WriteByte('\n')
		}
		text.WriteString(line.Text)
	}
	return text.String()
}

// ScaledTo gives the text in the coordinates of a picture of this size. Where either size is
// unknown, the coordinates are taken to be the picture's already.
func (t Text) ScaledTo(size image.Point) Text {
	if size == t.Size || min(size.X, size.Y, t.Size.X, t.Size.Y) <= 0 {
		return t
	}
	across, down := float64(size.X)/float64(t.Size.X), float64(size.Y)/float64(t.Size.Y)
	point := func(p image.Point) image.Point {
		return image.Pt(int(math.Round(float64(p.X)*across)), int(math.Round(float64(p.Y)*down)))
	}
	box := func(r image.Rectangle) image.Rectangle {
		if r.Empty() {
			return image.Rectangle{}
		}
		from, to := point(r.Min), point(r.Max)
		return image.Rect(from.X, from.Y, max(to.X, from.X+1), max(to.Y, from.Y+1))
	}
	t.Size, t.Lines = size, slices.Clone(t.Lines)
	for i := range t.Lines {
		line := &t.Lines[i]
		line.Box, line.Outline, line.Words = box(line.Box), slices.Clone(line.Outline), slices.Clone(line.Words)
		for j, p := range line.Outline {
			line.Outline[j] = point(p)
		}
		for j, word := range line.Words {
			line.Words[j].Box = box(word.Box)
		}
	}
	return t
}

// hyphens holds the signs that scribes, printers and transcribers divide a word with.
const hyphens = "-\u00ad\u2010\u2011¬⸗⹀=֊"

// Hyphenated reports whether a line ends in a sign that its last word goes on.
func Hyphenated(line string) bool { return strings.TrimRight(line, hyphens) != line }
