package dc_test

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/dc"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestRecordAsPeopleWriteIt(t *testing.T) {
	o, err := dc.Parse([]byte("\n" + `<?xml version="1.1" encoding="UTF-16"?>
	<!DOCTYPE rdf:RDF [<!ENTITY dom "Dombibliothek"><!ENTITY secret SYSTEM "secret.txt">]>
	<rdf:RDF xmlns:rdf="r" xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:x="urn:deerdesk:1" xmlns:other="o"><rdf:Description>
		<d:title xml:lang="de">Computus & K&ouml;lner <i>Annalen</i>&#x1A;</d:title>
		<d:identifier>kn28-83</d:identifier>
		<dcterms:created>798&#150;805</dcterms:created>
		<dcterms:provenance>&secret;</dcterms:provenance>
		<dcterms:license rdf:resource="https://licence.test/by"/>
		<other:title>Not ours</other:title>
		<x:place>K` + "\xf6" + `ln</x:place><x:library>&dom;</x:library><x:shelfmark>Cod. 83 II</x:shelfmark>
		<x:attribution>Photo: Dom</x:attribution><x:direction>RTL</x:direction>
	</rdf:Description></rdf:RDF>`))
	if got := formattest.Statements(o.Statements); err != nil || got != `
dc:title@de Computus & Kölner Annalen
dc:identifier kn28-83
dc:date [created] 798–805
local:provenance [provenance] &secret;
dcterms:license https://licence.test/by
deer:place Köln
deer:library Dombibliothek
deer:shelfmark Cod. 83 II
deer:attribution Photo: Dom` {
		t.Errorf("got %s, %v", got, err)
	}
	if o.Direction != draft.RightToLeft || o.Origin != "kn28-83" || o.Source.Format != "dc" {
		t.Errorf("got %+v", o)
	}
}

func TestFaults(t *testing.T) {
	for text, id := range map[string]string{
		"":                            "formats.empty",
		"title: A":                    "formats.not_xml",
		"<html><title>A":              "formats.xml_web_page",
		"<m><title>A</title>":         "formats.cut_short",
		"<m><title>A < B</title></m>": "formats.xml_syntax",
		"<m><colour>red</colour></m>": "formats.dc_no_elements",
		strings.Repeat("<m>", 1000):   "formats.too_deep",
	} {
		if _, err := dc.Parse([]byte(text)); !i18n.Is(err, id) {
			t.Errorf("%.30s: got %v, want %s", text, err, id)
		}
	}
	_, err := dc.Parse([]byte("<m>\n<title>Ä</m>"))
	if err == nil || !strings.Contains(err.Error(), "</m> at line 2, column 9 comes while <title>") {
		t.Errorf("got %v", err)
	}
}
