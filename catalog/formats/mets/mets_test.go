package mets_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/mets"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestRealFilesMatchTheExpectedFacts(t *testing.T) {
	for _, sample := range formattest.Samples(t, "records/mets") {
		o, err := mets.Parse(sample.Data, filepath.Join(t.TempDir(), "mets.xml"))
		if err != nil {
			t.Fatal(sample.Name, err)
		}
		for _, fact := range sample.Facts {
			got := "1"
			switch fact.Name {
			case "first_title":
				got = formattest.First(o.Statements, property.Title)
			case "physical_pages":
				got = strconv.Itoa(len(o.Pages))
			case "first_orderlabel":
				got = o.Pages[0].Label
			case "last_orderlabel":
				got = o.Pages[len(o.Pages)-1].Label
			}
			if got != strings.TrimSuffix(fact.Value, " /") {
				t.Errorf("%s: %s is %q, want %q", sample.Name, fact.Name, got, fact.Value)
			}
		}
	}
}

const book = `<OAI-PMH><GetRecord><record><metadata><mets:mets xmlns:mets="http://www.loc.gov/METS/">
<dmdSec ID="chapter"><mdWrap><xmlData><mods><titleInfo><title>Genesis</title></titleInfo></mods></xmlData></mdWrap></dmdSec>
<dmdSec ID="book"><mdWrap><xmlData><mods>
	<titleInfo type="uniform"><title>Biblia</title></titleInfo><titleInfo><nonSort>Die</nonSort><title>Bibel</title></titleInfo>
	<name><namePart type="given">Ada</namePart><namePart type="family">Roe</namePart><role><roleTerm>aut</roleTerm></role></name>
	<name><displayForm>Kerald</displayForm><role><roleTerm>scr</roleTerm></role></name>
	<originInfo eventType="digitization"><dateIssued>2020</dateIssued></originInfo>
	<originInfo><dateCreated point="start">980</dateCreated><dateCreated point="end">993</dateCreated></originInfo>
	<location><physicalLocation authority="marcorg" displayLabel="Trier, Stadtbibliothek">DE-121</physicalLocation><shelfLocator>Hs 24</shelfLocator></location>
	<recordInfo><recordIdentifier source="ppn">77</recordIdentifier></recordInfo>
	<extension><goobi><metadata name="_directionRTL">true</metadata></goobi></extension>
</mods></xmlData></mdWrap></dmdSec>
<amdSec><rightsMD><mdWrap><xmlData><dv:rights><dv:owner>Town of Trier</dv:owner><dv:license>https://licence.test/by</dv:license></dv:rights></xmlData></mdWrap></rightsMD></amdSec>
<fileSec>
	<fileGrp USE="THUMBS"><file ID="t1"><FLocat xlink:href="https://lib.test/t1.jpg"/></file></fileGrp>
	<fileGrp USE="DEFAULT"><file ID="d1"><FLocat xlink:href="https://lib.test/d1.jpg"/></file>
		<file ID="d2" MIMETYPE="image/jpeg"><FLocat xlink:href="https://lib.test/img/2/full/800,/0/default.jpg"/></file></fileGrp>
	<fileGrp USE="FULLTEXT"><file ID="x3" MIMETYPE="text/xml"><FLocat xlink:href="https://lib.test/3.xml"/></file></fileGrp>
</fileSec>
<structMap TYPE="LOGICAL"><div LABEL="Series"><mptr xlink:href="https://lib.test/series"/><div ID="L0" DMDID="book">
	<div ID="L1" TYPE="title_page"/><div ID="L2" DMDID="chapter"><div LABEL="Flood"><fptr><area FILEID="x3"/></fptr></div></div><div LABEL="Lost"/>
</div></div></structMap>
<structMap TYPE="PHYSICAL"><div TYPE="physSequence">
	<div ID="P3" TYPE="page" ORDER="10" ORDERLABEL="2r"><fptr FILEID="x3"/></div>
	<div ID="P1" TYPE="page" ORDER="1" ORDERLABEL="1r"><fptr FILEID="t1"/><fptr FILEID="d1"/></div>
	<div ID="P2" TYPE="page" ORDER="2" LABEL="1v"><fptr><par><area FILEID="d2"/></par></fptr></div>
</div></structMap>
<structLink><smLink xlink:from="L2" xlink:to="P3"/><smLink xlink:from="L2" xlink:to="P2"/><smLink xlink:from="L1" xlink:to="P1"/></structLink>
</mets:mets></metadata></record></GetRecord></OAI-PMH>`

func sketch(pages []draft.Page) string {
	text := ""
	for _, page := range pages {
		text += page.Label + "["
		for _, view := range page.Views {
			text += fmt.Sprintf("%s:%s;", view.Pictures[0].Kind, filepath.ToSlash(view.Pictures[0].Location))
		}
		text += "]"
	}
	return text
}

