package tiff

import (
	"fmt"
	"image"
	"io"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	// maxPiecewisePixels is the limit for an image that never has to be decoded whole.
	maxPiecewisePixels = 4_000_000_000
	maxPieceSide       = 2048
	maxTileSide        = 1 << 15
)

// Image describes one picture in a file. It holds no file, and is safe for concurrent use.
type Image struct {
	size        image.Point // as stored
	orientation raster.Orientation
	compression compression
	samples     samples
	colours     colours

	// A chunk is a strip or a tile.
	chunk            image.Point
	tiled            bool
	offsets, lengths []int64

	reversedBits   bool
	twoDimensional bool        // Group 3
	subsampling    image.Point // of YCbCr outside JPEG
	jpegTables     []byte
	oldJPEG        *oldStream
}

// Size is upright.
func (m *Image) Size() image.Point { return m.orientation.Size(m.size) }

// Tile is the upright size of the file's own tiles, if it has some that are quick to read.
func (m *Image) Tile() (image.Point, bool) {
	return m.orientation.Size(m.chunk), m.tiled && max(m.chunk.X, m.chunk.Y) <= maxPieceSide
}

// Piecewise reports whether a band of upright rows can be read without decoding far more.
func (m *Image) Piecewise() bool {
	if _, quick := m.Tile(); quick {
		return true
	}
	return !m.tiled && !m.orientation.Transposed() && (m.chunk.Y <= maxPieceSide || m.seekable())
}

// seekable reports whether any row of a chunk can be found without reading those above.
func (m *Image) seekable() bool { return m.compression == uncompressed && !m.subsampled() }

func (m *Image) subsampled() bool { return m.subsampling.X*m.subsampling.Y > 1 }

func (m *Image) grid() image.Point {
	return image.Pt((m.size.X+m.chunk.X-1)/m.chunk.X, (m.size.Y+m.chunk.Y-1)/m.chunk.Y)
}

// newImage takes from full, the page's largest directory, what a reduced copy does not repeat.
func newImage(d, full *directory) (*Image, error) {
	m := &Image{
		size:           d.size(),
		orientation:    raster.Orientation(full.first(tagOrientation, 1)),
		compression:    compression(d.first(tagCompression, int(uncompressed))),
		reversedBits:   d.first(tagFillOrder, 1) == lowBitFirst,
		twoDimensional: d.first(tagGroup3Options, 0)&1 != 0,
		jpegTables:     d.bytes(tagJPEGTables),
	}
	steps := []func(*directory) error{
		m.readChunkSize, m.readSamples, func(d *directory) error { return m.readColours(d, full) },
		m.checkCompression, m.checkSize, m.readChunks,
	}
	for _, step := range steps {
		err := step(d)
		if d.file.err != nil {
			return nil, d.file.err
		}
		if err != nil {
			return nil, err
		}
	}
	return m, nil
}

func (m *Image) readChunkSize(d *directory) error {
	m.chunk = image.Pt(m.size.X, min(d.first(tagRowsPerStrip, 0), m.size.Y))
	if m.chunk.Y == 0 || m.compression == oldJPEG {
		m.chunk.Y = m.size.Y
	}
	if m.tiled = d.has(tagTileWidth); m.tiled {
		m.chunk = image.Pt(d.first(tagTileWidth, 0), d.first(tagTileHeight, 0))
	}
	if min(m.chunk.X, m.chunk.Y, m.size.X, m.size.Y) <= 0 || m.tiled && max(m.chunk.X, m.chunk.Y) > maxTileSide {
		return fault.Damaged.New(fmt.Sprintf("a TIFF of %v pixels in pieces of %v", m.size, m.chunk))
	}
	return nil
}

func (m *Image) checkCompression(*directory) error {
	switch m.compression {
	case uncompressed, lempelZivWelch, deflate, oldDeflate, packBits:
		return nil
	case modifiedHuffman, group3, group4:
		if m.samples.bits == 1 && m.samples.count == 1 {
			return nil
		}
	case newJPEG, oldJPEG:
		if m.samples.bits == 8 && slices.Contains([]int{1, 3, 4}, m.samples.perChunk()) {
			return nil
		}
	}
	return fault.Unsupported.New(fmt.Sprintf("TIFF compression %d with %d × %d bits", m.compression, m.samples.count, m.samples.bits))
}

func (m *Image) checkSize(*directory) error {
	if m.Piecewise() && max(m.size.X, m.size.Y) <= raster.MaxSide && raster.Pixels(m.size) <= maxPiecewisePixels {
		return nil
	}
	return raster.CheckSize(m.size)
}

func (m *Image) readChunks(d *directory) (err error) {
	m.offsets, m.lengths = d.numbers(tagStripOffsets), d.numbers(tagStripLengths)
	if d.has(tagTileOffsets) {
		m.offsets, m.lengths = d.numbers(tagTileOffsets), d.numbers(tagTileLengths)
	}
	if m.compression == oldJPEG {
		m.oldJPEG, err = readOldStream(d, m)
		return err
	}
	count := m.grid().X * m.grid().Y * m.samples.planes()
	if len(m.offsets) < count {
		return fault.Damaged.New("a TIFF that lacks strips or tiles")
	}
	lengths := make([]int64, count)
	copy(lengths, m.lengths)
	m.lengths = lengths
	for i, offset := range m.offsets[:count] {
		switch {
		case offset == 0: // left out of a sparse file
			continue
		case m.seekable(): // the stated lengths are often wrong, and not needed
			lengths[i] = int64(m.storedRows(i)) * int64(m.samples.rowBytes(m.chunk.X))
		case lengths[i] == 0:
			lengths[i] = max(d.file.in.Size()-offset, 1)
		}
		if !input.Holds(d.file.in, offset, lengths[i]) {
			return io.ErrUnexpectedEOF
		}
	}
	if slices.Max(m.offsets[:count]) == 0 {
		return fault.Damaged.New("a TIFF without pixels")
	}
	return nil
}

// storedRows allows for the last strip, which unlike a tile is not padded.
func (m *Image) storedRows(chunk int) int {
	if m.tiled {
		return m.chunk.Y
	}
	return min(m.chunk.Y, m.size.Y-chunk%m.grid().Y*m.chunk.Y)
}
