package fulltext

import (
	"image"
	"math"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

// number reads a coordinate, which may have a decimal comma or a unit. What is none is 0.
func number(text string) float64 {
	n, err := strconv.ParseFloat(strings.Replace(strings.TrimSuffix(text, "px"), ",", ".", 1), 64)
	if err != nil || math.IsNaN(n) || math.Abs(n) > 1<<24 {
		return 0
	}
	return n
}

func point(x, y string) image.Point {
	return image.Pt(int(math.Round(number(x))), int(math.Round(number(y))))
}

// polygon reads "1,2 3,4" and "1 2 3 4".
func polygon(text string) (points []image.Point) {
	numbers := strings.FieldsFunc(text, func(r rune) bool { return r <= ' ' || strings.ContainsRune(",;()", r) })
	for i := 0; i+1 < len(numbers); i += 2 {
		points = append(points, point(numbers[i], numbers[i+1]))
	}
	return points
}

// bounds is the box round some points, or the zero one if they span no area.
func bounds(points ...image.Point) (box image.Rectangle) {
	for i, p := range points {
		if i == 0 {
			box = image.Rectangle{p, p}
		}
		box = image.Rect(min(box.Min.X, p.X), min(box.Min.Y, p.Y), max(box.Max.X, p.X), max(box.Max.Y, p.Y))
	}
	if box.Empty() {
		return image.Rectangle{}
	}
	return box
}

// overBaseline guesses the box of a line of which only the baseline is known.
func overBaseline(baseline []image.Point, pageHeight int) image.Rectangle {
	height := max(pageHeight/60, 12)
	var points []image.Point
	for _, p := range baseline {
		points = append(points, p.Sub(image.Pt(0, height)), p.Add(image.Pt(0, height/4)))
	}
	return bounds(points...)
}

// addWord puts a word at the end of a line, after a space if it stands apart.
func addWord(line *written.Line, word string, box image.Rectangle, apart bool) {
	if word = plaintext.Line(word); word == "" {
		return
	}
	if apart && line.Text != "" {
		line.Text += " "
	}
	if !box.Empty() {
		line.Words = append(line.Words, written.Word{Start: len(line.Text), End: len(line.Text) + len(word), Box: box})
	}
	line.Text += word
}

// hyphenate marks a line whose last word goes on in the next.
func hyphenate(line *written.Line) {
	if line.Text == "" || written.Hyphenated(line.Text) {
		return
	}
	if last := len(line.Words) - 1; last >= 0 && line.Words[last].End == len(line.Text) {
		line.Words[last].End++
	}
	line.Text += "-"
}

// sheet gathers the lines of a page.
type sheet struct {
	Page
	opens bool // the next line opens a block
}

func (s *sheet) add(line written.Line) {
	if line.Text == "" {
		return
	}
	if len(line.Outline) < 3 {
		line.Outline = nil
	}
	if line.Box.Empty() {
		line.Box = bounds(line.Outline...)
	}
	if line.Box.Empty() {
		for _, word := range line.Words {
			line.Box = line.Box.Union(word.Box)
		}
	}
	if len(line.Words) == 1 && line.Words[0] == (written.Word{End: len(line.Text), Box: line.Box}) {
		line.Words = nil
	}
	line.Opens, s.opens = s.opens && len(s.Lines) > 0, false
	s.Lines = append(s.Lines, line)
}
