package citation_test

import (
	"testing"

	"github.com/deerdesk/deerdesk/catalog/citation"
)

func TestLocator(t *testing.T) {
	for label, want := range map[string]string{
		"3v": "fol. 3v", "f. 003v": "fol. 3v", "fol. 12": "fol. 12", "Bl. 12": "fol. 12",
		"12bisr": "fol. 12bis r", "12ar": "fol. 12ar", "[iv]v": "fol. [iv] verso", "Ir": "fol. I recto",
		"12": "p. 12", "Page 12": "p. 12", "xii": "p. xii", "[12]": "p. [12]",
		"3v-4r": "fols. 3v–4r", "f. 033v - 034": "fols. 33v–34r", "ff. 3-4": "fols. 3–4", "12-13": "pp. 12–13",
		"Upper board": "Upper board", "2r (31r)": "2r (31r)", "1909-11": "1909-11", "fol. πA3v": "fol. πA3v",
		"VLO 41 fol. 1r": "fol. 1r", "VLO 412": "VLO 412",
		"-": "image 1207", "": "image 1207", "NP": "image 1207", "(0001)": "image 1207", "Ars Grammatica": "image 1207",
	} {
		p := codex()
		p.Label, p.Position, p.Pages = label, 1207, 2000
		expect(t, label, citation.Locator(p), want)
	}
}

func TestLocatorOfALoneImage(t *testing.T) {
	expect(t, "picture", citation.Locator(engraving()), "")
	leaf := codex()
	leaf.Pages = 1
	expect(t, "numbered leaf", citation.Locator(leaf), "fol. 3v")
	leaf.Label = "1"
	expect(t, "unnumbered leaf", citation.Locator(leaf), "")
}
