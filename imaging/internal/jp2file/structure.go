package jp2file

import (
	"encoding/binary"
	"fmt"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/pdfium"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	codestreamStart = "\xff\x4f\xff\x51"
	codingStyle     = 0xff52
	startOfTile     = 0xff90
	endOfCodestream = 0xffd9

	// maxSamples keeps the decoder, which holds four bytes a sample, within WebAssembly's 4 GB.
	maxSamples = 500_000_000
	maxProfile = 8 << 20
)

var errBroken = fault.Damaged.New("a JPEG 2000 with a broken structure")

type structure struct {
	size            image.Point
	components      int
	halvings        int // how many reduced resolutions it holds
	profile         []byte
	space           uint32 // the number of a standard colour space
	channelsDefined bool
	bare            bool
}

// fourth takes the component for ink unless something speaks for alpha.
func (s structure) fourth() pdfium.Fourth {
	const cmyk, srgb = 12, 16
	switch {
	case s.components != 4:
		return pdfium.Absent
	case s.space != cmyk && (s.space == srgb || s.channelsDefined || s.bare):
		return pdfium.Alpha
	}
	return pdfium.BlackInk
}

func readStructure(in *io.SectionReader) (found structure, err error) {
	head, err := input.Head(in, 4)
	if err != nil {
		return found, err
	}
	if found.bare = string(head) == codestreamStart; found.bare {
		err = found.readCodestream(in)
	} else {
		err = found.readBoxes(in)
	}
	return found, err
}

// readBoxes stops at the first codestream.
func (s *structure) readBoxes(in *io.SectionReader) error {
	for offset := int64(0); ; {
		name, start, end, err := readBox(in, offset)
		if err != nil {
			return err
		}
		body := io.NewSectionReader(in, start, end-start)
		offset = end
		switch name {
		case "jp2c":
			return s.readCodestream(body)
		case "jp2h":
			offset = start // its children follow as if they were its siblings
		case "colr":
			data, err := input.Head(body, maxProfile)
			if err != nil {
				return err
			}
			s.noteColour(data)
		case "cdef":
			s.channelsDefined = true
		}
	}
}

func (s *structure) noteColour(box []byte) {
	const enumerated, valueAt = 1, 3
	switch {
	case len(box) < valueAt+4:
	case box[0] == enumerated:
		s.space = binary.BigEndian.Uint32(box[valueAt:])
	case s.profile == nil:
		s.profile = box[valueAt:]
	}
}

// readBox gives the range of a box's content.
func readBox(in *io.SectionReader, offset int64) (name string, start, end int64, err error) {
	const toTheEnd, long = 0, 1
	head, err := input.Slice(in, offset, 16) // even an empty box has a codestream after it
	if err != nil {
		return "", 0, 0, err
	}
	length := int64(binary.BigEndian.Uint32(head))
	start = offset + 8
	switch length {
	case toTheEnd:
		length = in.Size() - offset
	case long:
		length, start = int64(binary.BigEndian.Uint64(head[8:])), offset+16
	}
	if length < start-offset {
		return "", 0, 0, errBroken
	}
	if !input.Holds(in, offset, length) {
		return "", 0, 0, io.ErrUnexpectedEOF
	}
	return string(head[4:8]), start, offset + length, nil
}

func (s *structure) readCodestream(in *io.SectionReader) error {
	head, err := input.Slice(in, 0, 42)
	if err != nil {
		return err
	}
	number := func(at int) int { return int(binary.BigEndian.Uint32(head[at:])) }
	s.size = image.Pt(number(8)-number(16), number(12)-number(20))
	s.components = int(binary.BigEndian.Uint16(head[40:]))
	if string(head[:4]) != codestreamStart || s.components == 0 {
		return errBroken
	}
	if err := raster.CheckSize(s.size); err != nil {
		return err
	}
	if raster.Pixels(s.size)*int64(s.components) > maxSamples {
		return fault.TooLarge.New(fmt.Sprintf("a JPEG 2000 of %v pixels in %d channels", s.size, s.components))
	}
	return s.readSegments(in)
}

// readSegments hops over the header's segments and the tiles, each of which states its length.
func (s *structure) readSegments(in *io.SectionReader) error {
	for offset := int64(2); ; {
		marker, err := input.Slice(in, offset, 2)
		if err != nil || binary.BigEndian.Uint16(marker) == endOfCodestream {
			return err
		}
		if marker[0] != 0xff {
			return errBroken
		}
		head, err := input.Slice(in, offset, 10)
		if err != nil {
			return err
		}
		length := 2 + int64(binary.BigEndian.Uint16(head[2:]))
		switch binary.BigEndian.Uint16(marker) {
		case codingStyle:
			s.halvings = int(head[9])
		case startOfTile:
			length = int64(binary.BigEndian.Uint32(head[6:]))
		}
		if length == 0 { // the last tile may run to the end mark
			return findEnd(io.NewSectionReader(in, offset, in.Size()-offset))
		}
		offset += length
	}
}

// findEnd relies on coded data never holding the end mark.
func findEnd(in *io.SectionReader) error {
	stream := input.Stream(in)
	for last := uint16(0); last != endOfCodestream; {
		next, err := stream.ReadByte()
		if err != nil {
			return err
		}
		last = last<<8 | uint16(next)
	}
	return nil
}
