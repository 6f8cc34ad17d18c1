package notes

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"math"

	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const previewSide = 360

// placePicture is what a note is about: its page, its region, or the ringed surroundings of its point.
func placePicture(s *shell.Session, n note.Note) widgets.Picture {
	ink := look.RGBA(look.Highlight)
	return widgets.Picture{Key: fmt.Sprint("note ", n.Direct, n.View, n.Shape, n.Region), Load: func(ctx context.Context) (*image.RGBA, error) {
		views, canvas, err := note.Pictures(ctx, s.Desk.Catalog, n.Direct)
		if err != nil {
			return nil, err
		}
		if n.View >= len(views) {
			return nil, i18n.Err("excerpt.no_image")
		}
		view, gallery := views[n.View], s.Desk.Gallery
		switch {
		case n.Shape == note.Point:
		case n.Region.Empty():
			return gallery.Thumbnail(ctx, view, canvas, previewSide)
		default:
			return gallery.Detail(ctx, view, canvas, n.Region, previewSide)
		}
		source, err := gallery.Open(ctx, view, canvas)
		if err != nil {
			return nil, err
		}
		size, at := source.Levels()[0].Size, n.Region.Min
		around := image.Rectangle{Min: at, Max: at}.Inset(-max(size.X/12, size.Y/12, 8)).Intersect(image.Rectangle{Max: size})
		detail, err := gallery.Detail(ctx, view, canvas, around, previewSide)
		if err != nil || around.Empty() {
			return detail, err
		}
		return ringed(detail, at.Sub(around.Min).Mul(detail.Rect.Dx()).Div(around.Dx()), ink), nil
	}}
}

// ringed draws on a copy, since the gallery may share its pixels.
func ringed(img *image.RGBA, centre image.Point, ink color.RGBA) *image.RGBA {
	out := image.NewRGBA(img.Rect)
	radius := float64(max(img.Rect.Dx(), img.Rect.Dy())) / 11
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			switch off := math.Abs(math.Hypot(float64(x-centre.X), float64(y-centre.Y))/radius - 1); {
			case off < 0.12:
				out.SetRGBA(x, y, ink)
			case off < 0.2:
				out.SetRGBA(x, y, color.RGBA{A: 0xff})
			default:
				out.SetRGBA(x, y, img.RGBAAt(x, y))
			}
		}
	}
	return out
}
