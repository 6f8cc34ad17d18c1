package pdfium

import (
	"bufio"
	"encoding/gob"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
)

// The caller sends a request. The worker answers with any number of replies that ask for bytes
// of the document, which the caller sends raw, and then with one that has the outcome. After a
// rendering, its raw pixels follow.

type task int

const (
	describe task = iota
	measure
	render
)

type request struct {
	Task        task
	Length      int64 // of the document
	Page        int
	Size        image.Point
	Transparent bool
}

type reply struct {
	Offset, Length int64 // a Length above zero asks for bytes

	Fault  *fault.Fault
	Header header.Header
	Size   image.Point
}

// link is one end of the pipes between the processes.
type link struct {
	in      *bufio.Reader // gob reads no further than it must from a buffered reader
	out     io.Writer
	decoder *gob.Decoder
	encoder *gob.Encoder
}

func newLink(in io.Reader, out io.Writer) *link {
	buffered := bufio.NewReader(in)
	return &link{buffered, out, gob.NewDecoder(buffered), gob.NewEncoder(out)}
}
