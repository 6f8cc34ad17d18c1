package fulltext

import (
	"cmp"
	"image"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
	"github.com/deerdesk/deerdesk/i18n"
)

var (
	hocrBox   = regexp.MustCompile(`\bbbox((?:\s+-?[\d.]+){4})`)
	hocrImage = regexp.MustCompile(`\bimage\s+["']?([^"';]+)`)
	// XHTML's <title/> would swallow the rest of the file in HTML.
	emptyElement = regexp.MustCompile(`(?i)<(title|script|span|div|p)\b([^<>]*)/>`)
)

func readHOCR(text string) (pages []Page, err error) {
	root, err := html.Parse(strings.NewReader(emptyElement.ReplaceAllString(text, "<$1$2></$1>")))
	if err != nil {
		return nil, i18n.Wrap(err, "transcript.web_page")
	}
	for n := range root.Descendants() {
		if !hasClass(n, "ocr_page") {
			continue
		}
		var s sheet
		if name := hocrImage.FindStringSubmatch(attribute(n, "title")); name != nil {
			s.Image = name[1]
		}
		s.Size = boxOf(n).Max
		s.addHOCR(n)
		pages = append(pages, s.Page)
	}
	if len(pages) == 0 {
		return nil, i18n.Err("transcript.web_page")
	}
	return pages, nil
}

func (s *sheet) addHOCR(parent *html.Node) {
	for n := range parent.ChildNodes() {
		s.Lang = cmp.Or(s.Lang, attribute(n, "lang"))
		if !isLine(n) {
			s.opens = s.opens || hasClass(n, "ocr_par", "ocr_carea", "ocrx_block")
			s.addHOCR(n)
			continue
		}
		line := written.Line{Box: boxOf(n)}
		for word := range n.Descendants() {
			if hasClass(word, "ocrx_word", "ocr_word") {
				addWord(&line, textOf(word), boxOf(word), true)
			}
		}
		line.Text = cmp.Or(line.Text, plaintext.Line(textOf(n)))
		s.add(line)
	}
}

// isLine knows headings and captions too, which stand in the place of a line.
func isLine(n *html.Node) bool {
	for child := range n.ChildNodes() {
		if hasClass(child, "ocrx_word", "ocr_word") {
			return true
		}
	}
	return hasClass(n, "ocr_line", "ocrx_line")
}

func attribute(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func hasClass(n *html.Node, classes ...string) bool {
	return slices.ContainsFunc(strings.Fields(attribute(n, "class")), func(class string) bool { return slices.Contains(classes, class) })
}

func boxOf(n *html.Node) image.Rectangle {
	if match := hocrBox.FindStringSubmatch(attribute(n, "title")); match != nil {
		return bounds(polygon(match[1])...)
	}
	return image.Rectangle{}
}

func textOf(n *html.Node) string {
	var text strings.Builder
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			text.WriteString(d.Data)
		}
	}
	return text.String()
}
