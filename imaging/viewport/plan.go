package viewport

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// sharpEnough is the least number of a level's pixels per screen pixel. A little under 1 is
// not seen, and often saves three quarters of the tiles.
const sharpEnough = 0.85

// patch is a part of the upright screen and the tile that fills it, or nil while there is none.
type patch struct {
	clip  image.Rectangle
	tile  *image.RGBA
	place Rect // of the whole tile, on the screen
}

// plan works out, for one sheet, what can be painted now and which tiles would make it sharp.
type plan struct {
	loader *loader
	sheet  string
	source pyramid.Source
	levels []pyramid.Level
	place  Rect // of the sheet, on the upright screen
	middle Vec

	patches []patch
	wanted  []request
	bytes   int // of the tiles that it uses or wants
	shown   bool
	failure error
}

func (l *loader) plan(camera Camera, sheet Sheet, source pyramid.Source) *plan {
	p := &plan{loader: l, sheet: sheet.Key, source: source, levels: source.Levels(), place: camera.OnScreen(sheet.Place), middle: VecOf(camera.Size).Mul(0.5)}
	level := 0
	for level+1 < len(p.levels) && float64(p.levels[level+1].Size.X) >= sharpEnough*p.place.Size().X {
		level++
	}
	p.cover(visible(camera, sheet), level, true)
	// Coarse tiles go first, so that something shows at once; then from the middle outwards.
	slices.SortStableFunc(p.wanted, func(a, b request) int {
		return cmp.Or(cmp.Compare(b.key.at.Level, a.key.at.Level), cmp.Compare(a.distance, b.distance))
	})
	return p
}

func pixels(r Rect) image.Rectangle { return image.Rectangle{round(r.Min), round(r.Max)} }

func visible(camera Camera, sheet Sheet) image.Rectangle {
	return pixels(camera.OnScreen(sheet.Place)).Intersect(image.Rectangle{Max: camera.Size})
}

// cover fills clip from a level, and what that lacks from coarser ones. Of those it asks only
// for the coarsest, and for the stand-ins of tiles that have failed.
func (p *plan) cover(clip image.Rectangle, level int, ask bool) {
	if level == len(p.levels) {
		p.patches = append(p.patches, patch{clip: clip})
		return
	}
	l := p.levels[level]
	under := p.place.Pixels(Rect{VecOf(clip.Min), VecOf(clip.Max)}, l.Size).Inset(-1).Intersect(image.Rectangle{Max: l.Size})
	if under.Empty() { // less than a pixel of the level
		under = image.Rectangle{Max: l.Size}
	}
	for row := under.Min.Y / l.Tile.Y; row*l.Tile.Y < under.Max.Y; row++ {
		for column := under.Min.X / l.Tile.X; column*l.Tile.X < under.Max.X; column++ {
			p.coverWith(pyramid.Address{Level: level, Column: column, Row: row}, clip, ask)
		}
	}
}

func (p *plan) coverWith(at pyramid.Address, clip image.Rectangle, ask bool) {
	l := p.levels[at.Level]
	bounds := l.Bounds(at.Column, at.Row)
	place := p.place.Place(bounds, l.Size)
	if clip = clip.Intersect(pixels(place)); clip.Empty() {
		return
	}
	if ask {
		p.bytes += 4 * bounds.Dx() * bounds.Dy()
	}
	key := tileKey{p.sheet, l.Size, at}
	if tile := p.loader.tiles.Get(key); tile != nil {
		p.patches, p.shown = append(p.patches, patch{clip, tile, place}), true
		return
	}
	failure := p.loader.failure(key)
	p.failure = cmp.Or(p.failure, failure)
	if failure == nil && (ask || at.Level == len(p.levels)-1) && !slices.ContainsFunc(p.wanted, func(r request) bool { return r.key == key }) {
		away := place.Centre().Sub(p.middle)
		p.wanted = append(p.wanted, request{key: key, source: p.source, distance: math.Hypot(away.X, away.Y)})
	}
	p.cover(clip, at.Level+1, ask && failure != nil)
}
