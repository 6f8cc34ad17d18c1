// Package header describes a file without its pixels.
package header

import "image"

// Frame is one page of a file.
type Frame struct {
	Size  image.Point // in pixels, upright
	Label string      // a PDF's page label
}

// Header is what a codec learns without decoding.
type Header struct {
	Frames        []Frame
	Title, Author string
}

// Single describes a file that holds one picture.
func Single(size image.Point) Header { return Header{Frames: []Frame{{Size: size}}} }
