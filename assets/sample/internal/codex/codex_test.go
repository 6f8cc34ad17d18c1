package codex

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/deerdesk/deerdesk/assets/sample/internal/script"
)

func TestEveryLetterHasAGlyph(t *testing.T) {
	for _, ch := range chapters {
		for _, r := range ch.rubric + ch.numeral + ch.text {
			if r != '\n' && !script.Knows(r) {
				t.Errorf("%s: no glyph for %q", ch.title, r)
			}
		}
	}
}

func TestChaptersFillTheirPagesInAnEvenHand(t *testing.T) {
	for _, ch := range chapters {
		pages, spread := ch.compose()
		last := pages[len(pages)-1]
		if row := last[len(last)-1].row; row < linesPerPage-2 || spread < 0.95 {
			t.Errorf("%s ends on row %d with a spread of %.2f", ch.title, row, spread)
		}
	}
}

func lettersOf(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }), "")
}

func TestTextRunsOnOnlyInTheOrderOfTheDescription(t *testing.T) {
	read := func(folios ...int) string {
		var text strings.Builder
		for _, folio := range folios {
			for _, page := range Pages()[2*folio-2 : 2*folio] {
				for _, l := range page.content().lines {
					text.WriteString(lettersOf(l.text))
				}
			}
		}
		return text.String()
	}
	var whole string
	for _, ch := range chapters {
		whole += lettersOf(ch.text[1:])
	}
	if read(1, 2, 3, 4, 6, 5, 8, 7) != whole {
		t.Error("the leaves put right do not give the text")
	}
	if read(1, 2, 3, 4, 5, 6, 7, 8) == whole {
		t.Error("the leaves as bound give the text")
	}
}

func TestMarksBetrayTheMisbinding(t *testing.T) {
	var signatures []string
	rectos := map[string]string{}
	pages := Pages()
	for recto := 0; recto < len(pages); recto += 2 {
		signatures = append(signatures, pages[recto].signature())
		rectos[pages[recto].Label()] = pages[recto].content().lines[0].text
	}
	if want := []string{"a.i.", "a.ii.", "a.iii.", "a.iiii.", "b.ii.", "b.i.", "b.iiii.", "b.iii."}; !slices.Equal(signatures, want) {
		t.Errorf("signatures %v, want %v", signatures, want)
	}
	for folio, next := range map[int]string{4: "6r", 6: "5r", 5: "8r", 8: "7r"} {
		if words := pages[2*folio-1].catchword(); words == "" || !strings.HasPrefix(rectos[next], words) {
			t.Errorf("the catchword %q of %dv does not lead to %s", words, folio, next)
		}
	}
}

func TestAPageIsDrawnTheSameEveryTime(t *testing.T) {
	page := Pages()[3]
	if first, second := page.Draw(), page.Draw(); !bytes.Equal(first.Pix, second.Pix) {
		t.Errorf("two drawings of %s differ", page.Label())
	}
}
