package pdfium

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

var deviceSpaces = map[int]string{1: "/DeviceGray", 3: "/DeviceRGB", 4: "/DeviceCMYK"}

// DecodeJPEG reads a JPEG of the given size, whatever its subsampling.
func DecodeJPEG(ctx context.Context, in *io.SectionReader, size image.Point, components int) (*image.RGBA, error) {
	entries := "/Filter/DCTDecode/BitsPerComponent 8/ColorSpace" + deviceSpaces[components]
	if components == 4 {
		entries += "/Decode[1 0 1 0 1 0 1 0]" // Adobe stores inks inverted
	}
	return decodeImage(ctx, in, entries, size, size)
}

// Fourth is the meaning of a JPEG 2000's fourth component.
type Fourth int

// The meanings of a fourth component.
const (
	Absent Fourth = iota
	Alpha
	BlackInk
)

// DecodeJPEG2000 reads a JP2 or a bare codestream without its skip finest resolutions, which
// leaves it at size.
func DecodeJPEG2000(ctx context.Context, in *io.SectionReader, size image.Point, skip int, fourth Fourth) (*image.RGBA, error) {
	entries := map[Fourth]string{Alpha: "/ColorSpace/DeviceRGB/SMaskInData 1", BlackInk: "/ColorSpace/DeviceCMYK"}
	// PDFium works out what to skip from the ratio of the stated size to the drawn one.
	img, err := decodeImage(ctx, in, "/Filter/JPXDecode"+entries[fourth], size.Mul(1<<skip), size)
	if err != nil || fourth != Alpha {
		return img, err
	}
	// PDFium keeps the alpha but lays the colours on white. Without the white they are premultiplied.
	for pixel := range slices.Chunk(img.Pix, 4) {
		for i := range 3 {
			pixel[i] = raster.Clamp(int32(pixel[i]) + int32(pixel[3]) - 255)
		}
	}
	return img, nil
}

// decodeImage makes the image the only content of a PDF page.
func decodeImage(ctx context.Context, in *io.SectionReader, entries string, full, size image.Point) (*image.RGBA, error) {
	_, img, err := perform(ctx, wrap(in, entries, full, size), request{Task: render, Size: size, Transparent: true})
	if err != nil {
		return nil, err
	}
	// PDFium reports no failure for an image; it leaves it out.
	if !slices.ContainsFunc(img.Pix, func(b byte) bool { return b != 0 }) {
		return nil, fault.Damaged.New("the picture's data cannot be decoded")
	}
	return img, nil
}

func wrap(in *io.SectionReader, entries string, full, size image.Point) *io.SectionReader {
	content := fmt.Sprintf("%d 0 0 %d 0 0 cm/I Do", size.X, size.Y)
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R>>\nendobj\n",
		"<</Type/Pages/Kids[3 0 R]/Count 1>>\nendobj\n",
		fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 %d %d]/Contents 4 0 R/Resources<</XObject<</I 5 0 R>>>>>>\nendobj\n", size.X, size.Y),
		fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream\nendobj\n", len(content), content),
		fmt.Sprintf("<</Subtype/Image/Width %d/Height %d%s/Length %d>>\nstream\n", full.X, full.Y, entries, in.Size()),
	}
	const closing = "\nendstream\nendobj\n"
	head := []byte("%PDF-1.5\n")
	tail := fmt.Appendf(nil, "%sxref\n0 %d\n0000000000 65535 f \n", closing, len(objects)+1)
	for i, object := range objects {
		tail = fmt.Appendf(tail, "%010d 00000 n \n", len(head))
		head = fmt.Appendf(head, "%d 0 obj\n%s", i+1, object)
	}
	tail = fmt.Appendf(tail, "trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", len(objects)+1, int64(len(head)+len(closing))+in.Size())
	return io.NewSectionReader(joined{section(head), in, section(tail)}, 0, int64(len(head)+len(tail))+in.Size())
}

func section(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}

// joined reads its parts as one file.
type joined []*io.SectionReader

func (j joined) ReadAt(p []byte, offset int64) (int, error) {
	done := 0
	for _, part := range j {
		if want := int(min(int64(len(p)-done), part.Size()-offset)); want > 0 {
			n, err := part.ReadAt(p[done:done+want], offset)
			if done += n; n < want {
				return done, err
			}
		}
		offset = max(offset-part.Size(), 0)
	}
	if done < len(p) {
		return done, io.EOF
	}
	return done, nil
}
