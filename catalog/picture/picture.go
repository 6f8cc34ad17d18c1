// Package picture says where the pixels of a page come from.
package picture

import "image"

// Kind is the way a picture is reached.
type Kind string

// The ways a picture is reached.
const (
	File    Kind = "file" // on this computer
	Service Kind = "iiif" // a IIIF Image API service
	URL     Kind = "url"  // one image at a web address
)

// Picture is one image.
type Picture struct {
	Kind Kind
	// Location is a file's absolute path, a service's base address, or an image's URL.
	Location string
	// Size is in pixels, upright. It is zero where the source does not say, and for a
	// remote picture it is only what the source claims.
	Size image.Point

	Frame    int    // File: the page of a PDF or TIFF, from 0
	Checksum string // File: SHA-256 of the whole file, in hex
	Bytes    int64  // File: its length

	API      int    // Service: the Image API's major version, 0 if unknown
	Fallback string // Service: a plain URL of the image, for when the service fails

	// Crop is the part of the picture that is shown, in its pixels; empty means all.
	Crop image.Rectangle
	// Target is where it lies on the page, in the page's coordinates; empty means all over.
	Target image.Rectangle
}

// Remote reports whether the picture comes over the network.
func (p Picture) Remote() bool { return p.Kind != File }

// View is one way to see a page, such as in ultraviolet light. Nearly always it is one
// picture; further ones are painted over the first, as a cut-out initial is put back.
type View struct {
	Label    string
	Pictures []Picture
}

// Plain gives the view's picture when that is all there is to it: one, whole, page-filling.
func (v View) Plain() (Picture, bool) {
	if len(v.Pictures) != 1 || !v.Pictures[0].Crop.Empty() || !v.Pictures[0].Target.Empty() {
		return Picture{}, false
	}
	return v.Pictures[0], true
}
