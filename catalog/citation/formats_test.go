package citation_test

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/citation"
)

// pandocFields has pandoc read a bibliography, and gives one line for each entry, made by template.
func pandocFields(t *testing.T, format, file, template string) []string {
	t.Helper()
	path := writeFile(t, "fields.txt", "$for(references)$\n"+template+"\n$endfor$\n")
	out := run(t, file, "pandoc", "--from", format, "--to=plain", "--wrap=none", "--template", path)
	return strings.Split(strings.TrimSuffix(out, "\n"), "\n")
}

const authorFields = "$for(it.author)$$it.family$+$it.given$+$it.literal$$sep$;$endfor$"

func TestPandocReadsBibLaTeX(t *testing.T) {
	vague := engraving()
	vague.Work.Date, vague.Work.Creators = "[ca. 850-900]", []string{"Maguire and Associates"}
	got := pandocFields(t, "biblatex", citation.Cite(citation.BibLaTeX, codex(), vague),
		"$it.id$|$it.type$|"+authorFields+"|$it.title$|$it.issued$|$it.publisher$|$it.publisher-place$|$it.url$|$it.accessed$|$it.keyword$")
	expect(t, "entries", strings.Join(got, "\n"),
		"leiden-vlo41_3v|manuscript|Clerc+Guillaume+|Ars Grammatica|1265|Universiteitsbibliotheek, VLO 41, fol. 3v (detail)|Leiden|"+
			codex().URL+"|2026-03-09|gloss, hand B\n"+
			"stag|graphic|++Maguire and Associates|The Stag|0850/0900~|Rijksmuseum, RP-P-1|Amsterdam|https://example.org/stag||")
}

func TestPandocReadsCSLJSON(t *testing.T) {
	got := pandocFields(t, "csljson", citation.Cite(citation.CSLJSON, codex(), engraving()),
		"$it.type$|"+authorFields+"|$it.title$|$it.issued$|$it.archive$|$it.archive_location$|$it.archive-place$|$it.URL$|$it.accessed$")
	expect(t, "items", strings.Join(got, "\n"),
		"manuscript|Clerc+Guillaume+|Ars Grammatica|1265|Universiteitsbibliotheek|VLO 41, fol. 3v (detail)|Leiden|"+codex().URL+"|2026-03-09\n"+
			"graphic|Dürer+Albrecht+;Cranach+Lucas+|The Stag|1505|Rijksmuseum|RP-P-1|Amsterdam|https://example.org/stag|")
}

type modsRecord struct {
	ID       string   `xml:"ID,attr"`
	Title    string   `xml:"titleInfo>title"`
	Names    []string `xml:"name>namePart"`
	Place    string   `xml:"originInfo>place>placeTerm"`
	Abstract string   `xml:"abstract"`
	Topics   []string `xml:"subject>topic"`
	URL      string   `xml:"location>url"`
}

// readRIS uses bibutils, since pandoc learned RIS only after the version in Debian 12.
func readRIS(t *testing.T, file string) []modsRecord {
	t.Helper()
	var collection struct {
		Records []modsRecord `xml:"mods"`
	}
	if err := xml.Unmarshal([]byte(run(t, file, "ris2xml", "-i", "utf8", "--unicode-no-bom", "--nosplit-title", "--no-latex")), &collection); err != nil {
		t.Fatal(err)
	}
	return collection.Records
}

func TestBibutilsReadsRIS(t *testing.T) {
	records := readRIS(t, citation.Cite(citation.RIS, codex(), engraving()))
	var got []string
	for _, r := range records {
		got = append(got, strings.Join(slices.Concat([]string{r.ID, r.Title, r.Place, r.URL, r.Abstract}, r.Names, r.Topics), "|"))
	}
	expect(t, "records", strings.Join(got, "\n"),
		"leiden-vlo41_3v|Ars Grammatica|Leiden|"+codex().URL+"|A later hand. It adds d<omi>ni. Compare 4r.|Guillaume|Clerc|gloss|hand B\n"+
			"stag|The Stag|Amsterdam|https://example.org/stag||Albrecht|Dürer|Lucas|Cranach")
}

func TestRISHasTheTagsThatZoteroFilesByArchive(t *testing.T) {
	file := citation.Cite(citation.RIS, codex(), engraving())
	for _, line := range []string{
		"TY  - MANSCPT", "TY  - ART", "DB  - Universiteitsbibliotheek", "AN  - VLO 41, fol. 3v (detail)", "Y2  - 2026/03/09/",
	} {
		if !strings.Contains(file, line+"\r\n") {
			t.Errorf("no line %q in\n%s", line, file)
		}
	}
}

func TestKeysAreUnique(t *testing.T) {
	shouting, clash := codex(), engraving()
	shouting.Work.ID, clash.Work.ID = "LÉIDEN vlo41", "stag-2"
	file := citation.Cite(citation.BibLaTeX, codex(), shouting, engraving(), engraving(), clash, citation.Passage{Work: citation.Work{ID: "写本"}})
	var keys []string
	for _, m := range regexp.MustCompile(`(?m)^@\w+\{(.*),$`).FindAllStringSubmatch(file, -1) {
		keys = append(keys, m[1])
	}
	expect(t, "keys", strings.Join(keys, " "), "leiden-vlo41_3v leiden-vlo41_3v-2 stag stag-2 stag-2-2 item")
}

func TestNoPassagesMakeAnEmptyFile(t *testing.T) {
	expect(t, "CSL-JSON", citation.Cite(citation.CSLJSON), "[]\n")
}
