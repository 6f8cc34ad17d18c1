package imaging

import (
	"image"
	"image/color"
	"testing"
)

func TestADrawingHasTheSizeAskedForWithItsStrokesToScale(t *testing.T) {
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"><path d="M0 5H10" stroke="red" stroke-width="2"/></svg>`
	img, err := DrawSVG(t.Context(), []byte(svg), image.Pt(30, 30))
	if err != nil {
		t.Fatal(err)
	}
	if img.Rect.Dx() != 30 || img.RGBAAt(15, 12) != (color.RGBA{R: 255, A: 255}) || img.RGBAAt(15, 11).A != 0 {
		t.Errorf("in %v the stroke's edge is %v, %v", img.Rect, img.RGBAAt(15, 11), img.RGBAAt(15, 12))
	}
}
