package xmlrecords_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/record"
)

// outline gives what the envelopes and crosswalks make of each record.
func outline(t *testing.T, got reading) string {
	t.Helper()
	var out strings.Builder
	for _, r := range got.records {
		fmt.Fprintf(&out, "\n%s%s %s", strings.Repeat("-", r.Depth), r.Format, r.ID)
		for mark, set := range []bool{r.Global, r.Deleted, r.Container} {
			if set {
				out.WriteString([]string{" global", " deleted", " container"}[mark])
			}
		}
		m := mapped(t, r)
		for _, s := range m.Statements {
			fmt.Fprintf(&out, " | %s", strings.TrimSpace(s.Property+" "+s.Value+" "+s.Range))
		}
		for _, image := range m.Images {
			fmt.Fprintf(&out, " | image %s", image)
		}
	}
	for _, fault := range got.faults {
		fmt.Fprintf(&out, "\n%v", fault)
	}
	return out.String()
}

const oaiReply = `<ListRecords xmlns="http://www.openarchives.org/OAI/1.1/OAI_ListRecords">
<record status="deleted"><header><identifier>oai:t:1</identifier></header></record>
<record><header><identifier>oai:t:2</identifier></header><metadata><dc xmlns="http://purl.org/dc/elements/1.1/"><title>A</title></dc></metadata>
  <about><dc><title>Terms of use</title></dc></about></record>
<record><header><identifier>oai:t:3</identifier></header><metadata><mets>
  <dmdSec ID="part"><mdWrap><xmlData><mods><titleInfo><title>Chapter</title></titleInfo></mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="all"><mdWrap><xmlData><mods><titleInfo><title>Book</title></titleInfo></mods></xmlData></mdWrap></dmdSec>
  <structMap><div DMDID="all"><div DMDID="part"/></div></structMap></mets></metadata></record>
<record><header><identifier>oai:t:4</identifier></header><metadata><own><name>C</name></own></metadata></record>
<record><header><identifier>oai:t:5</identifier></header></record>
</ListRecords>`

const findingAid = `<ead><eadheader><eadid>F1</eadid></eadheader><archdesc><did><unittitle>Papers</unittitle></did><dsc>
<c01 id="s"><did><unittitle>Letters</unittitle><unitdate normal="1901/1903">undated</unitdate></did>
  <c02><did><unitid>7</unitid><dao href="7.jpg"/></did></c02><c02><did><unitid>7</unitid><dao href="https://t.test/7"/></did></c02></c01>
<c01><did><unittitle>Maps</unittitle></did></c01></dsc><odd><head>Note</head><p>Late</p></odd></archdesc></ead>`

const edmGraph = `<rdf:RDF><edm:Agent rdf:about="a"><skos:prefLabel xml:lang="fr">Jean</skos:prefLabel><skos:prefLabel xml:lang="en">John</skos:prefLabel></edm:Agent>
<edm:ProvidedCHO rdf:about="1"><dc:title>A</dc:title><dc:creator rdf:resource="a"/></edm:ProvidedCHO>
<ore:Aggregation><edm:aggregatedCHO><edm:ProvidedCHO rdf:about="2"><dc:title>B</dc:title><edm:type>SOUND</edm:type></edm:ProvidedCHO></edm:aggregatedCHO>
  <edm:isShownBy rdf:resource="https://t.test/play"/><edm:object rdf:resource="https://t.test/2.jpg"/></ore:Aggregation>
<ore:Aggregation><edm:aggregatedCHO rdf:resource="1"/><edm:isShownBy rdf:resource="https://t.test/1.jpg"/></ore:Aggregation></rdf:RDF>`

const manuscript = `<TEI><teiHeader><fileDesc><sourceDesc><listBibl><msDesc><msIdentifier><settlement>Lund</settlement><idno>MS 1</idno></msIdentifier>
<history><origin><origDate notBefore="1100" notAfter="1150"/></origin></history></msDesc></listBibl></sourceDesc></fileDesc></teiHeader>
<facsimile xml:base="scans/"><surface n="1r"><graphic url="1.tif"/><graphic url="thumb/1.jpg"/><graphic url="1.jpg"/></surface>
<surfaceGrp xml:base="https://t.test/iiif/"><surface xml:id="v"><graphic url="a%2Fb/full/max/0/default.jpg"/></surface></surfaceGrp><surface n="2r"/></facsimile>
<text><pb n="1v" facs="#v"/></text></TEI>`

