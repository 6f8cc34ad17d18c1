package pyramid

import (
	"fmt"
	"image"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// tileSide is the width and height of the tiles that this package cuts.
const tileSide = 512

var squareTile = image.Pt(tileSide, tileSide)

// halvings lists size and its halves, down to the first that fits one tile.
func halvings(size image.Point) []Level {
	levels := []Level{{Size: size, Tile: squareTile}}
	for !fitsOneTile(size) {
		size = raster.Half(size)
		levels = append(levels, Level{Size: size, Tile: squareTile})
	}
	return levels
}

func fitsOneTile(size image.Point) bool { return size.X <= tileSide && size.Y <= tileSide }

// locate gives the part of its level that a tile covers, and refuses a tile that does not exist.
func locate(levels []Level, at Address) (image.Rectangle, error) {
	if at.Level >= 0 && at.Level < len(levels) {
		level := levels[at.Level]
		if image.Pt(at.Column, at.Row).In(image.Rectangle{Max: level.Grid()}) {
			return level.Bounds(at.Column, at.Row), nil
		}
	}
	return image.Rectangle{}, fmt.Errorf("no tile at level %d, column %d, row %d", at.Level, at.Column, at.Row)
}

// covering lists the tiles of a level that meet area, row by row.
func covering(levels []Level, level int, area image.Rectangle) []Address {
	var tiles []Address
	tile := levels[level].Tile
	for row := area.Min.Y / tile.Y; row*tile.Y < area.Max.Y; row++ {
		for column := area.Min.X / tile.X; column*tile.X < area.Max.X; column++ {
			tiles = append(tiles, Address{level, column, row})
		}
	}
	return tiles
}
