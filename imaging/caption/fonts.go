package caption

import (
	"bytes"
	"fmt"
	"io"
	"log"
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/text/unicode/norm"
)

const goFamily = "Go"

// fontSet is a built-in font with the system's fonts behind it. Faces cache as they are used, so
// only the holder of the lock may shape or draw.
type fontSet struct {
	sync.Mutex
	*fontscan.FontMap
	builtIn *font.Face
	shaper  shaping.HarfbuzzShaper // keeps the fonts' tables, which are slow to prepare
}

var loadFonts = sync.OnceValues(func() (*fontSet, error) { return newFontSet(goregular.TTF, goFamily) })

func newFontSet(ttf []byte, family string) (*fontSet, error) {
	builtIn, err := font.ParseTTF(bytes.NewReader(ttf))
	if err != nil {
		return nil, fmt.Errorf("read the built-in font: %w", err)
	}
	fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	_ = fonts.UseSystemFonts("") // without them, the built-in font still sets Latin, Greek and Cyrillic
	description := builtIn.Describe()
	description.Family = family
	fonts.AddFace(builtIn, fontscan.Location{File: family}, description)
	const fontsKept = 16
	set := &fontSet{FontMap: fonts, builtIn: builtIn}
	set.shaper.SetFontCacheSize(fontsKept)
	return set, nil
}

// chooseFor passes over the Go font where it has only some letters of a word, as in
// polytonic Greek or transliterated Arabic, since a word in two fonts looks broken.
func (f *fontSet) chooseFor(text string) {
	families := []string{goFamily, "Noto Sans", fontscan.SansSerif}
	if strings.ContainsFunc(norm.NFC.String(text), f.lacksEuropean) {
		families = families[1:]
	}
	f.SetQuery(fontscan.Query{Families: families})
}

func (f *fontSet) lacksEuropean(r rune) bool {
	_, has := f.builtIn.NominalGlyph(r)
	isAccent := r >= '\u0300' && r <= '\u036f'
	return !has && (isAccent || unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic))
}
