package tiff

import (
	"bytes"
	"errors"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/jpegfile"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

var (
	startOfImage = []byte{0xff, 0xd8}
	endOfImage   = []byte{0xff, 0xd9}
)

// jpegRows decodes a chunk, which must have at least the given rows, to raw samples.
func (m *Image) jpegRows(stream io.Reader, rows int) (io.Reader, error) {
	const padding = 32 // to a whole block
	limit := m.chunk.Add(image.Pt(padding, padding))
	img, err := jpegfile.Samples(stream, limit, m.decodesToRGB())
	if err != nil {
		return nil, err
	}
	if img.Rect.Dx() < m.chunk.X || img.Rect.Dy() < rows {
		return nil, errors.New("a JPEG smaller than its place")
	}
	// Packing in place is safe: writing never overtakes reading.
	count, packed := m.samples.perChunk(), img.Pix[:0]
	for y := range rows {
		for row := raster.Row(img, y)[:4*m.chunk.X]; len(row) >= 4; row = row[4:] {
			switch count {
			case 1:
				packed = append(packed, row[0])
			case 3:
				packed = append(packed, row[0], row[1], row[2])
			default:
				packed = append(packed, row[0], row[1], row[2], row[3])
			}
		}
	}
	return bytes.NewReader(packed), nil
}
