package tiff

import (
	"image"
	"io"
)

// blockReader turns subsampled YCbCr, stored as blocks of luma with one pair of chroma, into
// plain rows of three samples a pixel.
type blockReader struct {
	from                 io.Reader
	width                int
	block                image.Point
	blocks, rows, unread []byte
}

func newBlockReader(from io.Reader, width int, block image.Point) *blockReader {
	across := (width + block.X - 1) / block.X
	return &blockReader{
		from: from, width: width, block: block,
		blocks: make([]byte, across*(block.X*block.Y+2)), rows: make([]byte, 3*width*block.Y),
	}
}

func (r *blockReader) Read(p []byte) (int, error) {
	if len(r.unread) == 0 {
		if _, err := io.ReadFull(r.from, r.blocks); err != nil {
			return 0, err
		}
		lumas := r.block.X * r.block.Y
		for y := range r.block.Y {
			for x := range r.width {
				block, pixel := r.blocks[x/r.block.X*(lumas+2):], r.rows[3*(y*r.width+x):]
				pixel[0], pixel[1], pixel[2] = block[y*r.block.X+x%r.block.X], block[lumas], block[lumas+1]
			}
		}
		r.unread = r.rows
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}
