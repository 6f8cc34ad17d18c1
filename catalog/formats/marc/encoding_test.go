package marc_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestEncodingsAreGuessed(t *testing.T) {
	for _, c := range []struct {
		flag                 byte
		bytes, want, warning string
	}{
		{' ', "Pre\u0301juge\u0301s", "Préjugés", ""},
		{' ', "Pr\xE2ejug\xE2es", "Préjugés", ""},
		{' ', "Dvo\xE9r\xE2ak", "Dvořák", ""},
		{' ', "Espa\xE4na", "España", ""},
		{' ', "K\xB2benhavn", "København", ""},
		{' ', "Vi\xF2\xE3et", "Việt", ""},
		{' ', "\xEBt\xECsar\xA7", "t͡sarʹ", ""},
		{' ', "\x88The \x89end &#x2013; &#x1F600;", "The end – 😀", ""},
		{' ', "\x1B)N\xCD\xC9\xD2 \x1B)!E\xE2e", "мир é", ""},
		{' ', "\x1B$$1!04!BX\x1B(B", "中文", ""},
		{' ', "a\x1B(Zq\x1B(Bb", "a\uFFFDb", "marc.lost_characters"},
		{' ', "Pr\xE9jug\xE9s", "Préjugés", "marc.other_encoding"},
		{' ', "M\xFCller f\xF6r K\xF8benhavn", "Müller för København", "marc.other_encoding"},
		{'a', "Pr\xE2ejug\xE2es", "Préjugés", "marc.other_encoding"},
		{'a', "Pr\xC2ejug\xC2es", "Préjugés", "marc.other_encoding"},
		{'a', "Bolln\xE4s", "Bollnäs", "marc.other_encoding"},
		{'a', "Łódź caf\xE9", "Łódź café", "marc.stray_bytes"},
		{'a', "$$1!04!BX(B &amp; $$1.50 (Bound)", "中文 & $1.50 (Bound)", "marc.lost_escapes"},
		{'a', "\u0098Der\u009C Prinz <<von>> ¤Homburg, ¬Das¬ Ende", "Der Prinz von Homburg, Das Ende", ""},
	} {
		records, _ := read(t, build(c.flag, "24510$a"+c.bytes), record.Dialect{})
		r := records[0]
		if got := values(t, r, "245$a"); got != c.want || (c.warning == "") != (len(r.Warnings) == 0) || c.warning != "" && !warned(r, c.warning) {
			t.Errorf("%q: %q with %v, want %q with %q", c.bytes, got, r.Warnings, c.want, c.warning)
		}
	}
}

func TestDanishCodesAndEscapes(t *testing.T) {
	records, _ := read(t, build(' ', "00100$a42$b870970", "70000$\xE51$aS@\xE5by @0131 post@abcd.dk @@"), record.Dialect{})
	if r := records[0]; r.Format != record.DanMARC2 || r.ID != "42" || values(t, r, "700$åa") != "1 Saaby ı post@abcd.dk @" {
		t.Errorf("%+v", r)
	}
}

func TestAChoiceOutranksTheGuessAndLastsInTheBody(t *testing.T) {
	data := build(' ', "24510$a\xCC\xE8\xF0")
	records, _ := read(t, data, record.Dialect{Format: record.UNIMARC, Encoding: "CP1251"})
	if r := records[0]; r.Format != record.UNIMARC || values(t, r, "245$a") != "Мир" {
		t.Errorf("%+v", r)
	}
	rereadAlike(t, records)
	for id, d := range map[string]record.Dialect{"marc.unknown_encoding": {Encoding: "utf-16"}, "marc.not_a_flavour": {Format: record.MODS}} {
		if _, err := marc.Open(bytes.NewReader(data), d); !i18n.Is(err, id) {
			t.Errorf("%+v: %v", d, err)
		}
	}
}

func TestAGuessHandedBackReadsAMixedFileAlike(t *testing.T) {
	data := slices.Concat(build(' ', "24510$aCaf\xE2e"), build(' ', "24510$aCaf\xE2e"), build('a', "2001 $aCafé"))
	records, _ := read(t, data, dialect(t, data))
	if r := records[2]; r.Format != record.UNIMARC || values(t, r, "200$a") != "Café" {
		t.Errorf("%+v", r)
	}
}
