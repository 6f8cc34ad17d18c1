package fulltext

import (
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// MaxBytes is far above the transcription of a long book.
const MaxBytes = 128 << 20

// extensions go from the formats that place their text to those that do not.
var extensions = []string{".xml", ".alto", ".page", ".hocr", ".html", ".htm", ".xhtml", ".tei", ".txt", ".text"}

func rank(name string) int { return slices.Index(extensions, strings.ToLower(path.Ext(name))) }

// HasExtension reports whether a file is named as transcriptions are.
func HasExtension(name string) bool { return rank(name) >= 0 }

// CompareNames orders the transcriptions of one page, the likely best first.
func CompareNames(a, b string) int { return rank(a) - rank(b) }

var endings = regexp.MustCompile(`(\.(xml|alto|page|h?ocr|x?html?|tei|te?xt|gt|jpe?g|png|tiff?|ptif|jp2|j2k|jpx|webp|gif|bmp|svg|pdf)|[-_](alto|h?ocr|tei))+$`)

// Stem is what the names of an image and of its transcriptions share: "f1r" of "scans/F1r.jpg"
// and of "f1r.alto.xml".
func Stem(name string) string {
	name = strings.ToLower(plaintext.Line(name[strings.LastIndexAny(name, `/\`)+1:]))
	return endings.ReplaceAllString(name, "")
}

// ReadFile gives the bytes of an ordinary file of at most MaxBytes.
func ReadFile(name string) ([]byte, error) {
	switch info, err := os.Stat(name); {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, i18n.Err("transcript.not_text")
	case info.Size() > MaxBytes:
		return nil, i18n.Err("import.too_large", i18n.Bytes("Limit", MaxBytes))
	}
	return os.ReadFile(name)
}