func TestBook(t *testing.T) {
	o, err := mets.Parse([]byte(book), "https://lib.test/oai")
	if err != nil || o.Origin != "ppn:77" || o.ID != "77" || o.Kind != draft.Codex || o.Direction != draft.RightToLeft || o.Address != "https://lib.test/oai" {
		t.Fatalf("got %+v, %v", o, err)
	}
	if got := sketch(o.Pages); got != "1r[url:https://lib.test/d1.jpg;]1v[iiif:https://lib.test/img/2;]2r[]" {
		t.Errorf("got %s", got)
	}
	if got := formattest.Outline(o.Contents); got != "Title page:0 Genesis:1(Flood:2) Lost:-1" {
		t.Errorf("got %s", got)
	}
	if got := formattest.Statements(o.Statements); got != `
dc:title Die Bibel
dc:title Biblia
dc:creator Roe, Ada
dc:contributor Kerald
dc:date 980–993
deer:library Stadtbibliothek
deer:shelfmark Hs 24
dc:relation Series
deer:attribution Town of Trier
dcterms:license https://licence.test/by
deer:place Trier` {
		t.Errorf("got %s", got)
	}
}

func TestFilesStayInsideTheFolder(t *testing.T) {
	dir := t.TempDir()
	local, inside := filepath.Join(dir, "mets.xml"), "file:"+filepath.ToSlash(dir)
	for _, c := range []struct{ href, base, want string }{
		{`.\tif\a%20b.tif`, local, inside + "/tif/a b.tif;"},
		{"file://a.tif", local, inside + "/a.tif;"},
		{"file://" + filepath.ToSlash(dir) + "/a.tif", local, inside + "/a.tif;"},
		{"../a.tif", local, ""},
		{"tif/%2E%2E/%2E%2E/a.tif", local, ""},
		{"file:///elsewhere/a.tif", local, ""},
		{`Q:\scans\a.tif`, local, ""},
		{"a.tif", "", ""},
		{"tif/a.tif", "https://lib.test/b/mets.xml", "url:https://lib.test/b/tif/a.tif;"},
		{"file://" + filepath.ToSlash(dir) + "/a.tif", "https://lib.test/b/mets.xml", ""},
	} {
		o, err := mets.Parse([]byte(`<mets><fileSec><fileGrp><file ID="f"><FLocat href="`+c.href+`"/></file></fileGrp></fileSec>
			<structMap><div><div><fptr FILEID="f"/></div></div></structMap></mets>`), c.base)
		if got := sketch(o.Pages); err != nil || got != "["+c.want+"]" {
			t.Errorf("%s from %s: got %s, %v", c.href, c.base, got, err)
		}
	}
}

func TestOneMapWithDublinCore(t *testing.T) {
	o, err := mets.Parse([]byte(`<mets OBJID="ark:/1/b7x9k2"><dmdSec ID="d"><mdWrap><xmlData><dc:title>Letters</dc:title></xmlData></mdWrap></dmdSec>
		<fileSec><fileGrp><file ID="a"><FLocat href="a.jpg"/></file><file ID="b"><FLocat href="b.jpg"/></file><file ID="c"><FLocat href="c.jpg"/></file></fileGrp></fileSec>
		<structMap><div><div LABEL="First"><fptr FILEID="a"/><fptr FILEID="b"/></div><div LABEL="Second"><div LABEL="3"><fptr FILEID="c"/></div></div></div></structMap>
		</mets>`), "http://l.test/")
	got := fmt.Sprintln(o.ID, o.Statements[0].Value, sketch(o.Pages), formattest.Outline(o.Contents))
	if err != nil || got != "b7x9k2 Letters [url:http://l.test/a.jpg;][url:http://l.test/b.jpg;]3[url:http://l.test/c.jpg;] First:0 Second:2\n" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAnchorListsItsVolumes(t *testing.T) {
	o, err := mets.Parse([]byte(`<mets><structMap TYPE="LOGICAL"><div LABEL="Works">
		<div LABEL="Volume 1"><mptr href="metsresolver?id=PPN001"/></div><div LABEL="Again"><mptr href="metsresolver?id=PPN001"/></div>
		</div></structMap></mets>`), "https://lib.test/works.xml")
	if err != nil || o.Kind != draft.Container || len(o.Members) != 1 {
		t.Fatalf("got %+v, %v", o, err)
	}
	if m := o.Members[0]; !m.Listed || m.ID != "PPN001" || m.Address != "https://lib.test/metsresolver?id=PPN001" || m.Statements[0].Value != "Volume 1" {
		t.Errorf("got %+v", m)
	}
}

func TestFaults(t *testing.T) {
	if _, err := mets.Parse([]byte("<alto/>"), ""); !i18n.Is(err, "formats.not_mets") {
		t.Errorf("other XML: %v", err)
	}
	if o, err := mets.Parse([]byte("<mets/>"), ""); err != nil || o.Kind != draft.Item {
		t.Errorf("an empty record: %+v, %v", o, err)
	}
	for cut := 1; cut < len(book); cut++ {
		if _, err := mets.Parse([]byte(book[:cut]), ""); !i18n.Is(err, "formats.cut_short") {
			t.Fatalf("cut at %d: %v", cut, err)
		}
	}
}
