package iiif_test

import (
	"fmt"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
)

func TestCollectionListsEachMemberOnce(t *testing.T) {
	doc := parse(t, `{"@id": "all", "@type": "sc:Collection", "next": {"@id": "all?page=2"}, "total": "40",
		"members": [{"@id": "psalter/manifest", "@type": "sc:Manifest", "label": "Psalter"}],
		"collections": ["charters", "all"], "manifests": ["psalter/manifest", "file:///a.json"]}`)
	got := ""
	for _, m := range doc.Object.Members {
		got += fmt.Sprintln(m.ID, m.Kind, m.Address, m.Origin == m.Address, m.Listed, m.Statements[0].Value)
	}
	if want := "psalter codex https://lib.test/psalter/manifest true true Psalter\n" +
		"charters container https://lib.test/charters true true charters\n"; got != want {
		t.Errorf("got %s", got)
	}
	if doc.Object.Kind != draft.Container || doc.Next != site+"all?page=2" || doc.Total != 40 || len(doc.Warnings) != 1 {
		t.Errorf("got %+v", doc)
	}
}

func TestOnlyThePagedCollectionItselfLeadsToTheFirstPage(t *testing.T) {
	if doc := parse(t, `{"@type": "sc:Collection", "first": "p1"}`); doc.Next != site+"p1" {
		t.Errorf("the top leads to %q", doc.Next)
	}
	if doc := parse(t, `{"@type": "sc:Collection", "first": "p1", "manifests": ["a"]}`); doc.Next != "" {
		t.Errorf("the last page leads to %q", doc.Next)
	}
}

func TestID(t *testing.T) {
	for address, want := range map[string]string{
		"https://gallica.test/iiif/ark:/12148/btv1b10022508f/manifest.json": "btv1b10022508f",
		"https://lib.test/iiif/presentation/v2/bsb00122140/manifest/":       "bsb00122140",
		"https://lib.test/iiif/MSS_Vat.lat.3225/manifest.json":              "MSS_Vat.lat.3225",
		"https://lib.test/iiif/3/vlo41/manifest":                            "vlo41",
		"https://lib.test/psalter/vol/2/manifest.json":                      "psalter-vol-2",
		"https://lib.test/scroll/manifest-rtl.json":                         "scroll-rtl",
		"https://lib.test/manifest.php?id=Cod%20Sang%20390&format=json":     "Cod-Sang-390",
		"https://iiif.abbey.test/manifests/17":                              "abbey-17",
		"http://127.0.0.1:8000/manifest.json":                               "manifest",
		"/home/me/psalter.json":                                             "psalter",
	} {
		if got := iiif.ID(address); got != want {
			t.Errorf("%s: got %s, want %s", address, got, want)
		}
	}
}
