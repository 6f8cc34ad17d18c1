package marc_test

import (
	"bytes"
	"errors"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func book(id int) []byte {
	return build('a', "001"+strconv.Itoa(id), "1001 $aBrontë, Emily", "24510$aWuthering Heights :$ba novel", "500  $aCopy "+strconv.Itoa(id))
}

func swap(old, with string) func(string) string {
	return func(s string) string { return strings.Replace(s, old, with, 1) }
}

func TestDamageIsRepaired(t *testing.T) {
	clean, _ := read(t, book(2), record.Dialect{})
	for name, c := range map[string]struct {
		damage  func(string) string
		warning string
	}{
		"padding":             {func(s string) string { return "\uFEFF\r\n " + s + "\r\n\x00\x1A" }, ""},
		"unordered data":      {func(s string) string { return s[:24] + s[36:48] + s[24:36] + s[48:] }, ""},
		"no length":           {func(s string) string { return "     " + s[5:] }, "marc.length"},
		"too long":            {func(s string) string { return "00900" + s[5:] }, "marc.length"},
		"too short":           {func(s string) string { return "00100" + s[5:] }, "marc.length"},
		"no terminator":       {swap("\x1D", "\n"), "marc.length"},
		"short leader":        {swap(" 4500", " 450"), "marc.leader_size"},
		"counted in letters":  {swap("1000019", "1000018"), "marc.directory"},
		"edited in an editor": {swap("ë", "e\u0308"), "marc.directory"},
		"lost field end":      {swap("novel\x1E", "novel "), "marc.terminators"},
		"blank code":          {swap("\x1FaCopy", "\x1F Copy"), "marc.blank_code"},
	} {
		damaged := []byte(c.damage(string(book(2))))
		for at, data := range [][]byte{slices.Concat(damaged, book(1), book(3)), slices.Concat(book(1), damaged, book(3)), slices.Concat(book(1), book(3), damaged)} {
			records, faults := read(t, data, record.Dialect{})
			if len(records) != 3 || len(faults) > 0 || !marc.Is(data) {
				t.Fatalf("%s at %d: %d records, %v", name, at, len(records), faults)
			}
			r := records[at]
			for _, f := range clean[0].Fields[1:] {
				if !slices.Contains(r.Fields, f) {
					t.Errorf("%s: %v is not in %v", name, f, r.Fields)
				}
			}
			if (c.warning == "") != (len(r.Warnings) == 0) || c.warning != "" && !warned(r, c.warning) {
				t.Errorf("%s: %v", name, r.Warnings)
			}
			rereadAlike(t, records)
		}
	}
}

func TestARecordCutShortIsAFault(t *testing.T) {
	records, faults := read(t, slices.Concat(book(1), book(2)[:100], book(3), book(4)[:30]), record.Dialect{})
	if len(records) != 2 || records[1].Place.Number != 3 || len(faults) != 2 || faults[1].Place.Number != 4 ||
		!i18n.Is(faults[0].Cause, "marc.cut_short") || !i18n.Is(faults[1].Cause, "marc.cut_short") {
		t.Errorf("%d records, %v", len(records), faults)
	}
}

func TestARecordMayOutgrowItsLeader(t *testing.T) {
	lines := []string{"0011"}
	for i := range 11 {
		lines = append(lines, "500  $a"+strconv.Itoa(i)+strings.Repeat("x", 9500))
	}
	records, _ := read(t, slices.Concat(build('a', lines...), book(2)), record.Dialect{})
	if len(records) != 2 || len(records[0].Fields) != 13 {
		t.Errorf("%d records", len(records))
	}
}

func TestALongFileAndAFailingDisk(t *testing.T) {
	const count = 15_000 // more than the buffer holds
	failure := errors.New("unplugged")
	data := append(bytes.Repeat(book(1), count), book(2)[:50]...)
	source, err := marc.Open(io.MultiReader(bytes.NewReader(data), iotest.ErrReader(failure)), record.Dialect{})
	if err != nil {
		t.Fatal(err)
	}
	sound := 0
	for _, err = range source.Records {
		if err == nil {
			sound++
		}
	}
	if sound != count || !errors.Is(err, failure) {
		t.Errorf("%d records, then %v", sound, err)
	}
}

func TestIdentifiersAndDeletions(t *testing.T) {
	gone := build('a', "001 7 ", "003DLC")
	gone[5] = 'd'
	records, _ := read(t, slices.Concat(build('a', "0017", "003DLC"), build('a', "0017", "003OCoLC"), gone, build(' ', "00100$a9", "00400$rd")), record.Dialect{})
	var got []string
	for _, r := range records {
		got = append(got, r.ID+" "+strconv.FormatBool(r.Deleted && r.Fields == nil))
	}
	if want := []string{"7 false", "OCoLC-7 false", "7 true", "9 true"}; !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}

func damaged(t *rapid.T, data []byte, likely string) []byte {
	noise := rapid.SliceOfN(rapid.OneOf(rapid.Byte(), rapid.SampledFrom([]byte(likely))), 0, 6)
	for range rapid.IntRange(1, 4).Draw(t, "blows") {
		from := rapid.IntRange(0, len(data)).Draw(t, "from")
		with := noise.Draw(t, "noise")
		lost := rapid.SampledFrom([]int{0, 1, len(with), 20, len(data)}).Draw(t, "lost")
		data = slices.Concat(data[:from], with, data[min(from+lost, len(data)):])
	}
	return data
}

func TestDamageCostsOnlyItsRecord(t *testing.T) {
	clean, _ := read(t, slices.Concat(book(1), book(3)), record.Dialect{})
	rapid.Check(t, func(t *rapid.T) {
		records, _ := read(t, slices.Concat(book(1), damaged(t, book(2), "\x1B\x1D\x1E\x1F019 $(@"), book(3)), record.Dialect{})
		if !reflect.DeepEqual(records[0].Fields, clean[0].Fields) || !reflect.DeepEqual(records[len(records)-1].Fields, clean[1].Fields) {
			t.Fatalf("a neighbour suffered: %+v", records)
		}
		for _, r := range records {
			if again, err := marc.Reread(r.Format, r.Body); err != nil || !reflect.DeepEqual(again.Fields, r.Fields) {
				t.Fatalf("%q reads differently again: %v", r.Body, err)
			}
		}
	})
}
