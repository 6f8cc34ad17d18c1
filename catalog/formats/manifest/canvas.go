package manifest

import (
	"cmp"
	"image"
	"path"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/picture"
)

// canvasSizes gives a canvas of unknown size that of its picture, or else its neighbour's.
func canvasSizes(canvases []Canvas) []image.Point {
	sizes := make([]image.Point, len(canvases))
	var near image.Point
	for i, c := range canvases {
		if sizes[i] = c.Size; !isSize(sizes[i]) && len(c.Views) > 0 && len(c.Views[0].Pictures) > 0 {
			sizes[i] = c.Views[0].Pictures[0].Size
		}
		if !isSize(near) {
			near = sizes[i]
		}
	}
	if !isSize(near) {
		near = image.Pt(1000, 1400)
	}
	for i, size := range sizes {
		if isSize(size) {
			near = size
		}
		sizes[i] = near
	}
	return sizes
}

func isSize(size image.Point) bool { return size.X > 0 && size.Y > 0 }

func canvas(c Canvas, id, pageID string, size image.Point) resource {
	r := resource{
		ID: id, Type: "Canvas", Label: text(c.Label), Width: size.X, Height: size.Y,
		Metadata: pairs(c.Metadata), Required: pair(c.Required), Rights: rightsOf(c.Rights), Items: []resource{},
	}
	if c.Behaviour != "" {
		r.Behaviour = []string{string(c.Behaviour)}
	}
	if len(c.Views) == 0 {
		return r
	}
	page := resource{ID: pageID, Type: "AnnotationPage", Items: []resource{}}
	for i, p := range c.Views[0].Pictures {
		painting := resource{ID: pageID + "/" + strconv.Itoa(i+1), Type: "Annotation", Motivation: "painting", Body: new(choice(c.Views, i)), Target: id}
		if shown := p.Target.Intersect(image.Rectangle{Max: size}); !shown.Empty() {
			painting.Target += "#xywh=" + picture.FormatRegion(shown)
		}
		page.Items = append(page.Items, painting)
	}
	r.Items = append(r.Items, page)
	return r
}

// choice offers the pictures that the views have in one layer. A choice cannot add or drop a layer,
// so a view with more or fewer than the default is left out.
func choice(views []picture.View, layer int) resource {
	var options []resource
	offered := map[picture.Picture]bool{}
	for _, view := range views {
		if len(view.Pictures) == len(views[0].Pictures) {
			offered[view.Pictures[layer]] = true
			options = append(options, body(view.Pictures[layer], view.Label))
		}
	}
	if len(offered) == 1 {
		return options[0]
	}
	return resource{Type: "Choice", Items: options}
}

var mediaTypes = map[string]string{
	".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".png": "image/png", ".tif": "image/tiff", ".tiff": "image/tiff",
	".jp2": "image/jp2", ".gif": "image/gif", ".webp": "image/webp", ".svg": "image/svg+xml", ".pdf": "application/pdf",
}

func body(p picture.Picture, label string) resource {
	r := resource{ID: asURI(p.Location), Type: "Image", Label: text(label), Width: p.Size.X, Height: p.Size.Y}
	if p.Kind == picture.Service {
		r.Services = []service{serviceOf(p)}
		r.ID = asURI(cmp.Or(p.Fallback, wholeImage(p)))
	}
	r.Format = mediaTypes[strings.ToLower(path.Ext(r.ID))]
	if p.Frame > 0 {
		r.ID += "#page=" + strconv.Itoa(p.Frame+1)
	}
	if p.Crop.Empty() {
		return r
	}
	return resource{ID: r.ID + "#xywh=" + picture.FormatRegion(p.Crop), Type: "SpecificResource", Source: &r, Selector: &selector{"ImageApiSelector", picture.FormatRegion(p.Crop)}}
}

// serviceOf claims no more than level 0. Viewers learn the rest from the service itself.
func serviceOf(p picture.Picture) service {
	switch id := asURI(p.Location); p.API {
	case 3:
		return service{ID: id, Type: "ImageService3", Profile: "level0"}
	case 1:
		return service{OldID: id, OldType: "ImageService1", Profile: "http://library.stanford.edu/iiif/image-api/1.1/compliance.html#level0"}
	default:
		return service{OldID: id, OldType: "ImageService2", Profile: "http://iiif.io/api/image/2/level0.json"}
	}
}

func wholeImage(p picture.Picture) string {
	switch p.API {
	case 3:
		return p.Location + "/full/max/0/default.jpg"
	case 1:
		return p.Location + "/full/full/0/native.jpg"
	}
	return p.Location + "/full/full/0/default.jpg"
}
