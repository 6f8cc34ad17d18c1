package plaintext_test

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

func saved(t *testing.T, text, encoding string) []byte {
	t.Helper()
	codec, err := ianaindex.IANA.Encoding(encoding)
	if err != nil {
		t.Fatal(err)
	}
	data, err := codec.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(text, err)
	}
	return data
}

func stream(t *testing.T, data []byte, encoding string) (string, *plaintext.Reader) {
	t.Helper()
	reader, err := plaintext.NewReader(iotest.HalfReader(bytes.NewReader(data)), encoding)
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return string(text), reader
}

func TestGuessesTheCodePage(t *testing.T) {
	for text, encodings := range map[string]string{
		"Søren, Hélène, Muñoz, São Paulo, Città":    "windows-1252 macintosh ibm850",
		"Größe: 12 × 8 cm, Ölgemälde":               "windows-1252 ibm850",
		"Þórður Guðmundsson":                        "windows-1252",
		"Antonín Dvořák, České Budějovice, Žižkov":  "windows-1250 iso-8859-2 ibm852",
		"Łódź, Książka o Śląsku, Wyspiański":        "windows-1250 iso-8859-2",
		"Petőfi Sándor összes költeményei, Győr":    "windows-1250",
		"Topkapı Sarayı, İstanbul, Boğaziçi, şehir": "windows-1254",
		"Rīgas pils, Latviešu mākslas vēsture":      "windows-1257",
		"Псалтирь с толкованием, Москва":            "windows-1251 koi8-r ibm866",
		"Ευαγγέλιο της Μονής, Άγιον Όρος":           "windows-1253",
		"ספר תהלים עם פירוש, ירושלים":               "windows-1255",
		"كتاب المناظر لابن الهيثم، القاهرة":         "windows-1256",
		"源氏物語の写本、江戸時代、京都にて":                         "shift_jis euc-jp",
		"清明上河图，北宋张择端，故宫博物院":                         "gbk",
		"清明上河圖，北宋張擇端，故宮博物院":                         "big5",
		"훈민정음 해례본, 조선 시대, 국립중앙박물관":                  "euc-kr",
	} {
		for encoding := range strings.FieldsSeq(encodings) {
			want := "id,title\n1," + text + "\n"
			got, reader := stream(t, saved(t, want, encoding), "")
			if got != want || (reader.Doubt() == nil) != (encoding == "windows-1252") {
				t.Errorf("%s read as %s: %q, %v", encoding, reader.Encoding(), got, reader.Doubt())
			}
		}
	}
}

func TestGuessesWhenTheFirstAccentComesLate(t *testing.T) {
	want := strings.Repeat("plain text\n", 200_000) + "Псалтирь с толкованием"
	for _, given := range []string{"", "utf-8"} {
		if got, reader := stream(t, saved(t, want, "windows-1251"), given); got != want || reader.Encoding() != "windows-1251" {
			t.Errorf("given %q, read as %s", given, reader.Encoding())
		}
	}
}

func TestNamedEncodings(t *testing.T) {
	for _, name := range plaintext.Encodings() {
		if _, reader := stream(t, nil, name); reader.Encoding() != name {
			t.Errorf("%s is called %s", name, reader.Encoding())
		}
	}
	if got, _ := stream(t, []byte("caf\xe9"), "cp1251"); got != "cafй" {
		t.Errorf("the name does not outrank the guess: %q", got)
	}
	if _, err := plaintext.NewReader(strings.NewReader("a"), "klingon"); !i18n.Is(err, "tables.unknown_encoding") {
		t.Errorf("got %v", err)
	}
}

func TestReaderKeepsCharactersWholeAndPassesOnFailures(t *testing.T) {
	want := strings.Repeat("写本𝔄é", 50_000)
	for _, encoding := range []string{"utf-8", "utf-16"} {
		reader, _ := plaintext.NewReader(io.MultiReader(bytes.NewReader(saved(t, want, encoding)), iotest.ErrReader(io.ErrClosedPipe)), "")
		if got, err := io.ReadAll(reader); string(got) != want || !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: %d bytes, %v", encoding, len(got), err)
		}
	}
}

func TestReaderAgreesWithDecode(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		data := rapid.SliceOf(rapid.Byte()).Draw(r, "data")
		if got, _ := stream(t, data, ""); got != plaintext.Decode(data).Text {
			r.Fatalf("got %q", got)
		}
	})
}

func TestTidyTextIsNotCopied(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { plaintext.Lines("Köln, 1902–1981\nПсалтирь") }); n > 0 {
		t.Errorf("%v allocations", n)
	}
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.SampledFrom([]rune("ae é\u0301\u00A0\n\t\u212B写"))).Draw(t, "text")
		if got := plaintext.Line(text); got != norm.NFC.String(strings.Join(strings.Fields(text), " ")) {
			t.Fatalf("got %q", got)
		}
	})
}
