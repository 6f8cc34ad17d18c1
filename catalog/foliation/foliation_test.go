package foliation

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestKey(t *testing.T) {
	for label, want := range map[string]string{
		"2r": "2r", "fol. 017v": "17v", "f.3 verso": "3v", "Bl. 12bis r": "12bisr", "Page 55": "55", "(0001)": "1",
		"xii": "xii", "Iv": "i-v", "iv": "iv", "fol. ii r": "ii-r", "iiv": "ii-v", "Upper board": "Upper-board",
		"X.010r_VIS": "X.010r_VIS", "a|b/c?": "a-b-c", "-": "", " ": "", "NP": "", "civil": "civil", "表紙": "表紙",
		"[79]v": "79v", "fol. 012 ra": "12ra", "12 V b": "12vb",
	} {
		if got := Key(label); got != want {
			t.Errorf("Key(%q) = %q, want %q", label, got, want)
		}
	}
}

func TestFind(t *testing.T) {
	labels := []string{"Upper board", "Ir", "Iv", "xii", "fol. 17r", "fol. 17v", "MS. 350 fol. 141v 92:19", "f. 033v - 034", "-"}
	for typed, want := range map[string]int{
		"17v": 5, "fol. 17v": 5, "F17V": 5, "17": 4, "xii": 3, "XII": 3, "i": 1, "iv": 2, "141v": 6, "33v": 7, "upper": 0, "#9": 8,
		"18v": -1, "7v": -1, "": -1, "#10": -1, "5": -1,
	} {
		got, ok := Find(labels, typed)
		if !ok {
			got = -1
		}
		if got != want {
			t.Errorf("Find(%q) = %d, want %d", typed, got, want)
		}
	}
	if got, ok := Find([]string{"-", "-", "-"}, "2"); !ok || got != 1 {
		t.Errorf("a number among unlabelled pages gave %d, %v", got, ok)
	}
}

func TestFromFileNames(t *testing.T) {
	for names, want := range map[string]string{
		"f02r.jpg f02v.jpg f10r.jpg":                                 "2r|2v|10r",
		"ms_000_cover.tif ms_iv.tif ms_001r.tif ms_001v.tif":         "cover|Iv|1r|1v",
		"a_12_recto.png a_12_verso.png a_12bis_r.png":                "12r|12v|12bisr",
		"001v-002r.jpg 002v-003r.jpg":                                "1v-2r|2v-3r",
		"f9.jpg f10.jpg":                                             "1|2",
		"ms12v_001.jpg ms12v_002.jpg":                                "1|2",
		"128_2c1ea_default.jpg 129_eff3b_default.jpg scan_3_v2.jpeg": "1|2|3",
		"001a.jpg 001b.jpg 002a.jpg 002b.jpg":                        "1a|1b|2a|2b",
		"001.jpg 002.jpg 002a.jpg 003.jpg":                           "1|2|3|4",
		"f12ra.jpg f12rb.jpg f12va.jpg":                              "12ra|12rb|12va",
		"ms.012r ms.012v":                                            "12r|12v",
		"ms_iii.jpg ms_iv.jpg ms_1r.jpg ms_1v.jpg":                   "iii|iv|1r|1v",
	} {
		if got := strings.Join(FromFileNames(strings.Fields(names)), "|"); got != want {
			t.Errorf("%s: got %s, want %s", names, got, want)
		}
	}
}

func TestNaturalOrder(t *testing.T) {
	for _, want := range [][]string{
		strings.Fields("f2.jpg F9r.jpg f9v.jpg f10r.jpg f012r.jpg f012v.jpg f012bisr.jpg f012bisv.jpg f13r.jpg g1.jpg"),
		strings.Fields("ms_Ir.jpg ms_Iv.jpg ms_IIr.jpg ms_IIv.jpg ms_IVr.jpg ms_Vr.jpg ms_IXr.jpg"),
		strings.Fields("12.jpg 12bis.jpg 12ter.jpg 12quater.jpg 13.jpg"),
		{"x.jpg", "x (2).jpg", "x (10).jpg"},
	} {
		rapid.Check(t, func(t *rapid.T) {
			got := rapid.Permutation(want).Draw(t, "names")
			if slices.SortFunc(got, NaturalCompare); !slices.Equal(got, want) {
				t.Fatalf("sorted to %v", got)
			}
		})
	}
}

