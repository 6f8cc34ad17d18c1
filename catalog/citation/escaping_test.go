package citation_test

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/citation"
)

// TestMain fixes the seed, unless the command line gives another.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1265"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// awkward makes text out of everything that means something in one of the formats.
var awkward = rapid.Custom(func(t *rapid.T) string {
	pieces := append(strings.Split("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ ", ""),
		" ", " ", "\n", "\r\n", "\t", "word", "é", "א", "1", "1.", "a)", "iv.", "--", "---", "...", "''", "**", "<b>", "</p>", "<!--", "&amp;",
		"[x](y)", ":smile:", "Table:", `\input{x}`, "\nER  - \n", "\nTY  - BOOK", " and ")
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 8).Draw(t, "pieces"), "")
}).Filter(func(text string) bool { return strings.TrimSpace(text) != "" })

func flat(text string) string { return strings.Join(strings.Fields(text), " ") }

// awkwardLines is a fixed batch, so that another program is started once and not for each.
func awkwardLines() []string {
	lines := make([]string, 400)
	for seed := range lines {
		lines[seed] = flat(awkward.Example(seed))
	}
	return lines
}

func withText(text string) citation.Passage {
	p := codex()
	w := &p.Work
	w.Title, w.Creators, w.Date, w.Place, w.Library, w.Shelfmark, w.Attribution = text, []string{text}, text, text, text, text, text
	p.Label, p.Note, p.Notice, p.Reference, p.Tags = text, text, text, text, []string{text}
	p.URL, p.Link, p.Detail = "https://example.org/"+text, "deerdesk:"+text, []byte{1}
	return p
}

func TestTextStaysTextInHTML(t *testing.T) {
	harmless, err := exportedHTML(withText("word"))
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		text := flat(awkward.Draw(t, "text"))
		doc, err := exportedHTML(withText(text))
		if err != nil {
			t.Fatal(err)
		}
		// Whether the line about the work appears depends on the text.
		isParagraph := func(name string) bool { return name == "p" }
		if !slices.Equal(slices.DeleteFunc(doc.elements, isParagraph), slices.DeleteFunc(slices.Clone(harmless.elements), isParagraph)) {
			t.Fatalf("the text changed the page's elements: %q", doc.elements)
		}
		if !slices.Contains(doc.texts["p"], text) || doc.texts["li"][0] != text || doc.texts["code"][0] != text {
			t.Fatalf("the text came back changed: %q", doc.texts["body"])
		}
	})
}

func TestTextCannotAddLinesOrFields(t *testing.T) {
	risLines := regexp.MustCompile(`^TY  - MANSCPT\r\n(?:(?:[A-DF-SU-Z]\w|TI)  - [^\r\n]+\r\n)+ER  - \r\n$`)
	rapid.Check(t, func(t *rapid.T) {
		p := withText(awkward.Draw(t, "text"))
		for _, style := range proseStyles {
			if text := citation.Cite(style, p); strings.ContainsAny(text, "\r\n") {
				t.Fatalf("%s has two lines: %q", style, text)
			}
		}
		if file := citation.Cite(citation.RIS, p); !risLines.MatchString(file) {
			t.Fatalf("not one RIS record: %q", file)
		}
		// BibTeX counts braces whether or not they are escaped.
		entry, depth := citation.Cite(citation.BibLaTeX, p), 0
		for i, c := range entry {
			depth += strings.Count(string(c), "{") - strings.Count(string(c), "}")
			if c == '}' && (depth == 0) != (i == len(entry)-2) {
				t.Fatalf("the entry does not end at its last brace: %s", entry)
			}
		}
	})
}

func TestTextStaysTextInMarkdown(t *testing.T) {
	lines := awkwardLines()
	passages := make([]citation.Passage, len(lines))
	for i, line := range lines {
		passages[i] = citation.Passage{Work: citation.Work{Title: line}, Note: line, Reference: line}
	}
	for _, dialect := range []string{"commonmark", "gfm", "markdown-smart"} {
		doc := exportedMarkdown(t, dialect, passages...)
		if len(doc.texts["h2"]) != len(lines) || len(doc.texts["p"]) != len(lines)+1 || len(doc.texts["li"]) != len(lines) {
			t.Fatalf("%s: %d headings, %d paragraphs and %d items", dialect, len(doc.texts["h2"]), len(doc.texts["p"]), len(doc.texts["li"]))
		}
		for i, line := range lines {
			expect(t, dialect+" heading", doc.texts["h2"][i], citation.Cite(citation.Footnote, passages[i]))
			expect(t, dialect+" note", doc.texts["p"][i+1], line)
			expect(t, dialect+" reference", doc.texts["li"][i], "Reference: "+line)
		}
	}
}

func TestTextStaysTextInBibLaTeX(t *testing.T) {
	lines := awkwardLines()
	passages := make([]citation.Passage, len(lines))
	for i, line := range lines {
		passages[i] = citation.Passage{Work: citation.Work{Title: line, Place: line}, Note: line}
	}
	got := pandocFields(t, "biblatex", citation.Cite(citation.BibLaTeX, passages...), "$it.title$ § $it.publisher-place$ § $it.annote$")
	if len(got) != len(lines) {
		t.Fatalf("%d entries came back, not %d", len(got), len(lines))
	}
	for i, line := range lines {
		// TeX sets the typewriter's quotation marks as the printer's.
		expect(t, "fields", strings.NewReplacer("’", "'", "”", `"`, "“", `"`).Replace(got[i]), line+" § "+line+" § "+line)
	}
}

func TestTextStaysTextInRIS(t *testing.T) {
	lines := awkwardLines()
	passages := make([]citation.Passage, len(lines))
	for i, line := range lines {
		passages[i] = citation.Passage{Note: line}
	}
	records := readRIS(t, citation.Cite(citation.RIS, passages...))
	if len(records) != len(lines) {
		t.Fatalf("%d records came back, not %d", len(records), len(lines))
	}
	for i, line := range lines {
		expect(t, "note", records[i].Abstract, line)
	}
}
