package marc_test

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func yazText(t *testing.T, from string, data []byte) string {
	command := exec.CommandContext(t.Context(), testenv.Program(t, "yaz-iconv"), "-f", from, "-t", "utf8")
	command.Stdin = bytes.NewReader(data)
	text, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return plaintext.Line(string(text))
}

type yazRecord struct {
	Fields []struct {
		Tag       string `xml:"tag,attr"`
		Text      string `xml:",chardata"`
		Subfields []struct {
			Code string `xml:"code,attr"`
			Text string `xml:",chardata"`
		} `xml:"subfield"`
	} `xml:",any"`
}

var unmarked = strings.NewReplacer("¤", "", "<<", "", ">>", "", "&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", `"`, "&apos;", "'")

func yazDump(t *testing.T, from string, data []byte) (records [][]record.Field) {
	file := filepath.Join(t.TempDir(), "records.mrc")
	if err := os.WriteFile(file, data, 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.CommandContext(t.Context(), testenv.Program(t, "yaz-marcdump"), "-f", from, "-t", "utf8", "-o", "marcxchange", file).Output()
	var collection struct {
		Records []yazRecord `xml:"record"`
	}
	if err != nil || xml.Unmarshal(out, &collection) != nil {
		t.Fatalf("yaz-marcdump: %v", err)
	}
	for _, r := range collection.Records {
		var flat []record.Field
		add := func(name, text string) {
			if text = plaintext.Line(unmarked.Replace(text)); text != "" {
				flat = append(flat, record.Field{Name: name, Value: text})
			}
		}
		for _, f := range r.Fields[1:] { // after the leader, which yaz rewrites
			add(f.Tag, f.Text)
			for _, s := range f.Subfields {
				add(f.Tag+"$"+s.Code, s.Text)
			}
		}
		records = append(records, flat)
	}
	return records
}

// yaz is told each record's encoding, and is not asked about those that it cannot repair.
func TestEveryFieldAgreesWithYaz(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/metadata/records"), "*.[mi][rs][co]"))
	byEncoding := map[string][]record.Record{}
	for _, file := range files {
		for _, r := range readAny(t, shared(t, "records/"+filepath.Base(file))) {
			if !warned(r, "marc.leader_size", "marc.lost_escapes") {
				encoding := dialect(t, r.Body).Encoding
				byEncoding[encoding] = append(byEncoding[encoding], r)
			}
		}
	}
	yazNames := map[string]string{"utf-8": "utf8", "marc-8": "marc8", "iso-5426": "iso5426", "danmarc2": "danmarc", "windows-1252": "cp1252"}
	compared := 0
	for encoding, ours := range byEncoding {
		var data []byte
		for _, r := range ours {
			data = slices.Concat(data, r.Body[:9], []byte(" "), r.Body[10:]) // or yaz would believe a false claim to be Unicode
		}
		for i, want := range yazDump(t, yazNames[encoding], data) {
			compared++
			got := ours[i].Fields[1:]
			for j := range max(len(got), len(want)) {
				if j >= min(len(got), len(want)) || got[j] != want[j] {
					t.Errorf("%s in %s: %q, yaz has %q", ours[i].ID, encoding, got[min(j, len(got)-1)], want[min(j, len(want)-1)])
					break
				}
			}
		}
	}
	if t.Log(compared, "records"); compared < 500 {
		t.Errorf("only %d records were compared", compared)
	}
}

func TestScriptsWrittenByYazComeBack(t *testing.T) {
	for to, texts := range map[string][]string{
		"marc8":   {"Łódź, Việt Nam, Ærø", "Анна Каренина, ђак", "Ελληνικη λογος", "תלמוד בבלי", "كتاب المعاني پ", "紅樓夢 ひらがな 한국", "H₂O x²", "t͡s"},
		"danmarc": {"Yazılım på N*E*R*D @ Łódź", "Saṃskr̥ta"},
	} {
		for _, text := range texts {
			command := exec.CommandContext(t.Context(), testenv.Program(t, "yaz-iconv"), "-f", "utf8", "-t", to)
			command.Stdin = strings.NewReader(text)
			if to == "marc8" && text[0] < 0xE0 { // yaz wants accents apart, but not those of Hangul or kana
				command.Stdin = strings.NewReader(norm.NFD.String(text))
			}
			raw, err := command.Output()
			if err != nil {
				t.Fatal(text, err)
			}
			records, _ := read(t, build(' ', "24510$a"+strings.ReplaceAll(string(raw), "$", "$$")), record.Dialect{Encoding: to})
			if got := values(t, records[0], "245$a"); got != text {
				t.Errorf("%s: %q from %q, want %q", to, got, raw, text)
			}
		}
	}
}
