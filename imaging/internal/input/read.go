package input

import (
	"bufio"
	"io"
)

// Slice reads exactly length bytes, and allocates nothing for a range that the file lacks.
func Slice(in *io.SectionReader, offset, length int64) ([]byte, error) {
	if !Holds(in, offset, length) {
		return nil, io.ErrUnexpectedEOF
	}
	data := make([]byte, length)
	if n, err := in.ReadAt(data, offset); n < len(data) {
		return nil, err
	}
	return data, nil
}

// Holds reports whether the range lies within the file.
func Holds(in *io.SectionReader, offset, length int64) bool {
	return offset >= 0 && length >= 0 && offset <= in.Size() && length <= in.Size()-offset
}

// Head reads the first limit bytes, or as many as there are.
func Head(in *io.SectionReader, limit int64) ([]byte, error) {
	return Slice(in, 0, min(limit, in.Size()))
}

// Stream reads the file from its start, through a buffer.
func Stream(in *io.SectionReader) *bufio.Reader {
	return bufio.NewReaderSize(io.NewSectionReader(in, 0, in.Size()), int(min(in.Size(), 64<<10)))
}
