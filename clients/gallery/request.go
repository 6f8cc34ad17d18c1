package gallery

import (
	"context"
	"fmt"
	"image"
	"net/http"
	"os"

	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

// pieceName names a cut in the kept folder and the cache, however it is spelt.
func pieceName(cut iiif.Cut) string {
	r := cut.Region
	return fmt.Sprintf("%d_%d_%d_%d-%dx%d", r.Min.X, r.Min.Y, r.Dx(), r.Dy(), cut.Size.X, cut.Size.Y)
}

// pieceKey has the full size in it, so that the tiles of a replaced image are not mixed in.
func (s *service) pieceKey(cut iiif.Cut) string {
	return fmt.Sprintf("piece/%v/%s/%s", s.Info.Size, pieceName(cut), s.Base)
}

// sharpEnough is the least long side that passes for the one asked for. Servers round, and
// some cap a tile of 1,024 pixels at 1,000.
func sharpEnough(cut iiif.Cut) int {
	long := longSide(cut.Size)
	return min(long-2, long*97/100)
}

// stored finds a piece in the kept folder or the cache.
func (s *service) stored(ctx context.Context, cut iiif.Cut) (piece, bool) {
	if path, ok := s.folder.Image(pieceName(cut)); ok {
		if data, err := os.ReadFile(path); err == nil {
			got, err := s.g.decode(ctx, data)
			if err == nil {
				return got, true
			}
			if spoilt(err) {
				setAside(path)
			}
		}
	}
	data, ok := s.g.cache.Get(s.pieceKey(cut))
	if !ok {
		return piece{}, false
	}
	got, err := s.g.decode(ctx, data)
	return got, err == nil
}

// tile gives a piece for reading: whatever is stored, or else whatever the server gives.
func (s *service) tile(ctx context.Context, cut iiif.Cut) (piece, error) {
	return s.g.pieces.Do(ctx, s.pieceKey(cut), func(ctx context.Context) (piece, error) {
		if got, ok := s.stored(ctx, cut); ok {
			return got, nil
		}
		got, err := s.request(ctx, cut, 0)
		if err == nil {
			s.g.remember(s.pieceKey(cut), got.data)
		}
		return got, err
	})
}

// whole is the image at one size, refused if its long side comes out under least.
func (s *service) whole(cut iiif.Cut, least int) *whole {
	return &whole{
		g: s.g, address: s.Base, key: s.pieceKey(cut), folder: s.folder, name: pieceName(cut),
		fetch: func(ctx context.Context) (piece, error) { return s.request(ctx, cut, least) },
	}
}

// request asks the server for a cut in each spelling that it may know.
func (s *service) request(ctx context.Context, cut iiif.Cut, least int) (piece, error) {
	var best piece
	var failure error
	for _, spelling := range s.Spellings(cut, s.habits(cut)) {
		address := s.URL(cut, spelling)
		// No sound file is much larger than its pixels at sixteen bits, plus a colour profile.
		got, err := s.g.download(ctx, address, min(maxImageBytes, 8*pixels(cut.Size)+8<<20))
		if err == nil {
			err = check(address, got.size(), cut, least)
		}
		if err == nil && longSide(got.size()) >= sharpEnough(cut) {
			s.learn(cut, spelling)
			return got, nil
		}
		if err == nil && (best.pixels == nil || got.size().X > best.size().X) {
			best = got
		}
		if failure == nil || (err != nil && !s.misspelt(err)) {
			failure = err
		}
		// Some servers redirect "full" to a thumbnail, yet honour a size in figures.
		keyword := spelling.Size == iiif.FullSize || spelling.Size == iiif.MaxSize
		if disappointing := err == nil || unlike(err); !s.misspelt(err) && (!disappointing || !keyword) {
			break
		}
	}
	if best.pixels != nil && ctx.Err() == nil {
		return best, nil
	}
	if failure == nil {
		failure = ctx.Err()
	}
	return piece{}, failure
}

func check(address string, got image.Point, cut iiif.Cut, least int) error {
	args := []i18n.Arg{i18n.Str("Address", address), i18n.Str("Got", dimensions(got)), i18n.Str("Wanted", dimensions(cut.Size))}
	switch {
	case !iiif.SameShape(got, cut.Size):
		return i18n.Err("gallery.wrong_shape", args...)
	case longSide(got) < least:
		return i18n.Err("gallery.smaller", args...)
	}
	return nil
}

func dimensions(size image.Point) string { return fmt.Sprintf("%d × %d", size.X, size.Y) }

// unlike reports whether the server sent a sound image, but not the one asked for.
func unlike(err error) bool {
	return i18n.Is(err, "gallery.smaller") || i18n.Is(err, "gallery.wrong_shape")
}

// notOffered reports whether asking again for the same thing is pointless.
func notOffered(err error) bool {
	switch transport.Status(err) {
	case http.StatusBadRequest, http.StatusNotFound, http.StatusGone, http.StatusNotImplemented:
		return true
	}
	return unlike(err)
}

// misspelt reports whether another spelling may do better. For a file that they lack, S3
// answers 403 and single-page sites their home page.
func (s *service) misspelt(err error) bool {
	lacksFile := transport.Status(err) == http.StatusForbidden || i18n.Is(err, "gallery.web_page")
	return (notOffered(err) && !unlike(err)) || (s.Static() && lacksFile)
}
