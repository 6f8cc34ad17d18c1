package caption

import (
	"image/color"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"
	"pgregory.net/rapid"
)

func typesetter(t testing.TB) *Typesetter {
	t.Helper()
	setter, err := NewTypesetter(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	return setter
}

func TestAMarkLiesOnItsWordInEitherDirection(t *testing.T) {
	setter := typesetter(t)
	for _, c := range []struct {
		text, word string
		third      int // of the row, from the left
	}{
		{"aaa bbbb cccc", "aaa", 0}, {"q\ue681\u0303 bbbbb ccc", "ccc", 2},
		{"אאא בבבב גגגג", "אאא", 2}, {"אאאא 123 גגגג", "123", 1}, {"אאאא 1234 גגג", "גגג", 0},
	} {
		at := strings.Index(c.text, c.word)
		row := setter.Set(c.text, Setting{Em: 20, Width: 900, Marked: []Stretch{{at, at + len(c.word)}}})[0]
		img := row.Draw(color.Transparent, color.White)
		for third := range 3 {
			if marked := img.RGBAAt(row.Size.X*(2*third+1)/6, 0).A > 0; marked != (third == c.third) {
				t.Errorf("in %+q, third %d is marked: %v", c.text, third, marked)
			}
		}
	}
}

func TestALineFollowsARightToLeftPageUnlessItIsAllLatin(t *testing.T) {
	setter := typesetter(t)
	for text, want := range map[string]bool{"12": true, "א Bodleian": true, "Bodleian 12": false} {
		if got := setter.Set(text, Setting{Em: 14, Width: 300, AmongRightToLeft: true})[0].RightToLeft; got != want {
			t.Errorf("%+q runs from right to left: %v", text, got)
		}
	}
}

func TestAnyTextIsSetAndDrawn(t *testing.T) {
	setter := typesetter(t)
	letters := rapid.RuneFrom([]rune("ab 1.(\n\t\x00אבسب۱\u0303\u200c\u202e\u2067\u2029\uf158\ufffd"))
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(letters, 0, 40, -1).Draw(t, "text")
		rows := setter.Set(text, Setting{Em: 12, Width: rapid.IntRange(0, 200).Draw(t, "width"), Marked: []Stretch{{1, 9}}})
		if len(rows) == 0 {
			t.Fatal("no row")
		}
		for _, row := range rows {
			if row.Draw(color.Black, color.White).Rect.Empty() {
				t.Fatal("a row has no pixels")
			}
		}
	})
}

func BenchmarkSettingAndDrawingALine(b *testing.B) {
	setter := typesetter(b)
	for b.Loop() {
		for _, row := range setter.Set("adtertiam sola coniugationem \ua751tinere \uf158 circu\u0303do", Setting{Em: 15, Width: 400}) {
			row.Draw(color.Black, color.White)
		}
	}
}
