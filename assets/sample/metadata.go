package sample

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"

	"github.com/deerdesk/deerdesk/assets/sample/internal/codex"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pictures"
)

const rights = "Made-up sample, drawn by deerdesk. Free to use for any purpose."

func codexRecord() ([]byte, error) {
	return []byte(xml.Header + `<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dd="urn:deerdesk:1">
  <dc:title>Liber bestiarum (a made-up bestiary)</dc:title>
  <dc:date>c. 1280</dc:date>
  <dc:description>A made-up Latin bestiary in the style of the late 13th century, drawn by deerdesk: ` +
		`the book, its date and its library never existed. Parchment, eight leaves in two quires of four, 20 lines, nine miniatures. ` +
		`The second quire is misbound: its inner bifolium has been folded round the outer one, so that its leaves should be read ` +
		`in the order 6, 5, 8, 7. The leaf signatures (b.i. to b.iiii.), the catchwords and the chapter numbers show it. ` +
		`The pencil foliation follows the present order.</dc:description>
  <dc:language>la</dc:language>
  <dc:type>Manuscript</dc:type>
  <dc:rights>` + rights + `</dc:rights>
  <dd:place>Nusquam</dd:place>
  <dd:library>Bibliotheca Imaginaria</dd:library>
  <dd:shelfmark>MS 1</dd:shelfmark>
  <dd:attribution>Made-up sample, drawn by deerdesk</dd:attribution>
</metadata>
`), nil
}

type toc struct {
	Direction string       `xml:"direction,attr"`
	Sections  []tocSection `xml:"section"`
}

type tocSection struct {
	Label string    `xml:"label,attr"`
	Pages []tocPage `xml:"page"`
}

type tocPage struct {
	File  string `xml:"file,attr"`
	Label string `xml:"label,attr"`
}

// codexContents follows the present order, in which the misbinding has parted
// some chapters from their ends.
func codexContents() ([]byte, error) {
	contents, current := toc{Direction: "left-to-right"}, ""
	for _, page := range codex.Pages() {
		if title, begins := page.Chapter(); title != current {
			current = title
			if !begins {
				title += ", end"
			}
			contents.Sections = append(contents.Sections, tocSection{Label: title})
		}
		section := &contents.Sections[len(contents.Sections)-1]
		section.Pages = append(section.Pages, tocPage{pageFile(page), page.Label()})
	}
	encoded, err := xml.MarshalIndent(contents, "", "  ")
	return []byte(xml.Header + string(encoded) + "\n"), err
}

func pictureRecords() ([]byte, error) {
	rows := [][]string{{"file", "title", "date", "type", "description", "rights"}}
	for _, p := range pictures.All() {
		rows = append(rows, []string{p.File, p.Title, p.Date, p.Type, p.Description + " Made up, like its date, and drawn by deerdesk.", rights})
	}
	var encoded bytes.Buffer
	err := csv.NewWriter(&encoded).WriteAll(rows)
	return encoded.Bytes(), err
}
