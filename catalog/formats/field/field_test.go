package field_test

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func TestProperty(t *testing.T) {
	for label, want := range map[string]string{
		"Shelf mark:": property.Shelfmark, "Segnatura": property.Shelfmark, "COTE": property.Shelfmark,
		"Author(s)": property.Creator, "Auteurs": property.Creator, "dc.Title": property.Title, "dcterms:created": property.Date,
		"Etablissement de conservation": property.Library, "Sprog": property.Language, "Settlement": property.Place,
		"Place": "local:Place", "Ort": "local:Ort", "Place of origin": "local:Place of origin", "Location": "local:Location",
		"Date Added": "local:Date Added", "Former shelfmark": "local:Former shelfmark", "Signatures": "local:Signatures",
	} {
		if got := field.Property(label); got != want {
			t.Errorf("%s is %s, want %s", label, got, want)
		}
	}
}

func TestHolding(t *testing.T) {
	for record, want := range map[string]string{
		"Title=St. Gallen, Stiftsbibliothek, Cod. Sang. 390":                                             "St. Gallen|Stiftsbibliothek|Cod. Sang. 390",
		"Title=Frankfurt am Main, Universitätsbibliothek, Ms. Barth. 42: Homiliar":                       "Frankfurt am Main|Universitätsbibliothek|Ms. Barth. 42",
		"Title=Cambridge, Corpus Christi College MS 286":                                                 "Cambridge|Corpus Christi College|MS 286",
		"Title=BnF. Département des Manuscrits. Français 24428":                                          "Paris|BnF|Français 24428",
		"Title=Bodleian Library MS. Junius 11":                                                           "Oxford|Bodleian Library|MS. Junius 11",
		"Shelfmark=France, Paris, Bibliothèque nationale de France, Département des Manuscrits, Grec 74": "Paris|Bibliothèque nationale de France|Grec 74",
		"Shelfmark=Vat.lat.3225\nAttribution=Images Copyright Biblioteca Apostolica Vaticana":            "Vatican City|Biblioteca Apostolica Vaticana|Vat.lat.3225",
		"Classmark=MS Nn.2.41\nPhysical Location=Cambridge University Library":                           "Cambridge|Cambridge University Library|MS Nn.2.41",
		"Identifier=Add MS 10546\nHeld by=The British Library\nPlace=Tours":                              "London|The British Library|Add MS 10546",
		"Standort=Trier, Stadtbibliothek -- Hs 24":                                                       "Trier|Stadtbibliothek|Hs 24",
		"Ville=Amiens\nBibliothèque=Bibliothèque municipale\nCote=Ms. 18, f. 1-20":                       "Amiens|Bibliothèque municipale|Ms. 18, f. 1-20",
		"Repository=Lund, Universitetsbiblioteket\nSignum=Medeltidshandskrift 6":                         "Lund|Universitetsbiblioteket|Medeltidshandskrift 6",

		"Title=Annual report, Boston Public Library, 1898":    "||",
		"Title=Oxford, University Press, 1920":                "||",
		"Title=Catalogue, British Museum, Volume 3":           "||",
		"Title=Paris, Musée du Louvre, seen from the Seine":   "||",
		"Title=A street\nLocation=Naples":                     "||",
		"Call number=X 12\nAttribution=The Internet Archive":  "||X 12",
		"Shelfmark=Cod. 1, Bodleian MS. 2, BnF MS. Arabe 350": "||Cod. 1, Bodleian MS. 2, BnF MS. Arabe 350",
	} {
		var list field.List
		for line := range strings.SplitSeq(record, "\n") {
			label, value, _ := strings.Cut(line, "=")
			list.Put(field.Property(label), value)
		}
		all := list.WithHolding()
		got := formattest.First(all, property.Place) + "|" + formattest.First(all, property.Library) + "|" + formattest.First(all, property.Shelfmark)
		if got != want {
			t.Errorf("%q: got %s, want %s", record, got, want)
		}
	}
}

func TestListMergesRepeats(t *testing.T) {
	var list field.List
	list.Add(draft.Statement{Property: property.Date, Value: "1508", Lang: "de"})
	list.Add(draft.Statement{Property: property.Date, Value: " 1508 ", Lang: "fr", Field: "Date"})
	list.Add(draft.Statement{Property: property.Title, Value: "A\n B", Lang: "EN_gb"})
	list.Add(draft.Statement{Property: property.Description, Value: "A\n\n B", Lang: "@none"})
	list.Put(property.Creator, " ")
	if got := formattest.Statements(list.Statements()); got != "\ndc:date [Date] 1508\ndc:title@en-GB A B\ndc:description A\nB" {
		t.Errorf("got %s", got)
	}
}
