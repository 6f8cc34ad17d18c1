package tree

import (
	"html"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
)

// proseLength is the length from which a blank line is taken for the end of a paragraph.
const proseLength = 300

var sortMarks = strings.NewReplacer("\u0098", "", "\u009c", "")

func tidy(text string) string {
	for i := range len(text) {
		c := text[i]
		if c < ' ' || c >= utf8.RuneSelf-1 || c == ' ' && (i == 0 || i == len(text)-1 || text[i+1] == ' ') {
			return plaintext.Line(sortMarks.Replace(text))
		}
	}
	return text
}

// readable is a node's text as a person reads it: elements that only stand side by side are
// kept apart, and each paragraph has a line.
func readable(n *dom.Node) string {
	if n.First() != nil {
		var text strings.Builder
		write(&text, n)
		return plaintext.Lines(sortMarks.Replace(text.String()))
	}
	raw := n.Raw()
	if strings.Contains(raw, "&lt;/") { // HTML that was escaped twice
		raw = html.UnescapeString(raw)
	}
	switch {
	case plaintext.HasMarkup(raw):
		return plaintext.FromHTML(raw)
	case len(raw) > proseLength && strings.Contains(raw, "\n\n"):
		return plaintext.Lines(strings.NewReplacer("\n\n", "\n", "\n", " ").Replace(raw))
	}
	return tidy(raw)
}

func write(text *strings.Builder, n *dom.Node) {
	mixed := n.HasText()
	for _, child := range n.Children {
		if child.IsText() {
			text.WriteString(strings.ReplaceAll(child.Data, "\n", " "))
			continue
		}
		gap := ""
		switch {
		case child.Is("p", "li", "item", "chronitem", "defitem", "head", "br", "row", "addressline"):
			gap = "\n"
		case !mixed || child.Is("lb", "note"):
			gap = " "
		}
		text.WriteString(gap)
		write(text, child)
		text.WriteString(gap)
	}
}
