package caption

import (
	"os"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/shaping"
)

func shaped(t *testing.T, text string) []shaping.Output {
	t.Helper()
	fonts, err := loadFonts()
	if err != nil {
		t.Fatal(err)
	}
	fonts.Lock()
	defer fonts.Unlock()
	fonts.chooseFor(text)
	lines := setLines(text, fonts, 16, 5000)
	if len(lines) != 1 {
		t.Fatalf("%q takes %d lines", text, len(lines))
	}
	return lines[0].runs
}

func TestMixedDirectionsStandInReadingOrder(t *testing.T) {
	// Each letter stands for a word: אבג are read from the right.
	for text, leftToRight := range map[string]string{
		"abcd א ב e":     "abcd ב א e",
		"abcd א 12 ב e":  "abcd ב 12 א e",
		"abcd א 1.5, ef": "abcd 1.5 א, ef",
		"א abcd":         "א abcd",
		"א ab 12 בג":     "גב ab 12 א",
	} {
		runes := []rune(" " + text) // the direction mark comes first
		var got strings.Builder
		for _, run := range shaped(t, text) {
			for _, glyph := range run.Glyphs {
				got.WriteRune(runes[glyph.ClusterIndex])
			}
		}
		if strings.TrimSpace(got.String()) != leftToRight {
			t.Errorf("%+q stands as %+q, want %+q", text, got.String(), leftToRight)
		}
	}
}

func TestSystemFontsFillTheGaps(t *testing.T) {
	fonts, err := loadFonts()
	if err != nil {
		t.Fatal(err)
	}
	if _, installed := fonts.FindSystemFont("Noto Sans Hebrew"); !installed && os.Getenv("CI") == "" {
		t.Skip("this test needs the Noto fonts")
	}
	for _, text := range []string{"كتاب الحيوان", "ספר תהלים", "Ἐν ἀρχῇ ἦν ὁ λόγος", "Kitāb al-Ḥayawān", "መጽሐፈ ሄኖክ"} {
		faces := map[*font.Face]bool{}
		for _, run := range shaped(t, text) {
			for _, glyph := range run.Glyphs {
				if glyph.GlyphID == 0 {
					t.Errorf("%q has a letter that no font draws", text)
				}
				if glyph.Width != 0 {
					faces[run.Face] = true
				}
			}
		}
		if len(faces) != 1 {
			t.Errorf("%q is set in %d fonts", text, len(faces))
		}
	}
}
