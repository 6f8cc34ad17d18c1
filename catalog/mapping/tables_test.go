package mapping_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/formats/jsonrecords"
	"github.com/deerdesk/deerdesk/catalog/formats/table"
	"github.com/deerdesk/deerdesk/catalog/formats/workbook"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func survey(tb testing.TB, source record.Source, err error) (*mapping.Survey, []record.Record) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
	var s mapping.Survey
	var records []record.Record
	s.Expect(source.Columns)
	for r, err := range source.Records {
		if err != nil && !errors.As(err, new(record.Notice)) && !errors.As(err, new(record.Fault)) {
			tb.Fatal(err)
		}
		if err == nil {
			s.Add(r)
			if records = append(records, r); len(records) == 2000 {
				break
			}
		}
	}
	return &s, records
}

func surveyShared(tb testing.TB, name string) (*mapping.Survey, []record.Record) {
	tb.Helper()
	data, err := os.ReadFile(testenv.Shared(tb, "data/metadata/"+name))
	if err != nil {
		tb.Fatal(err)
	}
	if strings.HasSuffix(name, ".xlsx") {
		source, err := workbook.Open(bytes.NewReader(data), record.Dialect{})
		return survey(tb, source, err)
	}
	var reader io.Reader = bytes.NewReader(data)
	if strings.HasSuffix(name, ".gz") {
		if reader, err = gzip.NewReader(reader); err != nil {
			tb.Fatal(err)
		}
	}
	source, err := table.Open(reader, record.Dialect{})
	return survey(tb, source, err)
}

// outline writes a mapping on one line: the identifier, then each rule with its fields and its options.
func outline(m mapping.Mapping) string {
	parts := []string{"#" + m.Identifier}
	for _, r := range m.Rules {
		part := r.To[strings.Index(r.To, ":")+1:] + "=" + strings.Join(r.From, "+")
		if r.Fallback {
			part = "else " + part
		}
		if r.As == mapping.AsDate {
			r.As = ""
		}
		for _, option := range [][2]string{{"/", r.Split}, {"@", r.Lang}, {"~", strings.Join(r.Range, "..")}, {" as ", string(r.As)}} {
			if option[1] != "" {
				part += option[0] + option[1]
			}
		}
		parts = append(parts, part)
	}
	return strings.ReplaceAll(strings.Join(parts, " ¦ "), "artwork - ", "")
}

