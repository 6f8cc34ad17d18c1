package gallery

import (
	"context"
	"errors"
	"image"
	"net/http"
	"os"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

const (
	maxImageBytes = 256 << 20
	// decodingPixels bounds the downloads that are being checked at one time.
	decodingPixels = 48_000_000
	acceptImage    = "image/jpeg, image/png, image/*;q=0.8, */*;q=0.1"
)

// piece is an image as a server sent it, known to be sound.
type piece struct {
	data   []byte
	pixels *image.RGBA
}

func (p piece) size() image.Point { return p.pixels.Rect.Size() }

// download fetches one image. Servers send error pages with status 200 and cut bodies without
// a length, so only decoding it proves an image.
func (g *Gallery) download(ctx context.Context, address string, maxBytes int64) (piece, error) {
	response, err := g.client.Get(ctx, transport.Request{URL: address, Accept: acceptImage, MaxBytes: maxBytes})
	if err != nil {
		return piece{}, err
	}
	if isWebPage(response.Body) {
		return piece{}, i18n.Err("gallery.web_page", i18n.Str("Address", address))
	}
	got, err := g.decode(ctx, response.Body)
	if err != nil && ctx.Err() == nil {
		err = picture.Explain(address, err)
	}
	return got, err
}

func (g *Gallery) decode(ctx context.Context, data []byte) (piece, error) {
	info, err := imaging.ProbeBytes(ctx, data)
	if err != nil {
		return piece{}, err
	}
	// A tile is too small to matter, and must not queue behind a whole page.
	if weight := min(pixels(info.Frames[0].Size), decodingPixels); weight > decodingPixels/10 {
		if err := g.decoding.Acquire(ctx, weight); err != nil {
			return piece{}, err
		}
		defer g.decoding.Release(weight)
	}
	img, err := imaging.DecodeBytes(ctx, data)
	return piece{data, img}, err
}

func isWebPage(body []byte) bool {
	return strings.HasPrefix(http.DetectContentType(body), "text/html") && imaging.Sniff(body[:min(len(body), 1024)]) == ""
}

// setAside takes a spoilt file out of use, so that its page counts as not kept and keeping
// mends it. It is not deleted, since it may be the only copy.
func setAside(path string) {
	_ = os.Rename(path, path+".damaged") // if it stays, it is found out again
}

// spoilt reports whether a stored file has stopped being the sound image that it was.
func spoilt(err error) bool {
	fault, ok := errors.AsType[*imaging.Fault](err)
	return ok && fault.Kind != imaging.TooLarge && fault.Kind != imaging.Unsupported
}
