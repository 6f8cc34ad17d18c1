package pyramid

import (
	"context"
	"image"
)

// tile takes the cheapest way to a tile: a master in memory, the disk cache, or the recipe.
func (s *shelf) tile(ctx context.Context, picture string, at Address, size image.Point, r recipe) (*image.RGBA, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if m := s.peek(r.name); m != nil {
		return m.cut(at), nil
	}
	if img, ok := s.store.image(tileKey(picture, at)); ok && img.Rect.Size() == size {
		return img, nil
	}
	m, err := s.get(ctx, r)
	if err != nil {
		return nil, err
	}
	return m.cut(at), nil
}
