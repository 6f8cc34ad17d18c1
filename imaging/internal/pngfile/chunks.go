package pngfile

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"image"
	"image/png"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/exif"
	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	signatureSize = 8
	chunkHeadSize = 8
	checksumSize  = 4
	maxMetadata   = 8 << 20
)

// chunks is what a file says beside its pixels.
type chunks struct {
	size        image.Point // as stored
	orientation raster.Orientation
	profile     []byte
	gray        bool
	hasPixels   bool
}

func readChunks(in *io.SectionReader) (chunks, error) {
	config, err := png.DecodeConfig(input.Stream(in))
	if err != nil {
		return chunks{}, err
	}
	c := chunks{size: image.Pt(config.Width, config.Height)}
	if err := raster.CheckSize(c.size); err != nil {
		return c, err
	}
	for offset := int64(signatureSize); ; {
		head, err := input.Slice(in, offset, chunkHeadSize)
		if err != nil {
			return c, err
		}
		name, length := string(head[4:]), int64(binary.BigEndian.Uint32(head))
		switch {
		case bytes.ContainsFunc(head[4:], notLetter), name == "IEND" && !c.hasPixels:
			return c, fault.Damaged.New("a PNG with broken chunks")
		case !input.Holds(in, offset+chunkHeadSize, length+checksumSize):
			return c, io.ErrUnexpectedEOF
		case name == "IEND":
			return c, nil
		}
		if err := c.note(name, io.NewSectionReader(in, offset+chunkHeadSize, length)); err != nil {
			return c, err
		}
		offset += chunkHeadSize + length + checksumSize
	}
}

func notLetter(r rune) bool { return r|0x20 < 'a' || r|0x20 > 'z' }

func (c *chunks) note(name string, body *io.SectionReader) error {
	switch name {
	case "IHDR":
		const colourTypeAt, hasColour = 9, 2
		data, err := input.Slice(body, colourTypeAt, 1)
		c.gray = err == nil && data[0]&hasColour == 0
		return err
	case "IDAT":
		c.hasPixels = true
	case "eXIf":
		data, err := input.Head(body, maxMetadata)
		c.orientation = exif.Orientation(data)
		return err
	case "iCCP":
		data, err := input.Head(body, maxMetadata)
		c.profile = inflateProfile(data)
		return err
	}
	return nil
}

// inflateProfile gives nothing for a broken profile, since the picture is of use without it.
func inflateProfile(body []byte) []byte {
	_, packed, _ := bytes.Cut(body, []byte{0, 0}) // the end of its name, and the method
	stream, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil
	}
	profile, err := io.ReadAll(io.LimitReader(stream, maxMetadata))
	if err != nil {
		return nil
	}
	return profile
}
