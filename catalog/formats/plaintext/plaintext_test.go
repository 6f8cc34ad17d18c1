package plaintext_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func TestDecodeFindsTheEncoding(t *testing.T) {
	const western = "Müller, Vue d'été près du château, Søren"
	for name, c := range map[string]struct {
		text     string
		saved    encoding.Encoding
		doubtful bool
	}{
		"UTF-8 with a mark":        {western, unicode.UTF8BOM, false},
		"UTF-16 with a mark":       {"写本", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), false},
		"UTF-16LE without":         {western, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), false},
		"UTF-16BE without":         {western, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), false},
		"UTF-32":                   {western, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), false},
		"Windows":                  {western + " “so” – l’an", charmap.Windows1252, false},
		"Macintosh":                {western, charmap.Macintosh, true},
		"MS-DOS":                   {western, charmap.CodePage850, true},
		"declared":                 {`<?xml version="1.0" encoding="windows-1251"?><a>Псалтирь</a>`, charmap.Windows1251, false},
		"declared Latin-1, is not": {`<?xml version="1.0" encoding="ISO-8859-1"?><a>Köln</a>`, unicode.UTF8, false},
		"declared UTF-8, is not":   {`<?xml version="1.0" encoding="UTF-8"?><a>Köln</a>`, charmap.Windows1252, false},
	} {
		data, err := c.saved.NewEncoder().Bytes([]byte(c.text))
		if err != nil {
			t.Fatal(name, err)
		}
		if got := plaintext.Decode(data); got.Text != c.text || (got.Doubt != nil) != c.doubtful {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func TestDecodeDoubtsAnotherScript(t *testing.T) {
	data, _ := charmap.Windows1251.NewEncoder().Bytes([]byte("title\nПсалтирь"))
	if plaintext.Decode(data).Doubt == nil {
		t.Error("unmarked Cyrillic is misread without a warning")
	}
}

func TestDecodeMendsStrayBytes(t *testing.T) {
	if got := plaintext.Decode([]byte("Köln\x00 Zürich caf\xe9\x1a")).Text; got != "Köln Zürich café" {
		t.Errorf("got %q", got)
	}
}

func TestDecodeDropsControlsWithoutHarm(t *testing.T) {
	if got := plaintext.Decode([]byte("\x1b[32mÃ\u0089cole dâ\u0080\u0099art\x1b[0m \u0098Le\u009c")).Text; got != "École d’art Le" {
		t.Errorf("got %q", got)
	}
}

func TestAnyBytesGiveCleanText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := plaintext.Decode(rapid.SliceOf(rapid.Byte()).Draw(t, "data")).Text
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\x00\x1a\uFEFF") {
			t.Fatalf("got %q", text)
		}
		if line := plaintext.Line(text); plaintext.Line(line) != line {
			t.Fatalf("tidying %q again changes it", line)
		}
	})
}

func TestFromHTML(t *testing.T) {
	for value, want := range map[string]string{
		"<p>One <b>b</b>old</p><p>Two<br/>three</p>":  "One bold\nTwo\nthree",
		"<span>a<script>alert(1)</script> b</span>":   "a b",
		"in princ<ipio> erat, 3 < 4":                  "in princ<ipio> erat, 3 < 4",
		"Smith &amp; Sons, https://a.test/?x&copy=1":  "Smith & Sons, https://a.test/?x&copy=1",
		"Ko\u0308ln \u0098Der\u009c  Dom":             "Köln Der Dom",
		`<a href="https://a.test">Link&nbsp;text</a>`: "Link text",
	} {
		if got := plaintext.FromHTML(value); got != want {
			t.Errorf("%s: got %q, want %q", value, got, want)
		}
	}
}

func TestPositionCountsCharacters(t *testing.T) {
	text := "a\r\nb\nää!"
	if line, column := plaintext.Position(text, strings.Index(text, "!")); line != 3 || column != 3 {
		t.Errorf("got %d:%d", line, column)
	}
}
