package words

import (
	"cmp"
	"compress/gzip"
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"L’Église Saint-Rémi_2, o'er":        "l eglise saint remi 2 o er",
		"Cæſar Œuvre STRAẞE Søren Åbo":       "caesar oeuvre strasse soren abo",
		"Đorđe Þórður Łódź İzmir ışık":       "dorde thordur lodz izmir isik",
		"ﬁn ĳs oꝛatio ꝯtra ꝑ gruͤn":          "fin ijs oratio contra p grun",
		"Qurʾān ʿAlī Gorʹkiĭ Tiếng":          "quran ali gorkii tieng",
		"manu\u00adscript a\u200db c\u200bd": "manuscript ab c d",
		"Ὀδυσσεύς ᾨΔΗ ϲοφόϲ":                 "οδυσσευσ ωδη σοφοσ",
		"Ёлка бг҃ъ за́мок Толстой вѣра":      "елка бгъ замок толстои вера",
		"בְּרֵאשִׁ֖ית עַל־פְּנֵי שָׁלוֹם":    "בראשית על פני שלומ",
		`רמב״ם רמב"ם "ספר"`:                  "רמבמ רמבמ ספר",
		"أَحْمَد كـتـاب کتابی ﻻ ١٢٣ ۴۵":      "احمد كتاب كتابي لا 123 45",
		"ܟܬܵܒ݂ܵܐ":               "ܟܬܒܐ",
		"መጽሐፈ፡ሄኖክ።":             "መጽሐፈ ሄኖክ",
		"किताब कुतुब":           "किताब कुतुब",
		"น้ำดี":                 "น้ํ า ดี",
		"ＭＳ１２源氏ガイドｶﾞか\u3099ab":  "ms12 源 氏 が い ど が が ab",
		"한글 \u1112\u1161\u11ab": "한 글 한",
		"10½ in. Tate™ a\xffb":  "10 1 2 in tate a b",
	} {
		if got := strings.Join(Split(text), " "); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestOffsetsCoverAccents(t *testing.T) {
	got := slices.Collect(All("«Cafe\u0301» ﬁn源"))
	if want := []Word{{"cafe", 2, 8}, {"fin", 11, 15}, {"源", 15, 18}}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
	for word := range All("½ a") {
		if word.Text != "1" {
			t.Errorf("got %v", word)
		}
		break
	}
}

func TestFoldKeepsPunctuation(t *testing.T) {
	if got := Fold("L’Église,  (Ｎo．3) cathédr*"); got != "l’eglise,  (no.3) cathedr*" {
		t.Errorf("got %q", got)
	}
}

func TestEveryCharacterFoldsOneWay(t *testing.T) {
	for r := range rune(0x20000) {
		if !unicode.IsGraphic(r) {
			continue
		}
		text := "a" + string(r) + "b"
		want := Split(text)
		forms := []string{norm.NFD.String(text), norm.NFC.String(text), Fold(text), strings.Join(want, " ")}
		if r != '\u0345' { // the iota subscript is an accent whose capital is a letter
			forms = append(forms, strings.ToUpper(text), strings.ToLower(text))
		}
		for _, form := range forms {
			if got := Split(form); !slices.Equal(got, want) {
				t.Errorf("%U: %q gives %q, but %q gives %q", r, text, want, form, got)
			}
		}
	}
}

func TestAppendAgreesWithAll(t *testing.T) {
	letters := rapid.RuneFrom([]rune(" aZ9'\"½"), unicode.L, unicode.M, unicode.P, unicode.Hebrew, unicode.Katakana)
	rapid.Check(t, func(t *rapid.T) {
		text, want := rapid.StringOf(letters).Draw(t, "text"), []byte("kept ")
		for word := range All(text) {
			if !slices.Contains(Split(text[word.Start:word.End]), word.Text) {
				t.Fatalf("%v is not at its offsets", word)
			}
			if strings.ContainsFunc(word.Text, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M, unicode.N) }) {
				t.Fatalf("%q is no word", word.Text)
			}
			want = append(want, word.Text+" "...)
		}
		if got := Append([]byte("kept "), text); string(got) != string(want) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestSortKey(t *testing.T) {
	ordered := []string{"", "2 views", "10 views", "“Abbey”", "École", "[Edge]", "MS 0", "ms 9", "MS  9a", "MS 010", "MS 10.2", "MS 10.11", "MS A"}
	for i := range len(ordered) - 1 {
		if SortKey(ordered[i]) >= SortKey(ordered[i+1]) {
			t.Errorf("%q does not sort before %q", ordered[i], ordered[i+1])
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.Uint64().Draw(t, "a"), rapid.Uint64().Draw(t, "b")
		if got := cmp.Compare(SortKey(fmt.Sprintf("f%dr", a)), SortKey(fmt.Sprintf("F%03dr", b))); got != cmp.Compare(a, b) {
			t.Fatalf("compared as %d", got)
		}
	})
}

func tateTitles(tb testing.TB) (titles []string) {
	tb.Helper()
	file, err := os.Open(testenv.Shared(tb, "data/metadata/tables/tate-artworks.csv.gz"))
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		tb.Fatal(err)
	}
	rows, err := csv.NewReader(unpacked).ReadAll()
	if err != nil {
		tb.Fatal(err)
	}
	for _, row := range rows[1:] {
		titles = append(titles, row[slices.Index(rows[0], "title")])
	}
	return titles
}

func TestRealTitles(t *testing.T) {
	titles := tateTitles(t)
	for needle, want := range map[string]int{" castle ": 3698, " chateau ": 249, " cathedr": 625, " grand canal ": 114} {
		got := 0
		for _, title := range titles {
			if strings.Contains(string(Append([]byte(" "), title)), needle) {
				got++
			}
		}
		if got != want {
			t.Errorf("%q is in %d titles, want %d", needle, got, want)
		}
	}
}

func TestAppendDoesNotAllocate(t *testing.T) {
	buffer := make([]byte, 0, 100)
	if n := testing.AllocsPerRun(10, func() { buffer = Append(buffer[:0], "St Michael's Château, 1812") }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkAppend(b *testing.B) {
	text := strings.Join(tateTitles(b), "\n")
	b.SetBytes(int64(len(text)))
	var buffer []byte
	for b.Loop() {
		buffer = Append(buffer[:0], text)
	}
}
