package parcel

import (
	"image"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// Page has Pictures if it is remote, a Checksum if it is a file, and neither if it has no image.
type Page struct {
	Direct    string          `json:"direct"`
	Label     string          `json:"label,omitempty"`
	Canvas    string          `json:"canvas,omitempty"`
	Behaviour draft.Behaviour `json:"behaviour,omitempty"`
	Size      [2]int          `json:"size,omitzero"`
	Checksum  string          `json:"sha256,omitempty"`
	Frame     int             `json:"frame,omitempty"`
	Pictures  []Picture       `json:"pictures,omitempty"` // of its default view
}

// Picture is an image service with a URL to fall back on, or one of the two.
type Picture struct {
	Service string `json:"service,omitempty"`
	API     int    `json:"api,omitempty"`
	URL     string `json:"url,omitempty"`
	Size    [2]int `json:"size,omitzero"`
	Crop    string `json:"crop,omitempty"`
	Target  string `json:"target,omitempty"`
}

// PageOf describes a page without telling where its files lie.
func PageOf(direct string, d draft.Page) Page {
	page := Page{Direct: direct, Label: d.Label, Behaviour: d.Behaviour, Size: [2]int{d.Size.X, d.Size.Y}}
	if IsWebAddress(d.Canvas) {
		page.Canvas = d.Canvas
	}
	if len(d.Views) == 0 {
		return page
	}
	for i, p := range d.Views[0].Pictures {
		next := Picture{URL: p.Location, Size: [2]int{p.Size.X, p.Size.Y}, Crop: picture.FormatRegion(p.Crop), Target: picture.FormatRegion(p.Target)}
		if p.Kind == picture.Service {
			next.Service, next.API, next.URL = p.Location, p.API, ""
			if IsWebAddress(p.Fallback) {
				next.URL = p.Fallback
			}
		}
		if p.Remote() {
			page.Pictures = append(page.Pictures, next)
		} else if i == 0 {
			page.Checksum, page.Frame = p.Checksum, p.Frame
			break
		}
	}
	return page
}

// Draft is the page for a catalogue that lacks it. One that was a file has no picture there.
func (page Page) Draft() draft.Page {
	d := draft.Page{Label: page.Label, Canvas: page.Canvas, Size: sizeOf(page.Size)}
	if page.Behaviour == draft.NonPaged || page.Behaviour == draft.FacingPages {
		d.Behaviour = page.Behaviour
	}
	var view picture.View
	for _, p := range page.Pictures {
		next := picture.Picture{Kind: picture.URL, Location: p.URL, Size: sizeOf(p.Size)}
		if p.Service != "" {
			next.Kind, next.Location, next.API, next.Fallback = picture.Service, p.Service, p.API, p.URL
		}
		// What is no region stands for the whole.
		next.Crop, _ = picture.ParseRegion(p.Crop)
		next.Target, _ = picture.ParseRegion(p.Target)
		if IsWebAddress(next.Location) {
			view.Pictures = append(view.Pictures, next)
		}
	}
	if len(view.Pictures) > 0 {
		d.Views = []picture.View{view}
	}
	return d
}

func sizeOf(size [2]int) image.Point {
	const most = 1 << 30
	if min(size[0], size[1]) <= 0 || max(size[0], size[1]) > most {
		return image.Point{}
	}
	return image.Pt(size[0], size[1])
}
