package xmlrecords_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func shared(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(testenv.Shared(tb, "data/metadata/"+name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func TestRealFiles(t *testing.T) {
	facts := map[string]map[string]string{}
	for line := range strings.Lines(string(shared(t, "EXPECTED.tsv"))) {
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if dir, file := filepath.Split(cells[0]); slices.Contains([]string{"records/", "oai/", "sru/"}, dir) && strings.HasSuffix(file, ".xml") && !strings.HasPrefix(file, "mets-") {
			if facts[cells[0]] == nil {
				facts[cells[0]] = map[string]string{}
			}
			facts[cells[0]][cells[1]] = cells[2]
		}
	}
	if len(facts) < 90 {
		t.Fatalf("only %d files", len(facts))
	}
	for name, want := range facts {
		t.Run(name, func(t *testing.T) {
			got := read(bytes.NewReader(shared(t, name)), record.Dialect{})
			checkCounts(t, name, got, want)
			if len(got.records) > 0 && !got.records[0].Deleted {
				checkTitle(t, got.records[0], plaintext.Line(want["first_title"]))
			}
			for _, r := range got.records[:min(len(got.records), 3)] {
				checkRereading(t, r)
			}
		})
	}
}

func checkCounts(t *testing.T, name string, got reading, want map[string]string) {
	t.Helper()
	if strings.Contains(name, "listidentifiers") {
		if !i18n.Is(got.err, "xml.list_identifiers") {
			t.Errorf("got %v", got.err)
		}
		return
	}
	if want["records"] == "0" || want["records"] == "" {
		if len(got.records) > 0 || got.err == nil && len(got.notices) != 1 {
			t.Errorf("no explanation: %v", got)
		}
		if code := want["error"] + want["diagnostic"]; got.err != nil && !strings.Contains(got.err.Error(), code) {
			t.Errorf("%v lacks %s", got.err, code)
		}
		return
	}
	counts := map[string]int{}
	for _, r := range got.records {
		counts["components"] += min(r.Depth, 1)
		counts["records"] += 1 - min(r.Depth, 1)
		counts["surfaces"] += len(r.Pages)
		if r.Deleted {
			counts["deleted"]++
		}
	}
	if want["surrogate_diagnostics"] != "" {
		counts["surrogate_diagnostics"] = len(got.faults)
		counts["records"] += len(got.faults)
	}
	if slices.ContainsFunc(got.notices, func(err error) bool { return i18n.Is(err, "xml.repeated") }) {
		counts["records"]++
	}
	for _, fact := range []string{"records", "components", "surfaces", "deleted", "surrogate_diagnostics"} {
		if want[fact] != "" && want[fact] != strconv.Itoa(counts[fact]) || got.err != nil {
			t.Errorf("%s: got %d, %v; want %s", fact, counts[fact], got.err, want[fact])
		}
	}
	more := slices.ContainsFunc(got.notices, func(err error) bool { return i18n.Is(err, "xml.more_pages") })
	if strings.HasPrefix(name, "oai/") && more != (want["resumption_token"] != "") {
		t.Errorf("more pages: %v", more)
	}
}

// checkTitle allows for a subtitle after the title, and for LIDO's preferred title before it.
func checkTitle(t *testing.T, r record.Record, want string) {
	t.Helper()
	want = strings.NewReplacer("¤", "", "\u0098", "", "\u009c", "").Replace(strings.TrimRight(want, " /:;."))
	if want == "" {
		return
	}
	if !r.Format.Standard() {
		if !slices.ContainsFunc(r.Fields, func(f record.Field) bool { return strings.HasPrefix(f.Value, want) }) {
			t.Errorf("no field has %q", want)
		}
		return
	}
	statements := mapped(t, r).Statements
	at := slices.IndexFunc(statements, func(s draft.Statement) bool {
		return property.Element(s.Property) == property.Title && strings.HasPrefix(s.Value, want)
	})
	if at < 0 || at > 0 && r.Format != record.LIDO {
		t.Errorf("got %v, want %q", statements[:min(len(statements), 2)], want)
	}
}

func checkRereading(t *testing.T, r record.Record) {
	t.Helper()
	if r.Deleted {
		return
	}
	again, err := xmlrecords.Reread(r.Format, r.Body)
	if err != nil || !slices.Equal(again.Fields, r.Fields) || !reflect.DeepEqual(again.Pages, r.Pages) {
		t.Errorf("record %d differs when read again: %v", r.Place.Number, err)
	}
	if slices.Contains([]record.Format{record.MARC21, record.UNIMARC, record.DanMARC2}, r.Format) {
		return
	}
	for _, f := range r.Fields {
		if found, err := r.Tree.Select(f.Name); !slices.Contains(found, f) {
			t.Fatalf("%v is not selected by its name: %v", f, err)
		}
	}
}

func TestXPathAgreesWithXmllint(t *testing.T) {
	xmllint := testenv.Program(t, "xmllint")
	r := read(bytes.NewReader(shared(t, "records/lido-finna.xml")), record.Dialect{}).records[0]
	for _, expression := range []string{
		"/lido/lidoRecID", "//term", "//term[2]", "(//term)[2]", "(//term)[last()]", "//workID[@type='isbn'][2]", "//workID[last()]",
		"//@type[. != '']", "//repositorySet[2]/following-sibling::*/workID", "//workID[. = '26054']/following::workID",
		"//recordID/preceding::term", "//term/ancestor::event/eventType/term", "//recordID | //lidoRecID | //term",
		"//event[eventType/term = 'design']//appellationValue", "//workID[starts-with(., '978') and not(position() = 1)]",
		"//repositorySet[count(workID) > 1]/workID[1]", "//appellationValue[contains(., 'ä')]/text()", "//workID/../workID",
		"//*[local-name() = 'term'][@lang]", "//workID[string-length(.) = 10]", "//workID[. > 30000]",
		"count(//*)", "count(//@*)", "sum(//recordID) div 2", "concat(//term, '/', //workID[2])", "substring(//titleSet/*, 2, 3)",
		"translate(//titleSet/*, 'äö', 'ao')", "substring-after(//lidoRecID, '-')", "string-length(//titleSet/*)", "name(//*[@pref]/..)",
		"normalize-space(//subjectConcept)", "round(7 div 2) * 2 - 7 mod 4", "boolean(//term)", "string(//term | //lidoRecID)",
		"concat(//workID[@type = 'issn'], //lidoRecID)", "//workID[@type = 'isbn'][last()]", "//recordID/preceding::term[2]", "//term/ancestor::*[3]//@type[. != '']",
		"//workID[3]/preceding-sibling::*[1] | //repositorySet[4]/preceding-sibling::*[2]/*", "//@pref/following::workID[1]", "//*[self::term][. != //term[1]]",
		"substring('12345', 1.5, 2.6)", "substring('12345', -1 div 0)", "- - 1 div 0", "floor(-1.5) + ceiling(0.2)", "count(/ | /*)",
		"true() = //term", "1 < 2 < 3", "not(//workID = 1) and //workID != 1", "substring-before('a-b', '-')", "count(//term/text()/../..)", "count(/*/*) * count(/*/*/*)",
	} {
		fields, err := r.Tree.Select(expression)
		var got []string
		for _, f := range fields {
			got = append(got, f.Value)
		}
		ask := func(question string) string {
			command := exec.CommandContext(t.Context(), xmllint, "--nonet", "--xpath", question, "-")
			command.Stdin = bytes.NewReader(r.Body)
			out, err := command.Output()
			if err != nil {
				t.Fatalf("%s: %v", question, err)
			}
			return plaintext.Line(string(out))
		}
		var want []string
		if strings.ContainsAny(expression[:1], "/(") {
			count, _ := strconv.Atoi(ask("count(" + expression + ")"))
			for i := range count {
				want = append(want, ask("string(("+expression+")["+strconv.Itoa(i+1)+"])"))
			}
		} else {
			want = []string{ask("string(" + expression + ")")}
		}
		if err != nil || len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v; want %q", expression, got, err, want)
		}
	}
}
