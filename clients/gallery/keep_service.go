package gallery

import (
	"context"
	"encoding/json"
	"image"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/clients/transport"
)

const tilesAtOnce = 3

func (k *keeper) keepService(ctx context.Context, s *service) (err error) {
	for _, way := range bundles(s.Service, k.size) {
		if way.lesser && !notOffered(err) && !s.misspelt(err) {
			break
		}
		if err = k.keepBundle(ctx, s, way); err == nil {
			if guesses := s.PublicCuts(image.Rectangle{}); len(guesses) > 1 {
				s.confirm(ctx, guesses[:1]) // so that a quotation made offline has a working address
			}
			return k.onDisk(k.seal(s, way))
		}
		if hopeless(ctx, err) {
			break
		}
	}
	return err
}

// describe prefers the server's word to the cache's, since what is kept stays for years.
func (k *keeper) describe(ctx context.Context) (*service, error) {
	if s, ok := k.g.keptService(k.picture); ok {
		return s, nil
	}
	s, err := k.g.fetchService(ctx, k.picture)
	if transport.Unreachable(err) {
		if s, ok := k.g.cachedService(k.picture); ok {
			return s, nil
		}
	}
	return s, err
}

func (k *keeper) keepBundle(ctx context.Context, s *service, way bundle) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(tilesAtOnce)
	for _, cut := range way.cuts {
		if _, ok := k.folder.Image(pieceName(cut)); ok {
			continue
		}
		group.Go(func() error {
			got, err := k.obtainCut(ctx, s, cut, way.whole)
			if err != nil {
				return err
			}
			return k.store(pieceName(cut), got.data)
		})
	}
	return group.Wait()
}

func (k *keeper) obtainCut(ctx context.Context, s *service, cut iiif.Cut, whole bool) (piece, error) {
	if err := ctx.Err(); err != nil {
		return piece{}, err
	}
	least := sharpEnough(cut)
	if got, ok := s.stored(ctx, cut); ok && longSide(got.size()) >= least {
		return got, nil
	}
	if whole {
		return k.obtain(ctx, s.whole(cut, least), least)
	}
	return s.request(ctx, cut, least)
}

func (k *keeper) seal(s *service, way bundle) error {
	record := shelf.Record{Address: s.Base, Full: way.full, Size: way.size, Whole: way.whole, Documents: []string{infoName}}
	learnt := notes{Moved: s.Moved, Habits: iiif.Habits{}}
	for _, cut := range way.cuts {
		record.Images = append(record.Images, pieceName(cut))
	}
	for _, kind := range iiif.Kinds() {
		if spelling, ok := s.ownHabit(kind); ok {
			learnt.Habits[kind] = spelling
		}
	}
	data, err := json.Marshal(learnt)
	if err != nil {
		return err
	}
	if err := k.folder.Write(notesName, data); err != nil {
		return err
	}
	if err := k.folder.Write(infoName, s.description.Document); err != nil {
		return err
	}
	return k.folder.Seal(record)
}
