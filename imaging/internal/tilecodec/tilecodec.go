// Package tilecodec packs tiles and thumbnails for the cache, with no loss that the eye can see.
//
// A photograph becomes one grey JPEG each for Y, Cb and Cr, because image/jpeg would halve the
// resolution of colour and smear red ink. Line art and transparency are deflated, without loss.
package tilecodec

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"image"
	"io"
	"sync"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// The first byte names the method; the width and the height follow.
const (
	deflated = 'D'
	planar   = 'J'
	headSize = 9
)

var errNotATile = errors.New("not a packed tile")

// Encode packs a tight image.
func Encode(img *image.RGBA) ([]byte, error) {
	method, pack := byte(planar), packPlanes
	if !img.Opaque() || mostlyFlat(img) {
		method, pack = deflated, deflate
	}
	head := binary.BigEndian.AppendUint32([]byte{method}, uint32(img.Rect.Dx()))
	out := bytes.NewBuffer(binary.BigEndian.AppendUint32(head, uint32(img.Rect.Dy())))
	err := pack(out, img)
	return out.Bytes(), err
}

// Decode unpacks what Encode gave.
func Decode(data []byte) (*image.RGBA, error) {
	if len(data) < headSize {
		return nil, errNotATile
	}
	size := image.Pt(int(binary.BigEndian.Uint32(data[1:])), int(binary.BigEndian.Uint32(data[5:])))
	if raster.CheckSize(size) != nil {
		return nil, errNotATile
	}
	switch data[0] {
	case deflated:
		img := raster.New(size)
		_, err := io.ReadFull(flate.NewReader(bytes.NewReader(data[headSize:])), img.Pix)
		return img, err
	case planar:
		return unpackPlanes(data[headSize:], size)
	}
	return nil, errNotATile
}

// mostlyFlat reports whether three pixels in four repeat their neighbour.
func mostlyFlat(img *image.RGBA) bool {
	changes := 0
	for pix := img.Pix; len(pix) >= 8 && changes <= len(img.Pix)/16; pix = pix[4:] {
		if [4]byte(pix) != [4]byte(pix[4:]) {
			changes++
		}
	}
	return changes <= len(img.Pix)/16
}

// deflaters are reused, since each holds a megabyte of tables.
var deflaters sync.Pool

func deflate(out *bytes.Buffer, img *image.RGBA) (err error) {
	w, ok := deflaters.Get().(*flate.Writer)
	if ok {
		w.Reset(out)
	} else if w, err = flate.NewWriter(out, flate.BestSpeed); err != nil {
		return err
	}
	defer deflaters.Put(w)
	_, err = w.Write(img.Pix)
	return errors.Join(err, w.Close())
}