func TestStandards(t *testing.T) {
	for text, want := range map[string]string{
		oaiReply: `
dc oai:t:1 global deleted
dc oai:t:2 global | dc:title A
mods oai:t:3 global | dc:title Book
xml oai:t:4 global | local:name C
Record 5, line 10: The server sent nothing that can be read for this record.`,
		findingAid: `
ead F1 container | dc:title Papers | dc:identifier F1 | dc:description Late
-ead F1/s container | dc:title Letters | dc:date undated 1901/1903
--ead F1/7 | dc:title 7 | deer:shelfmark 7 | dc:identifier 7 | image 7.jpg
--ead F1/c1.2 | dc:title 7 | deer:shelfmark 7 | dc:identifier 7 | deer:homepage https://t.test/7
-ead F1/c2 | dc:title Maps`,
		edmGraph: `
edm 1 | dc:title A | dc:creator John | image https://t.test/1.jpg
edm 2 | dc:title B | dc:type Sound | image https://t.test/2.jpg`,
		manuscript: `
tei Lund, MS 1 | dc:title MS 1 | dcterms:created 1100–1150 | deer:place Lund | deer:shelfmark MS 1`,
		`<listBibl><msDesc><msIdentifier><idno>1</idno></msIdentifier></msDesc><msDesc><msIdentifier><idno>2</idno></msIdentifier></msDesc></listBibl>`: `
tei 1 | dc:title 1 | deer:shelfmark 1
tei 2 | dc:title 2 | deer:shelfmark 2`,
		`<rdf:RDF><rdf:Description rdf:about="u"><dc:title>A</dc:title><dc:creator><rdf:Seq><rdf:li>B</rdf:li><rdf:li>C</rdf:li></rdf:Seq></dc:creator>
		<dcterms:isPartOf><rdf:Description><dc:title>D</dc:title></rdf:Description></dcterms:isPartOf></rdf:Description></rdf:RDF>`: `
dc u | dc:title A | dc:creator B | dc:creator C | dcterms:isPartOf D`,
		`<dublin_core><dcvalue element="title">A</dcvalue><dcvalue element="contributor" qualifier="author">B</dcvalue><dcvalue element="date" qualifier="issued">1999</dcvalue></dublin_core>`: `
dc  | dc:title A | dc:creator B | dcterms:issued 1999`,
		`<mods><titleInfo type="uniform"><title>U</title></titleInfo><titleInfo><nonSort>L'</nonSort><title>art</title><subTitle>essai</subTitle><partNumber>2</partNumber></titleInfo>
		<name><namePart type="given">Ann</namePart><namePart type="family">Lee</namePart></name><name><namePart>Bo</namePart><role><roleTerm>edt</roleTerm></role></name>
		<originInfo><dateCreated point="start">1400</dateCreated><dateCreated point="end">1450</dateCreated></originInfo><language><languageTerm>ger</languageTerm></language></mods>`: `
mods  | dc:title L'art. 2 | dcterms:alternative U | dcterms:alternative essai | dc:creator Lee, Ann | dc:contributor Bo | dcterms:created 1400–1450 | dc:language deu`,
		`<s:Envelope><s:Body><searchRetrieveResponse><records><record><recordData><![CDATA[<?xml version="1.0"?><dc><title>A</title></dc>]]></recordData></record></records></searchRetrieveResponse></s:Body></s:Envelope>`: `
dc  | dc:title A`,
	} {
		if got := outline(t, readText(text)); got != want {
			t.Errorf("got%s\nwant%s", got, want)
		}
	}
}

func TestFacsimile(t *testing.T) {
	var got []string
	for _, page := range readText(manuscript).records[0].Pages {
		got = append(got, page.Label)
		for _, view := range page.Views {
			got = append(got, string(view.Pictures[0].Kind), view.Pictures[0].Location)
		}
	}
	if want := "1r file scans/1.jpg 1v iiif https://t.test/iiif/a%2Fb 2r"; strings.Join(got, " ") != want {
		t.Errorf("got %v", got)
	}
}

func TestFindingAidCutShort(t *testing.T) {
	start, _, _ := strings.Cut(findingAid, "Maps")
	got := readText(start)
	if len(got.records) != 4 || len(got.faults) != 1 || got.faults[0].Place != (record.Place{Number: 5, Line: 4}) {
		t.Errorf("got %s", got)
	}
}

// Both files are longer than what is kept in memory of them.
func TestLongFindingAidAndGraph(t *testing.T) {
	const count = 1200
	padding := strings.Repeat(" ", 8000)
	var aid, graph strings.Builder
	for i := range count {
		fmt.Fprintf(&aid, `<c><did><unittitle>%d</unittitle></did><c><!--%s--><did><unittitle>part</unittitle></did></c></c>`, i, padding)
		fmt.Fprintf(&graph, `<ProvidedCHO about="%d"><creator resource="a"/></ProvidedCHO><!--%s--><Aggregation><aggregatedCHO resource="%[1]d"/></Aggregation>`, i, padding)
	}
	got := readText("<ead><archdesc><dsc><c>" + aid.String() + "</c></dsc></archdesc></ead>")
	if len(got.records) != 2+2*count || len(got.notices) > 0 {
		t.Fatalf("got %d records, %v", len(got.records), got.notices)
	}
	for i, r := range got.records[2:] {
		if r.Depth != 2+i%2 || r.Container != (i%2 == 0) || len(r.Fields) != 1 {
			t.Fatalf("component %d: %+v", i, r)
		}
	}
	got = readText(`<RDF><Agent about="a"><prefLabel>Ann</prefLabel></Agent>` + graph.String() + "</RDF>")
	for _, r := range got.records {
		if text := show(r.Fields); len(got.records) != count || !strings.Contains(text, "creator=Ann") || !strings.Contains(text, "aggregatedCHO="+r.ID) {
			t.Fatalf("one of %d: %s", len(got.records), text)
		}
	}
}
