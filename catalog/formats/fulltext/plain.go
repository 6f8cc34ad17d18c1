package fulltext

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

var (
	bracketed = regexp.MustCompile(`\[([^\[\]\r\n]{1,80})\]`)
	// Such a marker names its page outright, whatever the label is like.
	namedPage = regexp.MustCompile(`(?i)^page:\s*(\S.*)$`)
	pageWord  = regexp.MustCompile(`(?i)^(f|fo|fol|folio|p|pag|page|s|bl)[. ]`)
)

// readPlain splits a text at its folio markers, or else at its form feeds.
func readPlain(data []byte) Document {
	decoded := plaintext.Decode(withFeedsMarked(data))
	doc := Document{Doubt: decoded.Doubt}
	text := strings.ReplaceAll(decoded.Text, feed, "\n")
	if doc.Pages = byMarkers(text); doc.Pages != nil {
		if !slices.ContainsFunc(doc.Pages, func(p Page) bool { return strings.Trim(p.Label, "0123456789") != "" }) {
			doc.unsplit = new(written.Plain(text))
		}
		return doc
	}
	for part := range strings.SplitSeq(decoded.Text, feed) {
		doc.Pages = append(doc.Pages, Page{Text: written.Plain(part)})
	}
	if last := len(doc.Pages) - 1; last > 0 && len(doc.Pages[last].Lines) == 0 { // a feed ends each page
		doc.Pages = doc.Pages[:last]
	}
	return doc
}

// feed stands in for a form feed, which decoding would turn into a space.
const feed = "\t\r\t\t\r\t\r\r\t"

func withFeedsMarked(data []byte) []byte {
	unit := func(c byte) []byte { return []byte{c} }
	switch head := data[:min(len(data), 2)]; {
	case bytes.Equal(head, []byte{0xff, 0xfe}), len(head) == 2 && head[1] == 0:
		unit = func(c byte) []byte { return []byte{c, 0} }
	case bytes.Equal(head, []byte{0xfe, 0xff}), len(head) == 2 && head[0] == 0:
		unit = func(c byte) []byte { return []byte{0, c} }
	}
	formFeed, marked := unit('\f'), make([]byte, 0, len(data))
	for ; len(data) >= len(formFeed); data = data[len(formFeed):] {
		if !bytes.HasPrefix(data, formFeed) {
			marked = append(marked, data[:len(formFeed)]...)
			continue
		}
		for _, c := range []byte(feed) {
			marked = append(marked, unit(c)...)
		}
	}
	return append(marked, data...)
}

// byMarkers gives nil for a text without any. What stands before the first is a page without a label.
func byMarkers(text string) (pages []Page) {
	label, start := "", 0
	end := func(at int) {
		if page := (Page{Text: written.Plain(text[start:at]), Label: label}); label != "" || len(page.Lines) > 0 {
			pages = append(pages, page)
		}
	}
	for _, m := range bracketed.FindAllStringSubmatchIndex(text, -1) {
		if next := markerLabel(strings.TrimSpace(text[m[2]:m[3]]), standsAlone(text, m[0], m[1])); next != "" {
			end(m[0])
			label, start = next, m[1]
		}
	}
	if label == "" {
		return nil
	}
	end(len(text))
	return pages
}

func standsAlone(text string, start, end int) bool {
	before, after := strings.TrimRight(text[:start], " \t"), strings.TrimLeft(text[end:], " \t")
	isBreak := func(c byte) bool { return c == '\n' || c == '\r' }
	return (before == "" || isBreak(before[len(before)-1])) && (after == "" || isBreak(after[0]))
}

// markerLabel tells "[3v]" and "[p. 12]" from a footnote's "[3]" and from letters that an editor supplies.
func markerLabel(inner string, alone bool) string {
	if named := namedPage.FindStringSubmatch(inner); named != nil && alone {
		return named[1]
	}
	folio, ok := foliation.Parse(inner)
	if ok && (pageWord.MatchString(inner) || !folio.Roman && (folio.Side != "" || alone) || folio.Side != "" && alone) {
		return inner
	}
	return ""
}

// marker is the line that opens a page with this label in plain text.
func marker(label string) string {
	if label = strings.NewReplacer("[", "", "]", "").Replace(label); markerLabel(label, true) == label {
		return "[" + label + "]"
	}
	return "[page: " + label + "]"
}
