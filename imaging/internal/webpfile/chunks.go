package webpfile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"image"
	"io"

	"golang.org/x/image/webp"

	"github.com/deerdesk/deerdesk/imaging/internal/exif"
	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	fileHeadSize  = 12
	chunkHeadSize = 8
	frameHeadSize = 16
	maxMetadata   = 8 << 20
)

// chunks is what a file says beside its pixels, and where the first picture's are.
type chunks struct {
	canvas        image.Point
	frame         image.Rectangle
	orientation   raster.Orientation
	profile       []byte
	alpha, pixels *io.SectionReader // whole chunks
}

func readChunks(in *io.SectionReader) (chunks, error) {
	var c chunks
	head, err := input.Slice(in, 0, fileHeadSize)
	if err != nil {
		return c, err
	}
	end := chunkHeadSize + int64(binary.LittleEndian.Uint32(head[4:]))
	if end > in.Size() {
		return c, io.ErrUnexpectedEOF
	}
	for offset := int64(fileHeadSize); offset+chunkHeadSize <= end; {
		if offset, err = c.readChunk(in, offset); err != nil {
			return c, err
		}
	}
	if c.pixels == nil {
		return c, fault.Damaged.New("a WebP without a picture")
	}
	config, err := webp.DecodeConfig(container(nil, c.pixels))
	if err != nil {
		return c, err
	}
	c.frame.Max = c.frame.Min.Add(image.Pt(config.Width, config.Height))
	if c.canvas == (image.Point{}) {
		c.canvas = c.frame.Max
	}
	return c, raster.CheckSize(c.canvas)
}

// readChunk gives the offset of the next chunk, which for the first frame lies within it.
func (c *chunks) readChunk(in *io.SectionReader, offset int64) (int64, error) {
	head, err := input.Slice(in, offset, chunkHeadSize)
	if err != nil {
		return 0, err
	}
	start, length := offset+chunkHeadSize, int64(binary.LittleEndian.Uint32(head[4:]))
	if !input.Holds(in, start, length) {
		return 0, fault.Damaged.New("a WebP with broken chunks")
	}
	next := start + length + length%2
	var body []byte
	switch name := string(head[:4]); {
	case name == "ICCP":
		c.profile, err = input.Slice(in, start, min(length, maxMetadata))
	case name == "EXIF":
		body, err = input.Slice(in, start, min(length, maxMetadata))
		c.orientation = exif.Orientation(body)
	case c.pixels != nil:
	case name == "ALPH":
		c.alpha = io.NewSectionReader(in, offset, next-offset)
	case name == "VP8 " || name == "VP8L":
		c.pixels = io.NewSectionReader(in, offset, next-offset)
	case name == "VP8X":
		if body, err = input.Slice(in, start+4, 6); err == nil {
			c.canvas = readPair(body).Add(image.Pt(1, 1))
		}
	case name == "ANMF":
		if body, err = input.Slice(in, start, 6); err == nil {
			c.frame.Min, next = readPair(body).Mul(2), start+frameHeadSize
		}
	}
	return next, err
}

// readPair reads two numbers of three bytes.
func readPair(b []byte) image.Point {
	return image.Pt(int(b[0])|int(b[1])<<8|int(b[2])<<16, int(b[3])|int(b[4])<<8|int(b[5])<<16)
}

// still is a file that holds only the first picture.
func (c *chunks) still() io.Reader {
	if c.alpha == nil {
		return container(nil, c.pixels)
	}
	extended := []byte("VP8X\x0a\x00\x00\x00\x10\x00\x00\x00") // with the flag for alpha
	for _, side := range []int{c.frame.Dx() - 1, c.frame.Dy() - 1} {
		extended = append(extended, byte(side), byte(side>>8), byte(side>>16))
	}
	return container(extended, c.alpha, c.pixels)
}

func container(first []byte, rest ...*io.SectionReader) io.Reader {
	head := append([]byte("RIFF....WEBP"), first...)
	parts, length := []io.Reader{bytes.NewReader(head)}, int64(len(head)-chunkHeadSize)
	for _, chunk := range rest {
		parts, length = append(parts, io.NewSectionReader(chunk, 0, chunk.Size())), length+chunk.Size()
	}
	binary.LittleEndian.PutUint32(head[4:], uint32(length))
	return bufio.NewReader(io.MultiReader(parts...))
}
