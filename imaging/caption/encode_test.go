package caption

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
)

// vips runs one of libvips's programs, and fails at any warning.
func vips(t *testing.T, program string, args ...string) []byte {
	t.Helper()
	var warnings bytes.Buffer
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	cmd.Stderr = &warnings
	out, err := cmd.Output()
	if err != nil || warnings.Len() > 0 {
		t.Fatalf("%s %q: %v\n%s", program, args, err, &warnings)
	}
	return out
}

func saved(t *testing.T, format imaging.Format, credit string) string {
	t.Helper()
	var file bytes.Buffer
	if err := Encode(&file, gradient(image.Rect(0, 0, 61, 47)), format, credit); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "detail."+strings.ToLower(string(format)))
	if err := os.WriteFile(path, file.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func pixels(t *testing.T, path string) []byte {
	t.Helper()
	vips(t, "vips", "rawsave", path, path+".raw")
	raw, err := os.ReadFile(path + ".raw")
	if err != nil || len(raw) < 61*47*3 {
		t.Fatalf("%d bytes of pixels: %v", len(raw), err)
	}
	return raw
}

func TestVipsFindsTheCreditAndTheSamePixels(t *testing.T) {
	const awkward = "© <Bibliothèque> & \"ספרייה\"\n]]>"
	credits := map[string]string{
		awkward:                     awkward,
		strings.Repeat("&", 40_000): strings.Repeat("&", maxCreditBytes) + "…",
	}
	for _, format := range []imaging.Format{imaging.JPEG, imaging.PNG, imaging.TIFF} {
		plain := pixels(t, saved(t, format, ""))
		for credit, want := range credits {
			path := saved(t, format, credit)
			packet, err := base64.StdEncoding.DecodeString(string(vips(t, "vipsheader", "-f", "xmp-data", path)))
			if err != nil {
				t.Fatal(err)
			}
			var xmp struct {
				Rights string `xml:"RDF>Description>rights>Alt>li"`
				Credit string `xml:"RDF>Description>Credit"`
			}
			if err := xml.Unmarshal(packet, &xmp); err != nil || xmp.Rights != want || xmp.Credit != want {
				t.Errorf("%s holds %.80q: %v", format, xmp, err)
			}
			if !bytes.Equal(pixels(t, path), plain) {
				t.Errorf("%s: the credit changed the pixels", format)
			}
		}
	}
}

func TestEncodeReportsFailures(t *testing.T) {
	img := gradient(image.Rect(0, 0, 4, 4))
	if Encode(io.Discard, img, imaging.GIF, footnote) == nil {
		t.Error("a format that cannot be written gave no error")
	}
	reader, closed := io.Pipe()
	_ = reader.Close() // never fails
	if err := Encode(closed, img, imaging.PNG, footnote); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed write gave %v", err)
	}
}