func TestAnyNamesGetOneOrderAndLabels(t *testing.T) {
	name := rapid.OneOf(rapid.String(), rapid.StringMatching(`(0|1|12|r|v|i|I|a|bis|İ|_| |\.){0,5}(\.jpg)?`))
	rapid.Check(t, func(t *rapid.T) {
		names := rapid.SliceOf(name).Draw(t, "names")
		shuffled := rapid.Permutation(names).Draw(t, "shuffled")
		slices.SortFunc(names, NaturalCompare)
		if slices.SortFunc(shuffled, NaturalCompare); !slices.Equal(names, shuffled) {
			t.Fatalf("sorted to %q and to %q", names, shuffled)
		}
		if labels := FromFileNames(names); len(labels) != len(names) {
			t.Fatalf("labelled %q", labels)
		}
	})
}

func TestLabelsOfWholeOpenings(t *testing.T) {
	for label, want := range map[string]bool{
		"33v–34r": true, "f. 033v - 034": true, "133v-34": true, "pp. 2–3": true, "Seiten 118/19": true,
		"3v-2": false, "3v": false, "pp. 2-7": false, "2-3": false,
	} {
		if got := Spans(label) || TwoPages(label); got != want {
			t.Errorf("%q: got %v", label, got)
		}
	}
}

func TestFindPrefersAFolioToAnyNumber(t *testing.T) {
	labels := []string{"MS 12 fol. 11v", "MS 12 fol. 12r", "13ra", "13rb"}
	for typed, want := range map[string]int{"12": 1, "13r": 2, "13": 2, "fol. 13 rb": 3} {
		if got, ok := Find(labels, typed); !ok || got != want {
			t.Errorf("Find(%q) = %d, %v", typed, got, ok)
		}
	}
}

func TestSeries(t *testing.T) {
	for want, series := range map[string]Series{
		"11v|12r|12v|12bisr|12bisv|15r": {First: "11v", Repeat: "12", Skip: "13 - 14"},
		"i|ii|iii|iv":                   {First: "i"},
		"Ir|Iv|IIr":                     {First: "Ir"},
		"i r|i v|ii r":                  {First: "ir"},
		"[7]|[7bis]|[7ter]|[8]":         {First: "7", Repeat: "7,7", Prefix: "[", Suffix: "]"},
		"1b|2a|2b":                      {First: "1b"},
	} {
		got, err := series.Labels(strings.Count(want, "|") + 1)
		if err != nil || strings.Join(got, "|") != want {
			t.Errorf("%+v: got %v, %v; want %s", series, got, err, want)
		}
	}
	for culprit, series := range map[string]Series{"cover": {First: "cover"}, "9-3": {First: "1", Skip: "9-3"}} {
		if _, err := series.Labels(1); err == nil || !strings.Contains(err.Error(), culprit) {
			t.Errorf("%+v: the error is %v", series, err)
		}
	}
}

func TestEveryLabelOfASeriesIsFoundAgain(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		numbers := rapid.StringMatching(`([1-9],){0,3}`)
		series := Series{
			First:  rapid.SampledFrom([]string{"1r", "3v", "1", "i", "Ir", "ii v", "1a"}).Draw(t, "first"),
			Skip:   numbers.Draw(t, "skip"),
			Repeat: numbers.Draw(t, "repeat"),
		}
		labels, err := series.Labels(24)
		if err != nil {
			t.Fatal(err)
		}
		for want, label := range labels {
			if got, ok := Find(labels, label); !ok || got != want {
				t.Fatalf("%q of %v is found at %d", label, labels, got)
			}
		}
	})
}

func TestAKeyIsItsOwnKey(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		folio := Folio{
			Number: rapid.IntRange(1, 399).Draw(t, "number"),
			Roman:  rapid.Bool().Draw(t, "roman"),
			Side:   rapid.SampledFrom([]Side{"", Recto, Verso}).Draw(t, "side"),
		}
		if got, ok := Parse(folio.String()); !ok || got != folio {
			t.Fatalf("%q reads as %+v", folio, got)
		}
	})
}
