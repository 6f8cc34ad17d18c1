package citation_test

import (
	"image"
	"regexp"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/i18n"
)

var proseStyles = []citation.Style{citation.Footnote, citation.Chicago, citation.MLA, citation.APA}

func TestFootnote(t *testing.T) {
	for want, p := range map[string]citation.Passage{
		"Leiden, Universiteitsbibliotheek, VLO 41, fol. 3v (detail).":                       codex(),
		"Albrecht Dürer and Lucas Cranach, The Stag, 1505, Amsterdam, Rijksmuseum, RP-P-1.": engraving(),
		"scans, fol. 3v.":                     pageOf(citation.Work{Title: "scans"}),
		"Untitled, fol. 3v.":                  pageOf(citation.Work{}),
		"Psalm 41, 41, fol. 3v.":              pageOf(citation.Work{Title: "Psalm 41", Shelfmark: "41"}),
		"Paris, BnF, Paris Psalter, fol. 3v.": pageOf(citation.Work{Title: "Paris Psalter", Place: "Paris", Library: "BnF"}),
		"Oxford, Bodleian Library Arch. G c.7, fol. 3v.": pageOf(citation.Work{
			Title: "Comedies", Place: "Oxford", Library: "Bodleian Library", Shelfmark: "Bodleian Library Arch. G c.7",
		}),
		"Oxford, Bodleian Libraries, MS. 5, fol. 3v.": pageOf(citation.Work{
			Place: "Oxford", Library: "Bodleian Libraries, University of Oxford", Shelfmark: "MS. 5",
		}),
		"Graz, UB, Fragm. 7, fol. 1r.": {Work: citation.Work{Title: "Leaf", Place: "Graz", Library: "UB", Shelfmark: "Fragm. 7"}, Label: "1r", Pages: 1},
		"Hare (detail).":               {Work: citation.Work{Title: "Hare"}, Pages: 1, Region: image.Rect(0, 0, 5, 5)},
	} {
		expect(t, "footnote", citation.Cite(citation.Footnote, p), want)
	}
}

func TestABareFolderInEveryStyle(t *testing.T) {
	for style, want := range map[citation.Style]string{
		citation.Chicago: "“scans,” n.d., fol. 3v.",
		citation.MLA:     "“scans.” Fol. 3v.",
		citation.APA:     "scans. (n.d.). Fol. 3v.",
	} {
		expect(t, string(style), citation.Cite(style, pageOf(citation.Work{Title: "scans"})), want)
	}
}

func TestNoStyleRepeatsTheTitle(t *testing.T) {
	holding := pageOf(citation.Work{
		Title: "Aarau, Aargauer Kantonsbibliothek, MsMurF 3", Place: "Aarau", Library: "Aargauer Kantonsbibliothek", Shelfmark: "MsMurF 3",
	})
	credited := citation.Passage{Work: citation.Work{Title: "Wunder der Vererbung / von Fritz Bolle.", Creators: []string{"Bolle, Fritz"}}}
	for _, style := range proseStyles {
		text := citation.Cite(style, holding, credited)
		for _, word := range []string{"Aarau", "Kantonsbibliothek", "MsMurF", "Bolle"} {
			if strings.Count(text, word) != 1 {
				t.Errorf("%s should name %s once: %s", style, word, text)
			}
		}
	}
}

func TestEveryStyleReadsWithAnyFieldsMissing(t *testing.T) {
	omissions := []func(*citation.Passage){
		func(p *citation.Passage) { p.Work.Title = "" },
		func(p *citation.Passage) { p.Work.Creators = []string{" "} },
		func(p *citation.Passage) { p.Work.Date = "" },
		func(p *citation.Passage) { p.Work.Place = "" },
		func(p *citation.Passage) { p.Work.Library = "" },
		func(p *citation.Passage) { p.Work.Shelfmark = "" },
		func(p *citation.Passage) { p.Work.Manuscript = false },
		func(p *citation.Passage) { p.Label, p.Position = "", 0 },
		func(p *citation.Passage) { p.Region = image.Rectangle{} },
		func(p *citation.Passage) { p.URL = "" },
	}
	debris := regexp.MustCompile(`^\W[^\w]|^[ ,.]|[ ,]$|  | [,.]|\.\.|,[,.]|\(\)|“[,.]|”[,.]|,”$|[,.] \(detail|\(\(|citation\.`)
	for missing := range 1 << len(omissions) {
		p := codex()
		for i, omit := range omissions {
			if missing&(1<<i) != 0 {
				omit(&p)
			}
		}
		for _, style := range proseStyles {
			// "n.d. (detail)" is the one place where a stop may come before the word.
			text := strings.ReplaceAll(citation.Cite(style, p), "n.d. (detail)", "n.d. x")
			if debris.MatchString(text) || strings.Contains(strings.ToLower(text), "fol. 3v") != (p.Label != "") {
				t.Fatalf("%s: %q", style, text)
			}
		}
	}
}

func TestNames(t *testing.T) {
	for creator, want := range map[string]string{
		"Chaucer, Geoffrey, -1400":                     "Chaucer, G.",
		"Heminge, John, approximately 1556-1630":       "Heminge, J.",
		"Verniquet, Edme (1727-1804). Auteur du texte": "Verniquet, E.",
		"Migne, Jacques-Paul":                          "Migne, J.-P.",
		"Eyck, Jan van":                                "Eyck, J. van.",
		"J. M. W. Turner":                              "Turner, J. M. W.",
		"Hildegard of Bingen":                          "Hildegard of Bingen.",
		"Petrus Lombardus":                             "Petrus Lombardus.",
		"Bedford Master":                               "Bedford Master.",
		"高楠順次郎":                                        "高楠順次郎.",
	} {
		p := citation.Passage{Work: citation.Work{Title: "Title", Creators: []string{creator}}}
		expect(t, creator, citation.Cite(citation.APA, p), want+" (n.d.). Title.")
	}
}

func TestCredit(t *testing.T) {
	const footnote = "Leiden, Universiteitsbibliotheek, VLO 41, fol. 3v (detail)."
	for want, w := range map[string]citation.Work{
		"":                                 {},
		" Photo: UBL. CC BY 4.0.":          {Attribution: "Photo:\nUBL", Rights: "CC BY 4.0"},
		" UBL, CC BY 4.0.":                 {Attribution: "UBL, CC BY 4.0", Rights: "CC-BY 4.0"},
		" UBL. https://example.org/by/4.0": {Attribution: "UBL.", Rights: "https://example.org/by/4.0"},
	} {
		p := codex()
		p.Work.Attribution, p.Work.Rights = w.Attribution, w.Rights
		expect(t, "credit", citation.Credit(p), footnote+want)
	}
}

func TestParseStyle(t *testing.T) {
	names := map[string]citation.Style{"Manuscript": citation.Footnote, "BibTeX": citation.BibLaTeX, "csl": citation.CSLJSON, "CSLJSON": citation.CSLJSON}
	for _, style := range citation.Styles() {
		names[string(style)], names[style.Name()] = style, style
	}
	for name, want := range names {
		if got, err := citation.ParseStyle(name); got != want || err != nil {
			t.Errorf("ParseStyle(%q) = %q, %v; want %q", name, got, err, want)
		}
	}
	if _, err := citation.ParseStyle("harvard"); !i18n.Is(err, "citation.unknown_style") || !strings.Contains(err.Error(), "csl-json") {
		t.Errorf("an unknown style gave %v", err)
	}
}
