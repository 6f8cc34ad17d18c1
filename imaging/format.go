package imaging

import (
	"bytes"
	"encoding/binary"
	"regexp"
	"slices"
)

// Format is a kind of picture file.
type Format string

// The formats that are read.
const (
	JPEG     Format = "JPEG"
	PNG      Format = "PNG"
	TIFF     Format = "TIFF"
	JPEG2000 Format = "JPEG 2000"
	WebP     Format = "WebP"
	GIF      Format = "GIF"
	BMP      Format = "BMP"
	SVG      Format = "SVG"
	PDF      Format = "PDF"
)

const sniffLength = 1024

var signatures = []struct {
	prefix string
	format Format
}{
	{"\xff\xd8\xff", JPEG},
	{"\x89PNG\r\n\x1a\n", PNG},
	{"II*\x00", TIFF}, {"MM\x00*", TIFF}, {"II+\x00", TIFF}, {"MM\x00+", TIFF},
	{"\x00\x00\x00\x0cjP  \r\n\x87\n", JPEG2000}, {"\xff\x4f\xff\x51", JPEG2000},
	{"GIF87a", GIF}, {"GIF89a", GIF},
	{"%PDF-", PDF},
}

var (
	// svgRoot allows only a byte order mark, instructions and comments before the root
	// element or its document type.
	svgRoot = regexp.MustCompile(`^\x{feff}?(?:\s|<\?(?:[^?]|\?[^>])*\?>|<!--(?:[^-]|-[^-])*-->)*` +
		`<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?svg[\s>/]`)
	// latePDF allows for the junk that mail and web servers put before a PDF, but not for
	// markup or JSON that mentions one.
	latePDF = regexp.MustCompile(`^[^<{]*%PDF-\d\.\d[\r\n]`)

	bmpHeaderSizes = []uint32{12, 16, 40, 52, 56, 64, 108, 124}
)

// Sniff tells the format from a file's first kilobyte, or gives "".
func Sniff(head []byte) Format {
	head = head[:min(len(head), sniffLength)]
	for _, signature := range signatures {
		if bytes.HasPrefix(head, []byte(signature.prefix)) {
			return signature.format
		}
	}
	switch {
	case len(head) >= 12 && string(head[:4]) == "RIFF" && string(head[8:12]) == "WEBP":
		return WebP
	case len(head) >= 18 && string(head[:2]) == "BM" && slices.Contains(bmpHeaderSizes, binary.LittleEndian.Uint32(head[14:])):
		return BMP
	case svgRoot.Match(head):
		return SVG
	case latePDF.Match(head):
		return PDF
	}
	return ""
}
