package imaging_test

import (
	"context"
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

// buildPDF numbers the objects from 1. The first is the catalogue.
func buildPDF(trailer string, objects ...string) []byte {
	file := []byte("%PDF-1.4\n")
	table := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(file, "%strailer\n<</Size %d/Root 1 0 R%s>>\nstartxref\n%d\n%%%%EOF\n", table, len(objects)+1, trailer, len(file))
}

func pdfStream(entries, data string) string {
	return fmt.Sprintf("<<%s/Length %d>>\nstream\n%s\nendstream", entries, len(data), data)
}

// book has a scan, the scan turned, the scan within a form, and a drawn page with a small picture.
func book(scan *image.RGBA, trailer string) []byte {
	var samples []byte
	for pixel := range slices.Chunk(scan.Pix, 4) {
		samples = append(samples, pixel[:3]...)
	}
	const resources = "/Resources<</XObject<</Scan 7 0 R/Form 9 0 R>>>>"
	page := "<</Type/Page/Parent 2 0 R/MediaBox[0 0 72 48]" + resources
	return buildPDF("/Info 12 0 R"+trailer,
		"<</Type/Catalog/Pages 2 0 R/PageLabels<</Nums[0<</S/r>>2<</S/D/P(fol. )/St 12>>]>>>>",
		"<</Type/Pages/Count 4/Kids[3 0 R 4 0 R 5 0 R 6 0 R]>>",
		page+"/Contents 8 0 R>>", page+"/Contents 8 0 R/Rotate 90>>", page+"/Contents 10 0 R>>", page+"/Contents 11 0 R>>",
		pdfStream(fmt.Sprintf("/Subtype/Image/Width %d/Height %d/ColorSpace/DeviceRGB/BitsPerComponent 8", scan.Rect.Dx(), scan.Rect.Dy()), string(samples)),
		pdfStream("", "72 0 0 48 0 0 cm/Scan Do"),
		pdfStream("/Subtype/Form/BBox[0 0 720 480]/Matrix[.5 0 0 .5 0 0]/Resources<</XObject<</Scan 7 0 R>>>>", "720 0 0 480 0 0 cm/Scan Do"),
		pdfStream("", ".2 0 0 .2 0 0 cm/Form Do"),
		pdfStream("", "1 0 0 rg 0 0 36 24 re f 12 0 0 8 48 24 cm/Scan Do"),
		"<</Title<FEFF00C9007600610072>/Author(Anon.)>>",
	)
}

func TestPDFPages(t *testing.T) {
	t.Parallel()
	scan := imagetest.Noise(image.Pt(120, 80), 4)
	path := imagetest.Write(t, "book.pdf", book(scan, ""))
	info, err := imaging.Probe(t.Context(), path)
	want := []imaging.Frame{
		{Size: image.Pt(120, 80), Label: "i"}, {Size: image.Pt(80, 120), Label: "ii"},
		{Size: image.Pt(120, 80), Label: "fol. 12"}, {Size: image.Pt(300, 200), Label: "fol. 13"},
	}
	if err != nil || info.Format != imaging.PDF || info.Title != "Évar" || info.Author != "Anon." || !slices.Equal(info.Frames, want) {
		t.Fatalf("got %+v, %v", info, err)
	}
	imagetest.Alike(t, decode(t, path, 0), scan, 0)
	imagetest.Alike(t, decode(t, path, 1), reference(t, imagetest.WritePNG(t, scan), "vips rot IN OUT.png d90"), 0)
	imagetest.Alike(t, decode(t, path, 2), scan, 0)
	imagetest.Alike(t, decode(t, path, 3), reference(t, path, "vips pdfload IN OUT.png --page 3 --dpi 300"), 2)
	if _, err := imaging.Decode(t.Context(), path, 4); kindOf(err) != imaging.Damaged {
		t.Errorf("a page past the end gave %v", err)
	}
}

func TestRefusedPDFs(t *testing.T) {
	t.Parallel()
	hash := "<" + strings.Repeat("a5", 32) + ">"
	locked := "/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O" + hash + "/U" + hash + ">>"
	wantFault(t, book(imagetest.Noise(image.Pt(4, 4), 0), locked), imaging.Locked)
	wantFault(t, []byte("%PDF-1.4\nnothing here\n%%EOF\n"), imaging.Damaged)
	wantFault(t, buildPDF("", "<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Count 0/Kids[]>>"), imaging.Damaged)
}

func TestCancellingStopsPDFiumAndLeavesItUsable(t *testing.T) {
	t.Parallel()
	for range 3 { // more often than there are workers
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		_, err := imaging.Decode(ctx, sample(t, "balloon.jp2"), 0)
		cancel()
		if !errors.Is(err, context.DeadlineExceeded) {
			t.Fatalf("got %v, want the deadline", err)
		}
	}
	decode(t, sample(t, "c02-22.pdf"), 0)
}
