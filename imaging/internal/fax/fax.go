// Package fax decodes the CCITT codings of bilevel TIFF. x/image/ccitt lacks three that scanners
// write: modified Huffman, two-dimensional Group 3, and padded line ends.
package fax

import (
	"errors"
	"io"
)

// Coding is one of the CCITT schemes.
type Coding int

// The codings.
const (
	ModifiedHuffman Coding = iota
	Group3
	Group3TwoDimensional
	Group4
)

var errBadCode = errors.New("broken fax coding")

// NewReader gives rows of one bit a pixel, 1 for black, each padded to whole bytes.
func NewReader(data []byte, coding Coding, width int) io.Reader {
	return &reader{bits: bits{data: data}, book: codes(), coding: coding, width: width, row: make([]byte, (width+7)/8)}
}

type reader struct {
	bits
	book   codeBook
	coding Coding
	width  int
	// A line is the positions at which its colour changes, starting from white.
	line, above []int
	row, unread []byte
}

func (r *reader) Read(p []byte) (int, error) {
	if len(r.unread) == 0 {
		if err := r.nextLine(); err != nil {
			return 0, err
		}
		r.paint()
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

func (r *reader) nextLine() error {
	if r.exhausted() {
		return io.ErrUnexpectedEOF
	}
	r.above, r.line = r.line, r.above[:0]
	sound := true
	switch r.coding {
	case ModifiedHuffman:
		sound = r.readRuns()
		r.position = (r.position + 7) &^ 7
	case Group4:
		// Some writers close the block early and leave out the white lines at the bottom.
		const endOfBlock = 1
		sound = r.peek(endOfLineZeros+1) == endOfBlock || r.readChanges()
	default:
		r.readGroup3Line()
	}
	if !sound {
		return errBadCode
	}
	return nil
}

// readGroup3Line repeats the line above in place of a broken one, as fax machines do.
func (r *reader) readGroup3Line() {
	if r.atEndOfLine() {
		r.skipEndOfLine()
	}
	read := r.readRuns
	if r.coding == Group3TwoDimensional && r.next() == 0 {
		read = r.readChanges
	}
	if !read() {
		r.line = append(r.line[:0], r.above...)
		for !r.atEndOfLine() {
			r.position++
		}
	}
}

func (r *reader) readRuns() bool {
	for x := 0; x < r.width; {
		var ok bool
		if x, ok = r.addRun(x); !ok {
			return false
		}
	}
	return true
}

// addRun reads a run of the current colour that starts at x, and gives its end.
func (r *reader) addRun(x int) (int, bool) {
	for x <= r.width {
		place, ok := r.word(r.book.runs[len(r.line)%2])
		if !ok {
			break
		}
		if place < terminating {
			r.line = append(r.line, min(x+place, r.width))
			return x + place, x+place <= r.width
		}
		x += (place - terminating + 1) * terminating
	}
	return x, false
}

// readChanges reads a line that is coded against the one above.
func (r *reader) readChanges() bool {
	passed := 0 // changes above that are not to the right of x
	for x := -1; x < r.width; {
		for passed < len(r.above) && r.above[passed] <= x {
			passed++
		}
		opposite := passed + (passed+len(r.line))%2
		mode, ok := r.word(r.book.modes)
		switch {
		case !ok:
		case mode == modePass:
			x = r.changeAbove(opposite + 1)
		case mode == modeHorizontal:
			if x, ok = r.addRun(max(x, 0)); ok {
				x, ok = r.addRun(x)
			}
		default:
			next := r.changeAbove(opposite) + mode - modeStraight
			x, ok = next, next >= max(x, 0) && next <= r.width
			r.line = append(r.line, x)
		}
		if !ok {
			return false
		}
	}
	return true
}

func (r *reader) changeAbove(i int) int {
	if i < len(r.above) {
		return r.above[i]
	}
	return r.width
}

func (r *reader) paint() {
	clear(r.row)
	for i := 0; i < len(r.line); i += 2 {
		end := r.width
		if i+1 < len(r.line) {
			end = r.line[i+1]
		}
		for x := r.line[i]; x < end; x++ {
			r.row[x/8] |= 0x80 >> (x % 8)
		}
	}
	r.unread = r.row
}
