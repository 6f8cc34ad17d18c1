package tiff

import (
	"bytes"
	"encoding/binary"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
)

const (
	markerFrame   = 0xc0
	markerHuffman = 0xc4
	markerRestart = 0xd0
	markerScan    = 0xda
	markerQuant   = 0xdb
	markerPeriod  = 0xdd

	quantSize  = 64
	countsSize = 16
)

// oldStream is how to put one JPEG together from a TIFF 6.0 file, whose writers each
// scattered the parts in their own way.
type oldStream struct {
	head             []byte
	offsets, lengths []int64 // of what follows, with restart marks in between
}

func readOldStream(d *directory, m *Image) (*oldStream, error) {
	if m.tiled || m.samples.planes() > 1 {
		return nil, fault.Unsupported.New("old-style JPEG in tiles or separate planes")
	}
	f, s := d.file, &oldStream{offsets: m.offsets, lengths: m.lengths}
	start, length := int64(d.first(tagOldJPEGStream, 0)), int64(d.first(tagOldJPEGLength, 0))
	if len(s.offsets) == 0 || len(s.lengths) != len(s.offsets) {
		s.offsets, s.lengths = []int64{start}, []int64{max(f.in.Size()-start, 1)}
	}
	for i, offset := range s.offsets {
		if !input.Holds(f.in, offset, s.lengths[i]) {
			return nil, io.ErrUnexpectedEOF
		}
	}
	last := len(s.offsets) - 1
	opening := f.read(s.offsets[0], 2)
	switch {
	case start != 0 && start <= s.offsets[0] && (length == 0 || start+length > s.offsets[last]):
		// The strips lie within a complete stream.
		s.offsets, s.lengths = []int64{start}, []int64{f.in.Size() - start}
		return s, nil
	case bytes.Equal(opening, startOfImage):
		return s, nil
	case start != 0:
		s.head = bytes.TrimSuffix(f.read(start, length), endOfImage)
	default:
		s.head = tablesFromTags(d, m)
	}
	if !bytes.Contains(s.head, []byte{0xff, markerScan}) && !bytes.Equal(opening, []byte{0xff, markerScan}) {
		s.head = append(s.head, scanHeader(s.head, m.samples.count)...)
	}
	if period := restartPeriod(d, m); period > 0 && len(s.head) >= 2 {
		// A period that the stream states itself comes later, and wins.
		s.head = bytes.Join([][]byte{startOfImage, segment(markerPeriod, byte(period>>8), byte(period)), s.head[2:]}, nil)
	}
	return s, nil
}

func (s *oldStream) open(in *io.SectionReader) io.Reader {
	parts := []io.Reader{bytes.NewReader(s.head)}
	for i, offset := range s.offsets {
		if i > 0 {
			parts = append(parts, bytes.NewReader([]byte{0xff, markerRestart + byte(i-1)%8}))
		}
		parts = append(parts, io.NewSectionReader(in, offset, s.lengths[i]))
	}
	return io.MultiReader(append(parts, bytes.NewReader(endOfImage))...)
}

// restartPeriod counts the blocks of a strip, since coding starts afresh with each.
func restartPeriod(d *directory, m *Image) int {
	if len(m.offsets) < 2 {
		return d.first(tagOldJPEGRestart, 0)
	}
	across, down := lumaBlocks(d, m)
	return (m.size.X + 8*across - 1) / (8 * across) * (d.first(tagRowsPerStrip, 0) / (8 * down))
}

func lumaBlocks(d *directory, m *Image) (across, down int) {
	if m.colours.model != lumaChroma {
		return 1, 1
	}
	return subsampling(d).X, subsampling(d).Y
}

func tablesFromTags(d *directory, m *Image) []byte {
	f, head := d.file, bytes.Clone(startOfImage)
	frame := binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint16([]byte{8}, uint16(m.size.Y)), uint16(m.size.X))
	frame = append(frame, byte(m.samples.count))
	across, down := lumaBlocks(d, m)
	for component := range m.samples.count {
		tableAt := func(t tag) int64 {
			offsets := d.numbers(t)
			if len(offsets) == 0 {
				f.fail(fault.Damaged.New("old-style JPEG without its tables"))
				return 0
			}
			return offsets[min(component, len(offsets)-1)]
		}
		id := byte(component)
		head = append(head, segment(markerQuant, append([]byte{id}, f.read(tableAt(tagOldJPEGQuant), quantSize)...)...)...)
		for class, t := range []tag{tagOldJPEGDC, tagOldJPEGAC} {
			length := int64(huffmanLength(f.read(tableAt(t), countsSize)))
			head = append(head, segment(markerHuffman, append([]byte{byte(class)<<4 | id}, f.read(tableAt(t), length)...)...)...)
		}
		frame = append(frame, id, byte(across<<4|down), id)
		across, down = 1, 1
	}
	// Baseline allows two Huffman tables of a class; the extended frame allows one a component.
	return append(head, segment(markerFrame+1, frame...)...)
}

// scanHeader names the components as head's frame does, and gives each its own Huffman tables
// or else the last that head has.
func scanHeader(head []byte, components int) []byte {
	var frame []byte
	var lastTable byte
	for rest := head[min(2, len(head)):]; len(rest) > 4; {
		body := rest[4:min(max(2+int(binary.BigEndian.Uint16(rest[2:])), 4), len(rest))]
		switch rest[1] {
		case markerFrame, markerFrame + 1:
			frame = body
		case markerHuffman:
			for tables := body; len(tables) > countsSize; {
				lastTable = max(lastTable, tables[0]&0xf)
				tables = tables[min(1+huffmanLength(tables[1:]), len(tables)):]
			}
		}
		rest = rest[4+len(body):]
	}
	scan := []byte{byte(components)}
	for i := 0; i < components && 6+3*i < len(frame); i++ {
		scan = append(scan, frame[6+3*i], min(byte(i), lastTable)*0x11)
	}
	return segment(markerScan, append(scan, 0, 63, 0)...)
}

// huffmanLength is the length of a table, which opens with how many codes it has of each length.
func huffmanLength(table []byte) int {
	length := countsSize
	for _, count := range table[:min(countsSize, len(table))] {
		length += int(count)
	}
	return length
}

func segment(marker byte, body ...byte) []byte {
	return append(binary.BigEndian.AppendUint16([]byte{0xff, marker}, uint16(len(body)+2)), body...)
}
