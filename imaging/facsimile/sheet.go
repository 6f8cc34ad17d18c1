package facsimile

import (
	"bytes"
	"fmt"
	"image"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/caption"
)

// typeScale is the pixels of type to a point, which makes 288 to the inch.
const typeScale = 4.0

// sheet is a page in the making. Its measures are in points, from its top left corner.
type sheet struct {
	*Writer
	width, height   float64
	content, images strings.Builder
}

type box struct{ x, y, width, height float64 }

func (s *sheet) place(picture ref, b box) {
	fmt.Fprintf(&s.images, "/I%d %s ", int(picture), picture)
	fmt.Fprintf(&s.content, "q %.2f 0 0 %.2f %.2f %.2f cm /I%d Do Q\n", b.width, b.height, b.x, s.height-b.y-b.height, int(picture))
}

func imageEntries(size image.Point, colours string) string {
	return fmt.Sprintf("/Type /XObject /Subtype /Image /Width %d /Height %d /BitsPerComponent 8 /ColorSpace /%s", size.X, size.Y, colours)
}

func (s *sheet) picture(img *image.RGBA, b box) error {
	var encoded bytes.Buffer
	if err := imaging.Encode(&encoded, img, imaging.JPEG); err != nil {
		return err
	}
	s.place(s.file.stream(imageEntries(img.Rect.Size(), "DeviceRGB")+" /Filter /DCTDecode", encoded.Bytes()), b)
	return nil
}

func (s *sheet) frame(b box) {
	fmt.Fprintf(&s.content, "q 0.6 G 0.75 w [4 3] 0 d %.2f %.2f %.2f %.2f re S Q\n", b.x, s.height-b.y-b.height, b.width, b.height)
}

// typeLine is a line set at a size in points.
type typeLine struct {
	caption.Line
	size float64
}

func (l typeLine) height() float64 { return float64(l.Image.Rect.Dy()) / typeScale }
func (l typeLine) width() float64  { return float64(l.Right-l.Left) / typeScale }

// indent is how far a line that is set from the right begins from the left.
func (l typeLine) indent() float64 { return float64(l.Left)/typeScale - l.size }

func set(text string, size, width float64) ([]typeLine, error) {
	lines, err := caption.Set(text, int(size*typeScale), int((width+2*size)*typeScale))
	all := make([]typeLine, len(lines))
	for i, l := range lines {
		all[i] = typeLine{l, size}
	}
	return all, err
}

func heightOf(lines []typeLine) (height float64) {
	for _, l := range lines {
		height += l.height()
	}
	return height
}

// line draws type that begins at x, and lays its text over it unseen.
func (s *sheet) line(l typeLine, x, y float64) {
	overhang := int(l.size * typeScale / 2)
	part := image.Rect(l.Left-overhang, 0, l.Right+overhang, l.Image.Rect.Dy()).Intersect(l.Image.Rect)
	if part.Empty() || l.Text == "" {
		return
	}
	var pixels []byte
	for row := range part.Dy() {
		pixels = append(pixels, l.Image.Pix[l.Image.PixOffset(part.Min.X, row):][:part.Dx()]...)
	}
	s.place(s.file.deflated(imageEntries(part.Size(), "DeviceGray")+" /Interpolate true", pixels),
		box{x - float64(l.Left-part.Min.X)/typeScale, y, float64(part.Dx()) / typeScale, l.height()})

	const courierAdvance = 0.6
	stretch := 100 * l.width() / (courierAdvance * l.size * float64(utf8.RuneCountInString(l.Text)))
	fmt.Fprintf(&s.content, "BT 3 Tr /F %.2f Tf %.2f Tz %.2f %.2f Td\n%sET\n", l.size, stretch, x, s.height-y-float64(l.Baseline)/typeScale, showing(l.Text))
}

// showing spells text in a standard font. Each character that this lacks is told as the meaning of a stand-in.
func showing(text string) string {
	var operators strings.Builder
	var letters []byte
	flush := func() {
		if len(letters) > 0 {
			fmt.Fprintf(&operators, "<%X> Tj\n", letters)
		}
		letters = nil
	}
	for _, r := range text {
		if letter, ok := charmap.Windows1252.EncodeRune(r); ok {
			letters = append(letters, letter)
			continue
		}
		flush()
		fmt.Fprintf(&operators, "/Span << /ActualText %s >> BDC (?) Tj EMC\n", textString(string(r)))
	}
	flush()
	return operators.String()
}

// centred draws lines under each other from y on.
func (s *sheet) centred(lines []typeLine, y float64) {
	for _, l := range lines {
		s.line(l, (s.width-l.width())/2, y)
		y += l.height()
	}
}

func (s *sheet) end(label string) error {
	content := s.file.deflated("", []byte(s.content.String()))
	page := s.file.add(fmt.Sprintf("/Type /Page /Parent %s /MediaBox [0 0 %.0f %.0f] /Contents %s /Resources << /Font << /F %s >> /XObject << %s>> >>",
		s.tree, s.width, s.height, content, s.font, &s.images))
	s.pages, s.labels = append(s.pages, page), append(s.labels, label)
	return s.file.err
}
