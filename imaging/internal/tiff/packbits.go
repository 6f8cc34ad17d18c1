package tiff

import (
	"bufio"
	"io"
)

type packBitsReader struct {
	from   *bufio.Reader
	run    [128]byte
	unread []byte
}

func (r *packBitsReader) Read(p []byte) (int, error) {
	for len(r.unread) == 0 {
		if err := r.nextRun(); err != nil {
			return 0, err
		}
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

func (r *packBitsReader) nextRun() error {
	const filler = 128
	code, err := r.from.ReadByte()
	switch {
	case err != nil || code == filler:
	case code < filler:
		r.unread = r.run[:code+1]
		_, err = io.ReadFull(r.from, r.unread)
	default:
		r.unread = r.run[:257-int(code)]
		code, err = r.from.ReadByte()
		for i := range r.unread {
			r.unread[i] = code
		}
	}
	return err
}
