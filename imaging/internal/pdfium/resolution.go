package pdfium

import (
	"image"
	"math"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

const (
	defaultDensity = 300.0 / 72 // pixels a point
	maxPagePixels  = 200e6
	maxPageSide    = 1 << 16
	maxFormDepth   = 4
	maxObjects     = 20_000 // looked at on one page
)

// placement is one image on a page.
type placement struct {
	pixels  image.Point
	area    float64 // in square points
	density float64 // pixels a point
}

// pixelSize is the page as it is shown, at the resolution of its scan.
func (d document) pixelSize(page int) (image.Point, error) {
	points, err := d.engine.FPDF_GetPageSizeByIndex(&requests.FPDF_GetPageSizeByIndex{Document: d.handle, Index: page})
	if err != nil {
		return image.Point{}, err
	}
	area := points.Width * points.Height
	if !(area > 0) || math.IsInf(area, 0) {
		return image.Point{}, fault.Damaged.New("a PDF page without a size")
	}
	placements, err := d.placements(page)
	if err != nil {
		return image.Point{}, err
	}
	scan := findScan(placements, area)
	density := min(scan.density, math.Sqrt(maxPagePixels/area), maxPageSide/max(points.Width, points.Height))
	size := image.Pt(max(int(math.Round(points.Width*density)), 1), max(int(math.Round(points.Height*density)), 1))
	// Page sizes are rounded, and being one pixel off would blur the whole scan.
	for _, exact := range []image.Point{scan.pixels, {scan.pixels.Y, scan.pixels.X}} {
		if off := size.Sub(exact); exact.X > 0 && max(off.X, -off.X, off.Y, -off.Y) <= 2 {
			return exact, nil
		}
	}
	return size, nil
}

// findScan picks the sharpest image of those that fill a good part of the page. There may be
// several: slices, or text over a coarser background.
func findScan(placements []placement, pageArea float64) placement {
	var sharpest placement
	covered := 0.0
	for _, p := range placements {
		const stretchedTint = 16
		if p.area < pageArea/100 || max(p.pixels.X, p.pixels.Y) < stretchedTint {
			continue
		}
		covered += p.area
		if large := p.area >= pageArea/10; sharpest.density == 0 || large && (p.density > sharpest.density || sharpest.area < pageArea/10) {
			sharpest = p
		}
	}
	if covered < pageArea/2 {
		return placement{density: defaultDensity}
	}
	return sharpest
}

func (d document) placements(page int) ([]placement, error) {
	count, err := d.engine.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: d.page(page)})
	if err != nil {
		return nil, err
	}
	search := imageSearch{document: d}
	for i := 0; i < count.Count && search.visited < maxObjects; i++ {
		if object, err := d.engine.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: d.page(page), Index: i}); err == nil {
			search.visit(object.PageObject, 1, 0)
		}
	}
	return search.found, nil
}

// imageSearch passes over objects that it cannot read, which at worst costs the native resolution.
type imageSearch struct {
	document
	found   []placement
	visited int
}

func (s *imageSearch) visit(object references.FPDF_PAGEOBJECT, scale float64, depth int) {
	s.visited++
	kind, err := s.engine.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})
	if err != nil || kind.Type != enums.FPDF_PAGEOBJ_IMAGE && kind.Type != enums.FPDF_PAGEOBJ_FORM {
		return
	}
	placed, err := s.engine.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})
	if err != nil {
		return
	}
	width := scale * math.Hypot(float64(placed.Matrix.A), float64(placed.Matrix.B))
	height := scale * math.Hypot(float64(placed.Matrix.C), float64(placed.Matrix.D))
	if kind.Type == enums.FPDF_PAGEOBJ_FORM {
		s.visitForm(object, math.Sqrt(width*height), depth+1)
		return
	}
	size, err := s.engine.FPDFImageObj_GetImagePixelSize(&requests.FPDFImageObj_GetImagePixelSize{ImageObject: object})
	if err == nil && width*height > 0 {
		density := max(float64(size.Width)/width, float64(size.Height)/height)
		s.found = append(s.found, placement{image.Pt(int(size.Width), int(size.Height)), width * height, density})
	}
}

func (s *imageSearch) visitForm(form references.FPDF_PAGEOBJECT, scale float64, depth int) {
	count, err := s.engine.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: form})
	if err != nil || depth > maxFormDepth {
		return
	}
	for i := 0; i < count.Count && s.visited < maxObjects; i++ {
		if object, err := s.engine.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: form, Index: uint64(i)}); err == nil {
			s.visit(object.PageObject, scale, depth)
		}
	}
}
