package citation_test

import (
	"encoding/base64"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/deerdesk/deerdesk/catalog/citation"
)

// document is what a browser makes of a page.
type document struct {
	elements   []string            // their names, in order
	texts      map[string][]string // by element name
	attributes map[string][]string // by attribute name
}

func parseHTML(source string) (document, error) {
	doc := document{texts: map[string][]string{}, attributes: map[string][]string{}}
	root, err := html.Parse(strings.NewReader(source))
	if err != nil {
		return doc, err
	}
	for node := range root.Descendants() {
		if node.Type != html.ElementNode {
			continue
		}
		var text strings.Builder
		for child := range node.Descendants() {
			if child.Type == html.TextNode {
				text.WriteString(child.Data)
			}
		}
		doc.elements = append(doc.elements, node.Data)
		doc.texts[node.Data] = append(doc.texts[node.Data], text.String())
		for _, a := range node.Attr {
			doc.attributes[a.Key] = append(doc.attributes[a.Key], a.Val)
		}
	}
	return doc, nil
}

func exportedHTML(passages ...citation.Passage) (document, error) {
	var page strings.Builder
	if err := citation.HTML(&page, passages); err != nil {
		return document{}, err
	}
	return parseHTML(page.String())
}

// exportedMarkdown has pandoc read the document as the given dialect.
func exportedMarkdown(t *testing.T, dialect string, passages ...citation.Passage) document {
	t.Helper()
	var source strings.Builder
	if err := citation.Markdown(&source, passages, func(int) string { return "my details/a (1).jpg" }); err != nil {
		t.Fatal(err)
	}
	doc, err := parseHTML(run(t, source.String(), "pandoc", "--from", dialect, "--to=html", "--wrap=none"))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestExportsHoldEverything(t *testing.T) {
	p := codex()
	p.Detail, p.Notice = []byte("\xff\xd8 pixels"), "The reference now leads to fol. 5v."
	page, err := exportedHTML(p, engraving())
	if err != nil {
		t.Fatal(err)
	}
	markdown := exportedMarkdown(t, "gfm", p, engraving())
	for name, doc := range map[string]document{"HTML": page, "Markdown": markdown} {
		expect(t, name+" headings", strings.Join(doc.texts["h2"], "\n"), citation.Cite(citation.Footnote, p, engraving()))
		expect(t, name+" links", strings.Join(doc.attributes["href"], " "), p.Link+" "+p.URL+" "+engraving().URL)
		for _, want := range []string{
			"2 quotations", "Guillaume Clerc, Ars Grammatica, 1265", "Leiden University Libraries. CC BY 4.0.",
			"It adds d<omi>ni.", "Compare 4r.", "hand B", "800 × 400", p.Notice, p.Direct, p.Reference,
		} {
			if !strings.Contains(doc.texts["body"][0], want) {
				t.Errorf("%s lacks %q", name, want)
			}
		}
		if !slices.Contains(doc.elements, "br") {
			t.Errorf("%s lost the line break in the note", name)
		}
	}
	expect(t, "HTML images", strings.Join(page.attributes["src"], " "), "data:image/jpeg;base64,"+base64.StdEncoding.EncodeToString(p.Detail))
	expect(t, "Markdown images", strings.Join(markdown.attributes["src"], " "), "my%20details/a%20%281%29.jpg")
}

func TestScriptsAreNeverLinks(t *testing.T) {
	p := codex()
	p.URL, p.Link = " JavaScript:alert(1)", "data:text/html,<b>"
	page, err := exportedHTML(p)
	if err != nil {
		t.Fatal(err)
	}
	if links := slices.Concat(page.attributes["href"], exportedMarkdown(t, "gfm", p).attributes["href"]); len(links) > 0 {
		t.Errorf("links to %q", links)
	}
	for _, style := range citation.Styles() {
		if text := citation.Cite(style, p); strings.Contains(text, "alert") || strings.Contains(text, "data:") {
			t.Errorf("%s passes the script on: %s", style, text)
		}
	}
}

func TestExportsReportAFailedWrite(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close() // never fails
	passages := []citation.Passage{codex()}
	for name, err := range map[string]error{"HTML": citation.HTML(closed, passages), "Markdown": citation.Markdown(closed, passages, nil)} {
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
