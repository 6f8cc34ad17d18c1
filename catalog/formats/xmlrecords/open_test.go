package xmlrecords_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func TestGuessesTheRecords(t *testing.T) {
	for _, c := range []struct{ text, path, want string }{
		{`<e><head><by>me</by></head><o id="1"><t xml:lang="da">A</t><m role="r">B</m></o><o id="2"><t>C</t></o></e>`, "/e/o", "@id=1; t=A@da; m=B; m/@role=r | @id=2; t=C"},
		{`<e><g n="1"><o><a>1</a><b>2</b></o><o><a>3</a><b>4</b></o><o><a>5</a><b>6</b></o></g><g><o><a>7</a></o></g></e>`, "/e/g/o", "a=1; b=2 | a=3; b=4 | a=5; b=6 | a=7"},
		{`<e><o><t>A</t><d><h>1</h><w>2</w></d></o></e>`, "/e/o", "t=A; d/h=1; d/w=2"},
		{`<e><o><t>A</t><m><n>1</n><r>2</r></m><m><n>3</n><r>4</r></m></o><o><t>B</t><m><n>5</n><r>6</r></m></o></e>`, "/e/o", "t=A; m/n=1; m/r=2; m/n=3; m/r=4 | t=B; m/n=5; m/r=6"},
		{`<o><t>A</t><k>1</k><k>2</k></o>`, "/o", "t=A; k=1; k=2"},
		{`<o><t>A</t></o><?xml version="1.0"?><o><t>B</t></o>`, "/o", "t=A | t=B"},
		{`<e><r a="1" b="2"/><r a="3" b="4"/></e>`, "/e/r", "@a=1; @b=2 | @a=3; @b=4"},
		{`<e><n>A</n><n>B</n></e>`, "/e/n", ".=A | .=B"},
		{`<e><o><t>A</t><o><t>part</t></o></o><o><t>B</t></o></e>`, "/e/o", "t=A; o/t=part | t=B"},
		{`<e><row><field name="Height (cm)">1</field><field name="b" value="2"/></row><row><field name="b">3</field></row></e>`, "/e/row", "Height (cm)=1; b=2 | b=3"},
		{`<FMPXMLRESULT><METADATA><FIELD NAME="Inv. no"/><FIELD NAME="Tags"/></METADATA><RESULTSET><ROW><COL><DATA>7</DATA></COL><COL><DATA>a</DATA><DATA>b</DATA></COL></ROW></RESULTSET></FMPXMLRESULT>`,
			"/FMPXMLRESULT/RESULTSET/ROW", "Inv. no=7; Tags=a; Tags=b"},
		{`<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table><Row><Cell><Data>Stock</Data></Cell></Row>
			<Row><Cell><Data>No</Data></Cell><Cell><Data>Title</Data></Cell><Cell><Data>Made</Data></Cell></Row><Row/>
			<Row><Cell><Data ss:Type="Number">1</Data></Cell><Cell ss:Index="3"><Data ss:Type="DateTime">1901-02-03T00:00:00.000</Data></Cell></Row></Table></Worksheet></Workbook>`,
			"/Workbook/Worksheet/Table/Row", "No=1; Made=1901-02-03"},
		{`<e><about><dc:title>Export</dc:title></about><o><t>A</t><n>1</n></o><o><t>B</t><n>2</n></o></e>`, "/e/o", "t=A; n=1 | t=B; n=2"},
		{`<rss><channel><title>News</title><item><title>A</title><link>l</link><dc:creator>B</dc:creator></item><item><title>C</title></item></channel></rss>`, "/rss/channel/item", "title=A; link=l; creator=B | title=C"},
	} {
		got := readText(c.text)
		if got.dialect.Records != c.path || got.String() != c.want || got.dialect.Format != record.XML {
			t.Errorf("%s\ngot %+v: %s", c.text, got.dialect, got)
		}
		for _, r := range got.records {
			checkRereading(t, r)
		}
		if again := read(strings.NewReader(c.text), got.dialect); again.String() != c.want {
			t.Errorf("%s\nwith its dialect: %s", c.text, again)
		}
	}
}

