package iiif

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// layer is what one annotation paints: a picture, or a choice of pictures with the default first.
type layer struct {
	target  image.Rectangle // empty for the whole canvas
	options []option
}

type option struct {
	label   string
	picture picture.Picture
}

func (r *reader) layers(canvas jsontree.Value, size image.Point) []layer {
	var layers []layer
	for _, annotation := range paintings(canvas) {
		target := regionOf(annotation.Get("target", "on").First(), size)
		for _, body := range annotation.Get("body", "resource").List() {
			options := r.options(body)
			for i := range options {
				options[i].picture.Target = target
				options[i].label = cmp.Or(options[i].label, labelOf(annotation))
			}
			if len(options) > 0 {
				layers = append(layers, layer{target, options})
			}
		}
	}
	return layers
}

func paintings(canvas jsontree.Value) []jsontree.Value {
	annotations := canvas.Get("images").List()
	for _, page := range canvas.Get("items", "content").List() {
		if page.Get("body").Exists() { // an annotation without its page
			annotations = append(annotations, page)
		}
		annotations = append(annotations, page.Get("items").List()...)
	}
	return slices.DeleteFunc(annotations, func(annotation jsontree.Value) bool {
		motivations := annotation.Get("motivation").Texts()
		return len(motivations) > 0 && !slices.ContainsFunc(motivations, func(m string) bool { return term(m) == "painting" })
	})
}

// options lists the images that a body offers.
func (r *reader) options(body jsontree.Value) []option {
	if typeOf(body) == "choice" || body.Get("default").Exists() {
		var options []option
		for _, item := range slices.Concat(body.Get("default").List(), body.Get("item", "items").List()) {
			options = append(options, r.options(item)...)
		}
		return options
	}
	source := body
	if whole := body.Get("source", "full").First(); whole.Exists() {
		source = whole
	}
	if !isImage(source) {
		return nil
	}
	p, ok := r.picture(source, body)
	if !ok {
		return nil
	}
	p.Crop = regionOf(body, p.Size)
	return []option{{cmp.Or(labelOf(body), labelOf(source)), p}}
}

func isImage(resource jsontree.Value) bool {
	switch format := strings.ToLower(resource.Get("format").Text()); typeOf(resource) {
	case "image", "stillimage", "imageservice2", "imageservice3":
		return true
	case "sound", "audio", "video", "movingimage", "model", "dataset", "canvas", "textualbody", "contentastext":
		return false
	case "":
		return idOf(resource) != "rdf:nil" && (format == "" || strings.HasPrefix(format, "image"))
	default:
		return strings.HasPrefix(format, "image") || imageService(resource).Exists()
	}
}

// picture reads an image. Its service may hang on the body that selects a part of it.
func (r *reader) picture(resource, body jsontree.Value) (picture.Picture, bool) {
	if path := r.fileBeside(idOf(resource)); path != "" {
		return picture.Picture{Kind: picture.File, Location: path, Size: sizeOf(resource)}, true
	}
	address, _, _ := strings.Cut(r.address(resource), "#")
	service := imageService(resource)
	if !service.Exists() {
		service = imageService(body)
	}
	if !service.Exists() && (strings.HasSuffix(address, "/info.json") || strings.HasPrefix(typeOf(resource), "imageservice")) {
		service = resource
	}
	if base := weburl.Service(r.address(service)); base != "" {
		p := picture.Picture{Kind: picture.Service, Location: base, API: imageAPIVersion(service)}
		if p.Size = sizeOf(service); p.Size.X == 0 && !isReduction(address, sizeOf(resource)) {
			p.Size = sizeOf(resource)
		}
		if weburl.Service(address) != base {
			p.Fallback = address
		}
		return p, true
	}
	if address == "" {
		if id := cmp.Or(idOf(resource), idOf(service)); id != "" {
			r.refused = append(r.refused, shorten(id))
		}
		return picture.Picture{}, false
	}
	return picture.Picture{Kind: picture.URL, Location: address, Size: sizeOf(resource)}, true
}

// shorten keeps an address, which may be a whole data: URL, fit for a sentence.
func shorten(address string) string {
	const most = 120
	if runes := []rune(address); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return address
}