func TestSuggestForRealTables(t *testing.T) {
	for name, want := range map[string]string{
		"amon-carter-media.xlsx":          "#ObjectRecordURL ¦ title=AccessionNo ¦ identifier=AccessionNo ¦ rights=ImageRightsStatement ¦ rights=Copyright ¦ attribution=CreditLine ¦ homepage=ObjectRecordURL ¦ image=Image/full size/URL",
		"npg-smithsonian-objects.xlsx":    "#ObjectNumber ¦ title=ObjectNumber ¦ date=Dated~DateBegin..DateEnd ¦ type=Classification ¦ medium=Medium ¦ extent=Dimensions ¦ identifier=ObjectNumber ¦ attribution=CreditLine",
		"crystal-bridges-objects.csv":     "#ObjectNumber ¦ title=ObjectNumber ¦ date=Dated~DateBegin..DateEnd ¦ type=Classification ¦ medium=Medium ¦ extent=Dimensions ¦ provenance=Provenance ¦ identifier=ObjectNumber ¦ attribution=CreditLine",
		"doremus-concerts-semicolon.csv":  "# ¦ title=Column 3 ¦ date=Column 4 as date-dmy",
		"inha-lenoir.csv":                 "#UNIQUE_KEY ¦ title=TITRE ¦ else title=DISPLAY_DENOMINATION ¦ creator=DISPLAY_PERSONNE_AUTEUR ¦ date=DISPLAY_DATE_EXE_TXT ¦ library=DISPLAY_LIEU_CONSERV ¦ type=DISPLAY_DENOMINATION ¦ medium=DISPLAY_MATIERE ¦ medium=DISPLAY_TECHNIQUE ¦ identifier=UNIQUE_KEY ¦ homepage=URL ¦ image=IMG_DIRECT_ACCESS",
		"inha-rothschild.csv":             "#UNIQUE_KEY ¦ title=TITRE ¦ else title=DISPLAY_DENOMINATION ¦ creator=DISPLAY_PERSONNE_AUTEUR ¦ date=DISPLAY_DATE_EXE_TXT ¦ library=DISPLAY_LIEU_CONSERV ¦ type=DISPLAY_DENOMINATION ¦ medium=DISPLAY_MATIERE ¦ medium=DISPLAY_TECHNIQUE ¦ identifier=UNIQUE_KEY ¦ homepage=URL ¦ image=IMG_DIRECT_ACCESS",
		"lsh-sweden-names-utf16-pipe.csv": "#KueId ¦ title=KueVorNameS+KueNameS ¦ type=KueTypS ¦ identifier=KueId",
		"moma-artworks-sample.csv":        "#AccessionNumber ¦ title=Title ¦ creator=Artist ¦ date=Date ¦ type=Classification ¦ medium=Medium ¦ extent=Dimensions ¦ identifier=AccessionNumber ¦ attribution=CreditLine ¦ homepage=URL ¦ image=ImageURL",
		"moma-directors.csv":              "# ¦ title=DisplayName",
		"npg-smithsonian-objects.csv":     "#ObjectNumber ¦ title=ObjectNumber ¦ date=Dated~DateBegin..DateEnd ¦ type=Classification ¦ medium=Medium ¦ extent=Dimensions ¦ identifier=ObjectNumber ¦ attribution=CreditLine",
		"tate-artists.csv":                "#id ¦ title=name ¦ date=dates ¦ identifier=id ¦ homepage=url",
		"tate-artworks.csv.gz":            "#accession_number ¦ title=title ¦ creator=artist ¦ date=date_text~year ¦ medium=medium ¦ extent=dimensions ¦ subject=subjects/| ¦ identifier=accession_number ¦ attribution=credit_line ¦ homepage=url",
		"walters-mena.csv":                "#ObjectNumber ¦ title=Title ¦ else title=ObjectName ¦ date=DateText~DateBeginYear..DateEndYear ¦ type=ObjectName/; ¦ type=Classification ¦ medium=Medium ¦ extent=Dimensions ¦ subject=Keywords ¦ spatial=GeographyTerm ¦ temporal=Period ¦ description=Description as html ¦ provenance=Provenance ¦ identifier=ObjectNumber ¦ isPartOf=CollectionName ¦ attribution=CreditLine ¦ homepage=ResourceURL ¦ image=Images/,",
	} {
		s, _ := surveyShared(t, "tables/"+name)
		if got := outline(parse(t, string(mapping.Suggest(s).Encode()))); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

func TestSuggestFindsTheExpectedTitles(t *testing.T) {
	facts, err := os.ReadFile(testenv.Shared(t, "data/metadata/EXPECTED.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(facts)) {
		name, want, ok := strings.Cut(strings.TrimSpace(line), "\tfirst_title\t")
		if ok && strings.HasPrefix(name, "tables/") {
			s, records := surveyShared(t, name)
			if got := compile(t, mapping.Suggest(s)).Apply(records[0]).Statements[0]; got.Property != property.Title || got.Value != want {
				t.Errorf("%s: %+v", name, got)
			}
		}
	}
}

func BenchmarkApply(b *testing.B) {
	s, records := surveyShared(b, "tables/tate-artworks.csv.gz")
	mapper, statements := compile(b, mapping.Suggest(s)), 0
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		statements += len(mapper.Apply(records[i%len(records)]).Statements)
	}
	b.ReportMetric(float64(statements)/float64(b.N), "statements/op")
}

func BenchmarkSuggest(b *testing.B) {
	s, _ := surveyShared(b, "tables/walters-mena.csv")
	for b.Loop() {
		mapping.Suggest(s)
	}
}

func TestSuggestForTrees(t *testing.T) {
	const want = "dc:title=Dusk ¦ dc:creator=Jo Long ¦ dc:date=c. 1765 ¦ dc:subject=sea ¦ dc:subject=ship ¦ dc:identifier=a1"
	const (
		inXML = `<object id="a%d"><titles><title>Dusk</title></titles><maker><name>Jo Long</name><born>1738</born></maker>` +
			`<dated>c. 1765</dated><tags><tag>sea</tag><tag>ship</tag></tags></object>`
		inJSON = `{"id": "a%d", "title": "Dusk", "maker": {"name": "Jo Long", "born": 1738}, "dated": "c. 1765", "tags": ["sea", "ship"]}`
	)
	fromXML, errXML := xmlrecords.Open(strings.NewReader(fmt.Sprintf("<export>"+inXML+inXML+"</export>", 1, 2)), record.Dialect{})
	fromJSON, errJSON := jsonrecords.Open(strings.NewReader(fmt.Sprintf("["+inJSON+","+inJSON+"]", 1, 2)), record.Dialect{})
	for _, source := range []record.Source{fromXML, fromJSON} {
		s, records := survey(t, source, errors.Join(errXML, errJSON))
		mapped := compile(t, mapping.Suggest(s)).Apply(records[0])
		if got, rest, _ := strings.Cut(show(mapped), " ¦ local:"); got != want || !strings.HasSuffix(rest, "born=1738") || strings.Contains(rest, "¦") || mapped.ID != "a1" {
			t.Errorf("%s: %s", source.Dialect.Format, show(mapped))
		}
	}
}
