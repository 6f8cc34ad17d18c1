package dating

import (
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func shown(r Range, ok bool) string {
	if !ok {
		return "none"
	}
	return r.String()
}

func TestWordings(t *testing.T) {
	list, err := os.ReadFile("testdata/wordings.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(list)) {
		want, texts, _ := strings.Cut(strings.TrimSpace(line), " <= ")
		for text := range strings.SplitSeq(texts, " | ") {
			if got := shown(Parse(text)); texts != "" && got != want {
				t.Errorf("%q is %s, want %s", text, got, want)
			}
		}
	}
}

func TestTheManualsTable(t *testing.T) {
	manual, err := os.ReadFile("../../docs/dates.md")
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for line := range strings.Lines(string(manual)) {
		if !strings.HasPrefix(line, "| `") {
			continue
		}
		cells := strings.Split(line, "|")
		for text := range strings.SplitSeq(strings.Trim(cells[1], " `"), "`, `") {
			checked++
			if got, want := shown(Parse(text)), strings.TrimSpace(cells[2]); got != want {
				t.Errorf("%q is %s, the manual says %s", text, got, want)
			}
		}
	}
	if checked == 0 {
		t.Error("the manual has no table")
	}
}

func TestEDTFIsShort(t *testing.T) {
	for text, want := range map[string]string{
		"c.1615": "1615~", "1816?": "1816?", "1816 (?)": "1816?", "c.1803–6": "1803~/1806~", "1830s": "183X", "15e siècle": "14XX",
		"before 1450": "../1449", "nach 1500": "1501/..", "May 1850": "1850-05", "3 May 1850": "1850-05-03",
		"500 BCE": "-0499", "100,000 BCE": "Y-99999", "1610-1620": "1610/1620", "[19--?]": "19XX?", "1 BC": "0000/0000",
	} {
		if r, _ := Parse(text); r.EDTF() != want {
			t.Errorf("%q is %s, want %s", text, r.EDTF(), want)
		}
	}
}

func TestEDTFParsesBack(t *testing.T) {
	year := rapid.OneOf(rapid.IntRange(-120, 2300), rapid.IntRange(-200_000, 20_000))
	rapid.Check(t, func(t *rapid.T) {
		first := year.Draw(t, "first")
		last := first + rapid.SampledFrom([]int{0, 1, 9, 10, 11, 19, 99, 109, 999}).Draw(t, "more")
		trim := rapid.OneOf(rapid.SampledFrom([]Day{0, 0, 31}), rapid.Map(rapid.IntRange(0, 180), func(n int) Day { return Day(n) }))
		r := Range{
			From:        rapid.SampledFrom([]Day{YearStart(first) + trim.Draw(t, "late"), Earliest}).Draw(t, "from"),
			To:          rapid.SampledFrom([]Day{YearEnd(last) - trim.Draw(t, "early"), Latest}).Draw(t, "to"),
			Approximate: rapid.Bool().Draw(t, "approximate"),
		}
		if r.From.open() && r.To.open() {
			r.Approximate = false // there is no date to bear the mark
		}
		if back, ok := Parse(r.EDTF()); !ok || back != r {
			t.Fatalf("%#v is %s, which is %#v", r, r.EDTF(), back)
		}
	})
}

func TestAnyRangeRunsForwardsAndParsesBack(t *testing.T) {
	piece := rapid.OneOf(rapid.StringMatching(`[0-9]{1,5}`), rapid.StringN(0, 2, -1), rapid.SampledFrom(strings.Split(
		"-|/|.| | |,|(|)|[|]|?|~|..|X|Y|c.|s.|xii|in.|²|BC|AH|BP|May|winter|before|after|or|late|half|decade|th|s|century|1850|02|29", "|")))
	rapid.Check(t, func(t *rapid.T) {
		for _, pieces := range rapid.SliceOfN(rapid.SliceOfN(piece, 1, 8), 100, 100).Draw(t, "texts") {
			text := strings.Join(pieces, "")
			r, ok := Parse(text)
			if back, _ := Parse(r.EDTF()); ok && (r.From > r.To || back != r) {
				t.Fatalf("%q is %#v, written %s", text, r, r.EDTF())
			}
		}
	})
}

func TestOrder(t *testing.T) {
	for want, column := range map[string][]string{
		"2024-02-01":              {"01/02/2024", "19/05/2016", "n.d."},
		"2024-01-02":              {"5/19/2016 10:30", "2016-05-19", "05/05/2016"},
		"2024-01-02 – 2024-02-01": {"19/05/2016", "05/19/2016"},
	} {
		if got := shown(ParseIn("01/02/2024", GuessOrder(column))); got != want {
			t.Errorf("beside %q the date is %s, want %s", column, got, want)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for _, text := range []string{"1850", "c.1803–6", "date not known", "1er quart du 16e siècle"} {
		b.Run(text, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Parse(text)
			}
		})
	}
}
