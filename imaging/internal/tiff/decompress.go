package tiff

import (
	"bufio"
	"bytes"
	oldlzw "compress/lzw"
	"compress/zlib"
	"io"
	"math/bits"

	"golang.org/x/image/tiff/lzw"

	"github.com/deerdesk/deerdesk/imaging/internal/fax"
)

// openChunk gives the raw rows of a strip or tile, after the first skip of them.
func (m *Image) openChunk(in *io.SectionReader, index, skip int) (io.Reader, error) {
	skipped := int64(skip) * int64(m.samples.rowBytes(m.chunk.X))
	if m.seekable() {
		return m.stored(in, m.offsets[index]+skipped, m.lengths[index]-skipped), nil
	}
	rows, err := m.decompress(in, index)
	if err != nil {
		return nil, brokenChunk(err)
	}
	if m.subsampled() {
		rows = newBlockReader(rows, m.chunk.X, m.subsampling)
	}
	if _, err := io.CopyN(io.Discard, rows, skipped); err != nil {
		return nil, brokenChunk(err)
	}
	return rows, nil
}

func (m *Image) decompress(in *io.SectionReader, index int) (io.Reader, error) {
	if m.oldJPEG != nil {
		return m.jpegRows(m.oldJPEG.open(in), m.size.Y)
	}
	stream := m.stored(in, m.offsets[index], m.lengths[index])
	switch m.compression {
	case deflate, oldDeflate:
		return zlib.NewReader(stream)
	case packBits:
		return &packBitsReader{from: stream}, nil
	case lempelZivWelch:
		// Before TIFF 5, codes were packed from the low bit up; the opening clear code shows it.
		if head, err := stream.Peek(2); err == nil && head[0] == 0 && head[1]&1 == 1 {
			return oldlzw.NewReader(stream, oldlzw.LSB, 8), nil
		}
		return lzw.NewReader(stream, lzw.MSB, 8), nil
	case newJPEG:
		// The tables are a stream of their own; joined to the chunk's, they lose their end mark.
		tables := bytes.TrimSuffix(m.jpegTables, endOfImage)
		if len(tables) > 0 {
			if _, err := stream.Discard(len(startOfImage)); err != nil {
				return nil, err
			}
		}
		return m.jpegRows(io.MultiReader(bytes.NewReader(tables), stream), m.storedRows(index))
	case modifiedHuffman, group3, group4:
		data, err := io.ReadAll(stream)
		return fax.NewReader(data, m.faxCoding(), m.chunk.X), err
	}
	return stream, nil
}

func (m *Image) faxCoding() fax.Coding {
	switch {
	case m.compression == modifiedHuffman:
		return fax.ModifiedHuffman
	case m.compression == group4:
		return fax.Group4
	case m.twoDimensional:
		return fax.Group3TwoDimensional
	}
	return fax.Group3
}

func (m *Image) stored(in *io.SectionReader, offset, length int64) *bufio.Reader {
	var stream io.Reader = io.NewSectionReader(in, offset, length)
	if m.reversedBits && m.compression != newJPEG {
		stream = bitReverser{stream}
	}
	return bufio.NewReaderSize(stream, int(min(length, 64<<10)))
}

type bitReverser struct{ from io.Reader }

func (r bitReverser) Read(p []byte) (int, error) {
	n, err := r.from.Read(p)
	for i, b := range p[:n] {
		p[i] = bits.Reverse8(b)
	}
	return n, err
}