func TestGivenPath(t *testing.T) {
	const text = `<e><o><m><n>1</n></m></o><x><m><n>2</n></m></x></e>`
	for path, want := range map[string]string{
		"//m": "n=1 | n=2", "m": "n=1 | n=2", "/e/o/m": "n=1", "/e/*/p:m/": "n=1 | n=2",
		"/m": "It has no records at /m.", "//m[1]": "“//m[1]” is not a path to records. Write it as /export/object or //object.",
	} {
		if got := read(strings.NewReader(text), record.Dialect{Records: path}); got.String() != want {
			t.Errorf("%s: got %s", path, got)
		}
	}
}

func TestRepairs(t *testing.T) {
	const second = "<o><t>B</t></o></e>"
	for text, want := range map[string]string{
		"Warning: slow<br>\n<?xml version='1.1'?><e><o><t>A</t></o>" + second:                       "t=A | t=B",
		"<e><o><t a=b>R&D &ouml; &#150; &#1; &notes; 1 < 2 <a@b.test></t></o>" + second:             "t=R&D ö – &notes; 1 < 2 <a@b.test>; t/@a=b | t=B",
		"<e><o><t>A</T><u>x</v><w>y</w></o>" + second:                                               "t=A; u=x; w=y! | t=B",
		"<e><o><t>A<w>x</w></o>" + second:                                                           "t=A; w=x! | t=B",
		"<e><o><t>A<br>b</t></o>" + second:                                                          "t=A\nb! | t=B",
		"<e><o><t>0</t></o><o><t>A</t>" + second:                                                    "t=0 | t=A! | t=B",
		"<e><o><t>A</t>" + second:                                                                   "t=A! | t=B",
		"<e><o><t>A</t></x></o>" + second:                                                           "t=A! | t=B",
		`<e><o><t a="b>A</t></o>` + second:                                                          "t=A; t/@a=b! | t=B",
		"<e><o><t>A</t</o>" + second:                                                                "t=A | t=B",
		"<e><o><t><![CDATA[<p>A</p><p>b &amp; c</p>]]></t></o>" + second:                            "t=A\nb & c | t=B",
		"<e>\r<o><t>A</t></o>\r\n<o><t>B</t></o>\n<o>\n<t>C":                                        "t=A | t=B | fault 3 at 4",
		"<e><o><t>A</t></o><o><t>cu\n<?xml version='1.0'?><e>" + second:                             "t=A | t=B | fault 2 at 1",
		"<l><dc><title>A</title>\n<dc><title>B</title></dc></l>":                                    "title=A! | title=B",
		"<l><r><dc:Title>A<dc:creator>x</dc:creator></r></l>":                                       "title=A; creator=x!",
		`<!DOCTYPE e [<!ENTITY m "Mu"><!ENTITY s SYSTEM "s.txt">]><e><o><t>&m;&s;</t></o>` + second: "t=Mu&s; | t=B",
	} {
		if got := readText(text); got.String() != want {
			t.Errorf("%s\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestFilesWithoutRecords(t *testing.T) {
	for text, id := range map[string]string{
		" ": "formats.empty", "a,b": "formats.not_xml", "<html><p>Sign in": "formats.xml_web_page", strings.Repeat("<a><b>", 300): "xml.too_deep",
		`<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><s:Fault><faultstring>Busy</faultstring></s:Fault></s:Body></s:Envelope>`: "xml.complaint",
		`<searchRetrieveResponse><numberOfRecords>9</numberOfRecords></searchRetrieveResponse>`:                                                            "xml.only_count",
	} {
		if got := readText(text); !i18n.Is(got.err, id) {
			t.Errorf("%.40s: got %v, want %s", text, got, id)
		}
	}
}

func TestFailureOfTheReaderKeepsTheRecordsBeforeIt(t *testing.T) {
	broken := errors.New("unplugged")
	got := read(io.MultiReader(strings.NewReader("<e>"+strings.Repeat("<o><t>A</t></o>", 9000)), iotest.ErrReader(broken)), record.Dialect{})
	if len(got.records) < 4000 || !errors.Is(got.err, broken) {
		t.Errorf("got %d records, %v", len(got.records), got.err)
	}
}

func TestSelect(t *testing.T) {
	r := readText(`<r xmlns:d="http://purl.org/dc/elements/1.1" xmlns:e="http://www.europeana.eu/schemas/ese/" xml:lang="da">
		<d:title>A</d:title><d:type k="1">vase</d:type><e:type k="2">IMAGE</e:type></r>`).records[0]
	var group sync.WaitGroup
	for expression, want := range map[string]string{
		"type": "type=vase@da; type=IMAGE@da", "dc:type": "type=vase@da", "//ese:type[1]/@k": "type/@k=2", "any:title": "title=A@da",
		"ese:*": "type=IMAGE@da", "type ! concat(@k, '!', .)": "type=1!vase@da; type=2!IMAGE@da", "title = 'B'": "", "nothing": "",
		"title[": "error", "two words": "error", "": "error", "title)": "error", "nosuch(1)": "error", "title, type": "error",
		"count(1)": "error", "'a'/b": "error", "matches(., '(')": "error", "title[lang('DA')]": "title=A@da",
		"string-join(type, '+') ! .": "error", "type[matches(., '^v')] ! upper-case(replace(., 'se', 't'))": "type=VAT@da",
	} {
		for range 4 {
			group.Go(func() {
				fields, err := r.Tree.Select(expression)
				if got := show(fields); got != want && (want != "error" || err == nil) || want != "error" && err != nil {
					t.Errorf("%s: got %s, %v", expression, got, err)
				}
			})
		}
	}
	group.Wait()
}

func TestWhatIsWrittenIsRead(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(rapid.StringMatching(`[a-cé<>&"'\]#ก]{1,8}`), 2, 6).Draw(t, "values")
		end := rapid.SampledFrom([]string{"\n", "\r\n", "\r"}).Draw(t, "end")
		var file bytes.Buffer
		file.WriteString("<e>")
		for _, value := range values {
			file.WriteString(end + "<o><t>")
			_ = xml.EscapeText(&file, []byte("x"+value)) // a buffer does not fail
			file.WriteString("</t></o>")
		}
		got := read(iotest.OneByteReader(strings.NewReader(file.String()+"</e>")), record.Dialect{})
		for i, value := range values {
			if r := got.records[i]; !strings.Contains(value, "</") && r.Fields[0].Value != "x"+value || r.Place != (record.Place{Number: i + 1, Line: i + 2}) {
				t.Fatalf("got %v at %v", r.Fields, r.Place)
			}
		}
	})
}

func FuzzOpen(f *testing.F) {
	for _, sample := range []string{oaiReply, findingAid, edmGraph, manuscript, `<e><o a="1"><field name="x">&amp;</field></o><o/></e>`} {
		f.Add(sample)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, r := range readText(text).records {
			if r.Deleted {
				continue
			}
			if again, err := xmlrecords.Reread(r.Format, r.Body); err != nil || !slices.Equal(again.Fields, r.Fields) {
				t.Errorf("%q: got %v, %v; want %v", r.Body, again.Fields, err, r.Fields)
			}
		}
	})
}

func BenchmarkOpen(b *testing.B) {
	for _, name := range []string{"oai/nsdl-listrecords.xml", "records/lido-rostock-museum.xml"} {
		data := bytes.Repeat(shared(b, name), 20)
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				source, err := xmlrecords.Open(bytes.NewReader(data), record.Dialect{})
				if err != nil {
					b.Fatal(err)
				}
				for _, err := range source.Records {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
		})
	}
}
