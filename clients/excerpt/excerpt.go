// Package excerpt quotes a page or a detail together with its pixels.
package excerpt

import (
	"bytes"
	"context"
	"image"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

// previewSide bounds the picture that is saved with a quotation.
const previewSide = 1200

// Excerpt is a quotation in the making.
type Excerpt struct {
	Quotation quotation.Quotation
	Book      binding.Book
	// Preview is nil when the image cannot be had, and Unseen then says why. The page can be quoted all the same.
	Preview *image.RGBA
	Unseen  error

	desk *clients.Desk
	page binding.Page
	size image.Point // of the view, if known
}

// Of prepares the quotation of a target. An object of one page stands for that page.
func Of(ctx context.Context, desk *clients.Desk, target granule.Target) (*Excerpt, error) {
	book, err := importer.Load(ctx, desk, target.Object, target.Binding)
	if err != nil {
		return nil, err
	}
	page, found := book.Page(target.Direct)
	switch {
	case found:
	case len(book.Pages) == 1:
		page = book.Pages[0]
	case len(book.Pages) == 0:
		return nil, i18n.Err("excerpt.no_pages", i18n.Str("ID", book.Object.ID))
	default:
		return nil, i18n.Err("excerpt.name_a_page", i18n.Str("ID", book.Object.ID), i18n.Str("Example", book.Pages[0].Reference))
	}
	if target.View < 0 || target.View >= max(len(page.Views), 1) {
		return nil, i18n.Err("excerpt.no_such_view", i18n.Str("Reference", page.Direct), i18n.Count(len(page.Views)))
	}
	e := &Excerpt{Quotation: quotation.New(book, page, target.View, target.Region), Book: book, desk: desk, page: page}
	e.measure(ctx)
	if region := target.Region; e.size != (image.Point{}) && !region.In(image.Rectangle{Max: e.size}) {
		return nil, i18n.Err("excerpt.outside", i18n.Str("Region", picture.FormatRegion(region)), i18n.Str("Reference", page.Direct),
			i18n.Str("Width", strconv.Itoa(e.size.X)), i18n.Str("Height", strconv.Itoa(e.size.Y))) // ungrouped, like the region
	}
	if len(page.Views) > 0 {
		e.Quotation.URL = desk.Gallery.PublicURL(ctx, e.view(), target.Region)
	}
	if e.Unseen == nil {
		e.Preview, e.Unseen = desk.Gallery.Detail(ctx, e.view(), page.Size, target.Region, previewSide)
	}
	return e, ctx.Err()
}

func (e *Excerpt) view() picture.View { return e.page.Views[e.Quotation.View] }

// measure finds the view's true size, or else the one that its source claims.
func (e *Excerpt) measure(ctx context.Context) {
	e.size = e.page.Size
	if len(e.page.Views) == 0 {
		e.Unseen = i18n.Err("excerpt.no_image")
		return
	}
	if p, plain := e.view().Plain(); plain && p.Size != (image.Point{}) {
		e.size = p.Size
	}
	source, err := e.desk.Gallery.Open(ctx, e.view(), e.page.Size)
	if e.Unseen = err; err == nil {
		e.size = source.Levels()[0].Size
	}
}

// Passage is the excerpt as a citation needs it.
func (e *Excerpt) Passage() citation.Passage { return e.Quotation.Passage(e.Book) }

// Save stores the quotation with its preview, and sets its id.
func (e *Excerpt) Save(ctx context.Context) (err error) {
	var detail bytes.Buffer
	if e.Preview != nil {
		if err := imaging.Encode(&detail, e.Preview, imaging.JPEG); err != nil {
			return err
		}
	}
	e.Quotation.ID, err = quotation.Save(ctx, e.desk.Catalog, e.Quotation, detail.Bytes())
	return err
}
