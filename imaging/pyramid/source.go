// Package pyramid serves a picture of any size as tiles at several resolutions.
package pyramid

import (
	"context"
	"image"
)

// Source is a picture cut into tiles. It is safe for concurrent use and holds nothing
// that must be closed.
type Source interface {
	// Levels lists at least one resolution, finest first. It never blocks.
	Levels() []Level
	// Tile gives a tight, zero-origin, premultiplied image that callers must not change.
	// Its size is that of Level.Bounds.
	Tile(ctx context.Context, at Address) (*image.RGBA, error)
}

// Address names one tile of a Source.
type Address struct{ Level, Column, Row int }

// Level is the whole picture at one resolution.
type Level struct {
	Size image.Point // of the whole picture
	Tile image.Point // of every tile but those at the right and bottom edges
}

// Grid is the number of columns and rows.
func (l Level) Grid() image.Point {
	return image.Pt((l.Size.X+l.Tile.X-1)/l.Tile.X, (l.Size.Y+l.Tile.Y-1)/l.Tile.Y)
}

// Bounds is the part of the level that a tile covers.
func (l Level) Bounds(column, row int) image.Rectangle {
	origin := image.Pt(column*l.Tile.X, row*l.Tile.Y)
	return image.Rectangle{origin, origin.Add(l.Tile)}.Intersect(image.Rectangle{Max: l.Size})
}
