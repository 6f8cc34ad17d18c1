package pyramid

import (
	"context"
	"image"
	"slices"
)

// Stack joins two sources of one picture: the levels of fine that are larger than coarse's
// finest, then all of coarse. So a small copy on disk serves until the zoom outgrows it.
func Stack(fine, coarse Source) Source {
	limit, larger := coarse.Levels()[0].Size, 0
	for _, level := range fine.Levels() {
		if level.Size == limit || level.Size.X < limit.X || level.Size.Y < limit.Y {
			break
		}
		larger++
	}
	return &stack{fine, coarse, larger, slices.Concat(fine.Levels()[:larger], coarse.Levels())}
}

type stack struct {
	fine, coarse Source
	fineLevels   int
	levels       []Level
}

func (s *stack) Levels() []Level { return s.levels }

func (s *stack) Tile(ctx context.Context, at Address) (*image.RGBA, error) {
	if at.Level < s.fineLevels {
		return s.fine.Tile(ctx, at)
	}
	at.Level -= s.fineLevels
	return s.coarse.Tile(ctx, at)
}
