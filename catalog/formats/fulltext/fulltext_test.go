package fulltext

import (
	"fmt"
	"image"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/deerdesk/deerdesk/catalog/transcript/written"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	altoWords = `<alto><Description><MeasurementUnit>mm10</MeasurementUnit></Description>
<ReadingOrder><OrderedGroup><ElementRef REF="b"/><ElementRef REF="a"/></OrderedGroup></ReadingOrder>
<Layout><Page WIDTH="2000" HEIGHT="3000"><PrintSpace>
<TextBlock ID="a"><TextLine><String CONTENT="finis"/></TextLine></TextBlock>
<ComposedBlock ID="b"><TextBlock><TextLine HPOS="100" VPOS="100" WIDTH="900" HEIGHT="50">
<String CONTENT="porcus" HPOS="100" VPOS="100" WIDTH="300,0" HEIGHT="50"/><SP/><String CONTENT="grun" HPOS="800" VPOS="100" WIDTH="200" HEIGHT="50"/><HYP CONTENT="172"/>
</TextLine><TextLine><String CONTENT="nit"/></TextLine></TextBlock></ComposedBlock></PrintSpace></Page></Layout></alto>`
	altoChain = `<alto><Layout><Page><TextBlock ID="z"><TextLine><String CONTENT="two"/></TextLine></TextBlock>
<TextBlock ID="y" IDNEXT="z"><TextLine><Shape><Polygon POINTS="1,2 9,2 9,8"/></Shape><String CONTENT="only"/><String CONTENT="one"/></TextLine></TextBlock></Page></Layout></alto>`
	pageXML = `<pc:PcGts xmlns:pc="x"><pc:Page imageFilename="a.tif" imageWidth="100" imageHeight="200">
<ReadingOrder><OrderedGroup><RegionRefIndexed index="1" regionRef="r1"/><RegionRefIndexed index="0" regionRef="r2"/></OrderedGroup></ReadingOrder>
<TextRegion id="r1"><TextEquiv><Unicode>third
fourth</Unicode></TextEquiv></TextRegion>
<TextRegion id="r2"><TextLine><Coords points="0,0 90,0 90,10 0,10"/>
<Word><Coords><Point x="0" y="0"/><Point x="20" y="10"/></Coords><TextEquiv><Unicode>first</Unicode></TextEquiv></Word>
<TextEquiv index="2"><Unicode>worse</Unicode></TextEquiv><TextEquiv index="1"><Unicode>first second</Unicode></TextEquiv></TextLine>
<TextEquiv><Unicode>first second</Unicode></TextEquiv></TextRegion></pc:Page></pc:PcGts>`
	hOCR = `<?xml version="1.0"?><!DOCTYPE html><html><head><title/></head><body><div class="ocr_page" title="bbox 0 0 100 200">
<span class="ocr_header" title="bbox 0 0 90 10"><span class="ocrx_word" title="bbox 5 0 25 10; x_wconf 9">a&amp;b</span> <span class="ocrx_word">c</span></span></div></body></html>`
	teiBook = `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><title>No</title></teiHeader>
<facsimile><surface xml:id="s" ulx="0" uly="0" lrx="100" lry="200"><graphic url="f1r.jpg"/><zone xml:id="z" ulx="10" uly="20" lrx="90" lry="30"/></surface></facsimile>
<text><body><pb n="1r" facs="#s"/><p><lb facs="#z"/><choice> <abbr>dns</abbr> <expan>dominus</expan> </choice> <hi>g</hi>run
  <lb break="no"/>nit<note place="margin">nota</note><note>An editor's</note> <app><lem>hic</lem><rdg>ibi</rdg></app><cb/>alter
<pb n="1v"/><pb n="2r"/>finis</p></body></text></TEI>`
)

func parsed(t *testing.T, text string) Document {
	t.Helper()
	doc, err := Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func outline(doc Document) string {
	var pages []string
	for _, p := range doc.Pages {
		pages = append(pages, p.Label+":"+strings.ReplaceAll(p.String(), "\n", "/"))
	}
	return strings.Join(pages, "|")
}

func TestEachFormatGivesItsLinesAndPlaces(t *testing.T) {
	for _, c := range []struct {
		source, want string
		start, end   int
		box          image.Rectangle
	}{
		{altoWords, ":porcus grun-/nit//finis", 7, 12, image.Rect(800, 100, 1000, 150)},
		{altoChain, ":only one//two", 0, 8, image.Rect(1, 2, 9, 8)},
		{pageXML, ":first second//third/fourth", 0, 5, image.Rect(0, 0, 20, 10)},
		{hOCR, ":a&b c", 0, 3, image.Rect(5, 0, 25, 10)},
		{teiBook, "1r:dominus grun-/nit hic//alter//nota|1v:|2r:finis", 0, 13, image.Rect(10, 20, 90, 30)},
		{source: "one\r\ntwo\f\fthree\f", want: ":one/two|:|:three"},
		{source: "[fol. 3r]\nd[i]x[it] [2] eis [3v] ite\n[page: Board]\nend", want: "fol. 3r:d[i]x[it] [2] eis|3v:ite|Board:end"},
		{source: "<I>n principio", want: ":<I>n principio"},
	} {
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(c.source)
		for _, saved := range []string{c.source, "\ufeff" + c.source, wide} {
			doc := parsed(t, saved)
			if got, box := outline(doc), doc.Pages[0].BoxOf(0, c.start, c.end); got != c.want || box != c.box {
				t.Errorf("got %q at %v, want %q at %v", got, box, c.want, c.box)
			}
		}
	}
}

func TestWhatIsNoTranscriptionSaysWhy(t *testing.T) {
	for source, want := range map[string]string{
		altoWords[:400]: "line 6", `<?xml version="1.0"?><metadata/>`: "<metadata>", "%PDF-1.4": "not a text file", "<html><p>Gone</p></html>": "web page",
	} {
		if _, err := Parse([]byte(source)); err == nil || !strings.Contains(i18n.Describe(err), want) {
			t.Errorf("%.20q gives %v, want %q", source, err, want)
		}
	}
}

func TestOnePageIsTakenFromABookOnlyByName(t *testing.T) {
	book := parsed(t, teiBook)
	if text, err := book.PageFor("x.jpg", "fol. 2r"); err != nil || text.String() != "finis" {
		t.Errorf("got %q, %v", text, err)
	}
	if _, err := book.PageFor("x.jpg", "9r"); err == nil {
		t.Error("a whole book went onto one page")
	}
	const verses = "[1]\na\n[2]\nb\n[3]\nc"
	if text, err := parsed(t, verses).PageFor("x.jpg", "9r"); err != nil || text.String() != verses {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	var pages []Page
	for i, label := range []string{"Upper board", "1r", "1v", "12"} {
		page := Page{Label: label, Image: fmt.Sprint(i, ".jpg"), Text: written.Plain("a < b & \"c\"\n\nשלום")}
		page.Size, page.Lines[0].Box = image.Pt(100, 200), image.Rect(1, 2, 30, 40)
		pages = append(pages, page)
	}
	if got := parsed(t, string(AsTEI("A & B", "id", pages))).Pages; !reflect.DeepEqual(got, pages) {
		t.Errorf("TEI gives %+v", got)
	}
	if got, want := outline(parsed(t, string(AsPlain(pages)))), outline(Document{Pages: pages}); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{altoWords, altoChain, pageXML, hOCR, teiBook, "[1r] a\f[1v] b"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		doc, _ := Parse(data)
		text := doc.Whole()
		for i, line := range text.Lines {
			if box := text.BoxOf(i, 0, len(line.Text)); line.Text == "" || strings.Contains(line.Text, "\n") || box != box.Canon() {
				t.Fatalf("line %+v at %v", line, box)
			}
		}
	})
}
