// Package bmpfile reads BMP through gobmp, which unlike x/image/bmp knows run lengths, bit fields
// and the OS/2 headers.
package bmpfile

import (
	"context"
	"encoding/binary"
	"fmt"
	"image"
	"io"

	"github.com/jsummers/gobmp"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Probe reads the header and makes sure that the file has room for the pixels.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	size, err := measure(in)
	return header.Single(size), err
}

// Decode gives the picture.
func Decode(_ context.Context, in *io.SectionReader) (*image.RGBA, error) {
	if _, err := measure(in); err != nil {
		return nil, err
	}
	img, err := gobmp.Decode(input.Stream(in))
	if err != nil {
		return nil, err
	}
	return raster.From(img), nil
}

func measure(in *io.SectionReader) (image.Point, error) {
	const coreHeader, compressedFrom = 12, 24
	const runs8, runs4, bitFields = 1, 2, 3
	head, err := input.Head(in, 38)
	if err != nil {
		return image.Point{}, err
	}
	head = append(head, make([]byte, 38-len(head))...)
	short := func(at int) int { return int(binary.LittleEndian.Uint16(head[at:])) }
	long := func(at int) int { return int(int32(binary.LittleEndian.Uint32(head[at:]))) }
	if int64(14+long(14)) > in.Size() {
		return image.Point{}, io.ErrUnexpectedEOF
	}
	size, bits, compression := image.Pt(long(18), max(long(22), -long(22))), short(28), 0
	if long(14) == coreHeader {
		size, bits = image.Pt(short(18), short(20)), short(24)
	} else if long(14) >= compressedFrom {
		compression = long(30)
	}
	if err := raster.CheckSize(size); err != nil {
		return size, err
	}
	length := int64(size.X*bits+31) / 32 * 4 * int64(size.Y)
	switch compression {
	case 0, bitFields:
	case runs8, runs4:
		length = int64(long(34))
	default:
		return size, fault.Unsupported.New(fmt.Sprintf("BMP compression %d", compression))
	}
	if !input.Holds(in, int64(long(10)), length) {
		return size, io.ErrUnexpectedEOF
	}
	_, err = gobmp.DecodeConfig(input.Stream(in))
	return size, err
}
