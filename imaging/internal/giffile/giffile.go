// Package giffile reads the first frame of a GIF.
package giffile

import (
	"bufio"
	"context"
	"encoding/binary"
	"image"
	"image/draw"
	"image/gif"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	extensionBlock = 0x21
	imageBlock     = 0x2c
)

// Probe reads the header and makes sure that the first frame is all there.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	size, err := measure(input.Stream(in))
	return header.Single(size), err
}

// Decode gives the first frame, on a transparent screen.
func Decode(_ context.Context, in *io.SectionReader) (*image.RGBA, error) {
	size, err := measure(input.Stream(in))
	if err != nil {
		return nil, err
	}
	frame, err := gif.Decode(input.Stream(in))
	if err != nil {
		return nil, err
	}
	if frame.Bounds() == (image.Rectangle{Max: size}) {
		return raster.From(frame), nil
	}
	screen := raster.New(size)
	draw.Draw(screen, frame.Bounds(), raster.From(frame), image.Point{}, draw.Src)
	return screen, nil
}

func measure(r *bufio.Reader) (image.Point, error) {
	var screen [13]byte
	if _, err := io.ReadFull(r, screen[:]); err != nil {
		return image.Point{}, err
	}
	size := image.Pt(int(binary.LittleEndian.Uint16(screen[6:])), int(binary.LittleEndian.Uint16(screen[8:])))
	if err := raster.CheckSize(size); err != nil {
		return size, err
	}
	if _, err := r.Discard(paletteLength(screen[10])); err != nil {
		return size, err
	}
	return size, skipFirstFrame(r)
}

func paletteLength(flags byte) int {
	if flags&0x80 == 0 {
		return 0
	}
	return 6 << (flags & 7)
}

func skipFirstFrame(r *bufio.Reader) error {
	for {
		head, err := r.Peek(10) // no file ends so soon after a block that precedes its frame
		if err != nil {
			return err
		}
		switch head[0] {
		case extensionBlock:
			if err := skipData(r, 2); err != nil {
				return err
			}
		case imageBlock:
			return skipData(r, len(head)+paletteLength(head[9])+1)
		default:
			return fault.Damaged.New("a GIF without a picture")
		}
	}
}

// skipData passes a block's head and then its pieces, each of which opens with its length.
func skipData(r *bufio.Reader, head int) error {
	for length := head; length > 0; {
		if _, err := r.Discard(length); err != nil {
			return err
		}
		next, err := r.ReadByte()
		if err != nil {
			return err
		}
		length = int(next)
	}
	return nil
}
