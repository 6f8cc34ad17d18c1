package iiif

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

// annotatedText joins annotations, each of a word, a line or a block, into a page's text.
func annotatedText(annotations []jsontree.Value, size image.Point) written.Text {
	annotations = slices.DeleteFunc(slices.Clone(annotations), func(a jsontree.Value) bool {
		return !transcribes(a) || bodyOf(a).Get("value", "chars").Text() == ""
	})
	text := written.Text{Size: size}
	for _, annotation := range oneGranularity(annotations) {
		body := bodyOf(annotation)
		value := body.Get("value", "chars").Text()
		if format := body.Get("format").Text(); format != "text/plain" && plaintext.HasMarkup(value) {
			value = plaintext.FromHTML(value)
		}
		text.Lang = cmp.Or(text.Lang, body.Get("language").First().Text())
		box, lines := regionOf(annotation.Get("target", "on").First(), size), written.Plain(value).Lines
		for i, line := range lines {
			if !box.Empty() {
				line.Box = image.Rect(box.Min.X, box.Min.Y+i*box.Dy()/len(lines), box.Max.X, box.Min.Y+(i+1)*box.Dy()/len(lines))
			}
			if last := len(text.Lines) - 1; last < 0 || len(lines) > 1 || !extend(&text.Lines[last], line) {
				line.Opens = line.Opens || last >= 0 && i == 0 && len(lines) > 1
				text.Lines = append(text.Lines, line)
			}
		}
	}
	return text
}

// oneGranularity keeps a text from being doubled where it is given both by lines and otherwise.
func oneGranularity(annotations []jsontree.Value) []jsontree.Value {
	for _, wanted := range []string{"line", "word", "paragraph", "block"} {
		some := slices.DeleteFunc(slices.Clone(annotations), func(a jsontree.Value) bool {
			return !strings.EqualFold(a.Get("textGranularity", "dcType").Text(), wanted)
		})
		if len(some) > 0 {
			return some
		}
	}
	return annotations
}

// extend adds a word to a line of single words, if it stands next to the last of them.
func extend(line *written.Line, word written.Line) bool {
	words := line.Words
	if words == nil {
		words = []written.Word{{End: len(line.Text), Box: line.Box}}
	}
	last := words[len(words)-1]
	a, b := last.Box, word.Box
	level := 2*(min(a.Max.Y, b.Max.Y)-max(a.Min.Y, b.Min.Y)) > min(a.Dy(), b.Dy())
	near := max(a.Min.X, b.Min.X)-min(a.Max.X, b.Max.X) < 3*max(a.Dy(), b.Dy())
	if !level || !near || strings.Contains(line.Text[last.Start:]+word.Text, " ") {
		return false
	}
	start := len(line.Text) + 1
	line.Text, line.Box = line.Text+" "+word.Text, line.Box.Union(b)
	line.Words = slices.Concat(words, []written.Word{{Start: start, End: len(line.Text), Box: b}})
	return true
}
