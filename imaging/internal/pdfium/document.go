package pdfium

import (
	"strings"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// document is an open PDF within the worker.
type document struct {
	engine pdfium.Pdfium
	handle references.FPDF_DOCUMENT
}

// perform gives pixels that are valid until the document closes.
func (d document) perform(job request) (outcome reply, pixels []byte, err error) {
	count, err := d.engine.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.handle})
	if err != nil {
		return outcome, nil, err
	}
	if err := fault.CheckFrame(job.Page, count.PageCount); err != nil {
		return outcome, nil, err
	}
	if job.Task == describe {
		outcome.Header, err = d.describe(count.PageCount)
		return outcome, nil, err
	}
	if job.Size.X == 0 {
		job.Size, err = d.pixelSize(job.Page)
	}
	if err == nil && job.Task == render {
		pixels, err = d.render(job)
	}
	return reply{Size: job.Size}, pixels, err
}

func (d document) describe(pages int) (header.Header, error) {
	found := header.Header{Title: d.metadata("Title"), Author: d.metadata("Author")}
	for page := range pages {
		size, err := d.pixelSize(page)
		if err != nil {
			return found, err
		}
		frame := header.Frame{Size: size}
		if label, err := d.engine.FPDF_GetPageLabel(&requests.FPDF_GetPageLabel{Document: d.handle, Page: page}); err == nil {
			frame.Label = strings.TrimSpace(label.Label)
		}
		found.Frames = append(found.Frames, frame)
	}
	return found, nil
}

func (d document) metadata(name string) string {
	text, err := d.engine.FPDF_GetMetaText(&requests.FPDF_GetMetaText{Document: d.handle, Tag: name})
	if err != nil {
		return ""
	}
	return strings.Trim(text.Value, " \t\r\n\x00")
}

func (d document) page(index int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: index}}
}

func (d document) render(job request) ([]byte, error) {
	if err := raster.CheckSize(job.Size); err != nil {
		return nil, err
	}
	width, height := job.Size.X, job.Size.Y
	created, err := d.engine.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: width, Height: height, Alpha: 1})
	if err != nil {
		return nil, fault.TooLarge.New("PDFium has no room for the page: " + err.Error())
	}
	fill := requests.FPDFBitmap_FillRect{Bitmap: created.Bitmap, Width: width, Height: height, Color: 0xffffffff}
	if job.Transparent {
		fill.Color = 0
	}
	if _, err := d.engine.FPDFBitmap_FillRect(&fill); err != nil {
		return nil, err
	}
	if _, err := d.engine.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{
		Bitmap: created.Bitmap, Page: d.page(job.Page), SizeX: width, SizeY: height,
		Flags: enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER | enums.FPDF_RENDER_FLAG_ANNOT,
	}); err != nil {
		return nil, err
	}
	buffer, err := d.engine.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: created.Bitmap})
	if err != nil {
		return nil, err
	}
	if len(buffer.Buffer) != 4*width*height {
		return nil, fault.TooLarge.New("PDFium has no room for the page")
	}
	return buffer.Buffer, nil
}
