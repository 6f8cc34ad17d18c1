package i18n_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/i18n"
)

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
}

func reported(detail i18n.Arg) string {
	return strings.TrimSuffix(strings.TrimPrefix(i18n.T("cause.unexpected", detail), "The system reported: "), ".")
}

func TestTextIsFilledInAsItIs(t *testing.T) {
	expect(t, reported(i18n.Str("Detail", `<a & "b"> {{.Detail}}`)), `<a & "b"> {{.Detail}}`)
}

func TestNumbersAndSizes(t *testing.T) {
	expect(t, reported(i18n.Int("Detail", 1234567)), "1,234,567")
	for size, want := range map[int64]string{0: "0 kB", 48_200: "48 kB", 3_240_000: "3.2 MB", 512_000_000: "512 MB", 1_500_000_000: "1.5 GB"} {
		expect(t, reported(i18n.Bytes("Detail", size)), want)
	}
}

func TestCountPicksTheForm(t *testing.T) {
	for n, want := range map[int]string{0: "0 quotations", 1: "1 quotation", 1200: "1,200 quotations"} {
		got, _, _ := strings.Cut(i18n.T("citation.export.count", i18n.Count(n)), ", ")
		expect(t, got, want)
	}
}

func TestAnUnknownIDComesBack(t *testing.T) {
	expect(t, i18n.T("no.such.message"), "no.such.message")
}

func TestAMessageSurvivesJSON(t *testing.T) {
	for _, message := range []i18n.Message{
		i18n.M("citation.export.count", i18n.Count(1)),
		i18n.M("cause.unexpected", i18n.Bytes("Detail", 3_240_000)),
		i18n.M("cause.unexpected", i18n.Str("Detail", "fol. 3v")),
	} {
		stored, err := json.Marshal(message)
		if err != nil {
			t.Fatal(err)
		}
		var read i18n.Message
		if err := json.Unmarshal(stored, &read); err != nil {
			t.Fatal(err)
		}
		expect(t, read.String(), message.String())
	}
}

func TestUse(t *testing.T) {
	t.Cleanup(func() { i18n.Use("en") })
	for code, shipped := range map[string]bool{"en": true, "en-GB": true, "en_US": true, "tlh": false, "not a language": false} {
		if got := i18n.Use(code); got != shipped || i18n.Current() != "en" {
			t.Errorf("Use(%q) = %t, and the language is %s", code, got, i18n.Current())
		}
	}
	languages := i18n.Languages()
	expect(t, languages[0].Code+" "+languages[0].Name, "en English")
	for _, language := range languages {
		if !i18n.Use(language.Code) || i18n.Current() != language.Code {
			t.Errorf("%s is listed but cannot be used", language.Code)
		}
	}
}

func TestTimeIsLocal(t *testing.T) {
	moment := time.Date(2026, time.March, 9, 14, 5, 0, 0, time.Local)
	expect(t, i18n.Time(moment.In(time.FixedZone("far", 13*3600+60))), "9 Mar 2026, 14:05")
}
