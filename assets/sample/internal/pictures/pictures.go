// Package pictures draws the dozen single pictures of the sample.
package pictures

import (
	"image"
	"image/color"
	"image/draw"
	"slices"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/codex"
	"github.com/deerdesk/deerdesk/assets/sample/internal/script"
)

// Picture is a made-up work with its catalogue record.
type Picture struct {
	File, Title, Date, Type, Description string
	// Draw paints the picture, the same every time.
	Draw func() *image.RGBA
}

// All lists the pictures.
func All() []Picture {
	return []Picture{
		{"sample-stag-at-dawn.jpg", "Stag at dawn", "1824", "Painting", "A stag on a ridge above misty, wooded hills.", signed(1600, 1100, dawn)},
		{"sample-evening-lake.jpg", "Evening on the lake", "1871", "Painting", "Sailing boats under mountains at sunset.", signed(1600, 1000, evening)},
		{"sample-winter-night.jpg", "Winter night", "1896", "Painting", "A cottage among firs in moonlit snow.", signed(1100, 1400, winter)},
		{"sample-still-life.jpg", "Still life with jug and oranges", "1652", "Painting", "A glazed jug and fruit on a stone ledge.", signed(1400, 1100, stillLife)},
		{"sample-botanical-plate.jpg", "Rosa cervina", "1760", "Botanical plate", "A wild rose unknown to botany, in flower and fruit.", signed(1100, 1500, botanicalPlate)},
		{"sample-star-chart.jpg", "The constellation of the Stag", "1661", "Star chart", "A planisphere in gold on blue.", signed(1300, 1300, starChart)},
		{"sample-island-map.jpg", "Insula Cervorum", "1570", "Map", "A sea chart of an island, with rhumb lines and a whale.", signed(1600, 1200, islandMap)},
		{"sample-rose-window.jpg", "Rose window", "1240", "Stained glass", "A round window of twelve lights.", signed(1300, 1300, roseWindow)},
		{"sample-arched-panel.jpg", "The owl in the orchard", "1380", "Panel painting", "A gold-ground panel under a pointed arch.", signed(1000, 1500, archedPanel)},
		{"sample-triptych.jpg", "Triptych of the beasts", "1410", "Triptych", "A peacock between a stag and a unicorn.", signed(1700, 1150, triptych)},
		{"sample-woodcut.jpg", "Sunrise over the fields", "1921", "Print", "A woodcut in black and red.", signed(1100, 1400, woodcut)},
		{"sample-cutting.jpg", "Cutting with a unicorn", "1280", "Manuscript cutting", "A miniature from a bestiary, mounted on card.", signed(1200, 1100, cutting)},
	}
}

func signed(width, height int, paint func(canvas.Canvas)) func() *image.RGBA {
	return func() *image.RGBA {
		c := canvas.New(width, height, 0.028)
		paint(c)
		img, ink := c.Image(), color.NRGBA{R: 240, G: 230, B: 210, A: 150}
		if img.RGBAAt(width/2, height-24).G > 128 {
			ink = color.NRGBA{R: 50, G: 40, B: 30, A: 170}
		}
		script.Disclaim(img, width/2, height-18, ink)
		return img
	}
}

// cutting is the miniature of fol. 3v, pixel for pixel.
func cutting(c canvas.Canvas) {
	pages := codex.Pages()
	page := pages[slices.IndexFunc(pages, func(p codex.Page) bool { return p.Label() == "3v" })]
	source, detail := page.Draw(), page.Miniature()
	corner := c.Image().Rect.Size().Sub(detail.Size()).Div(2)
	place := canvas.Rect(float64(corner.X), float64(corner.Y), float64(detail.Dx()), float64(detail.Dy()))
	c.Flood(canvas.Hex(0x3d4a44))
	c.Stroke(place.Inset(-34).Path(), 2, canvas.Hex(0xc9a85c))
	c.At(3, 4).Stroke(place.Path(), 8, canvas.Hex(0).Alpha(0.3))
	draw.Draw(c.Image(), image.Rectangle{Min: corner, Max: corner.Add(detail.Size())}, source, detail.Min, draw.Src)
}
