package marc

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

const (
	recordEnd = 0x1D
	fieldEnd  = 0x1E

	leaderSize = 24
	entrySize  = 12
	// window is the longest record read. The standard stops at 99,999 bytes, but exports do not.
	window = 1 << 20
)

// Is reports whether a file starts as ISO 2709 does, or does so after a damaged first record.
func Is(head []byte) bool {
	head = head[padding(head):]
	if len(head) < leaderSize+entrySize {
		return false
	}
	if number(head[:5]) >= 0 && number(head[12:17]) > leaderSize && number(head[5:7]) < 0 && number(head[27:35]) >= 0 &&
		(bytes.IndexByte(head, fieldEnd) > 0 || startsDirectory(head)) {
		return true
	}
	if end := bytes.IndexByte(head, fieldEnd); end > 0 && end%entrySize == 0 && end > leaderSize && number(head[end-9:end]) >= 0 && number(head[27:36]) >= 0 {
		return true
	}
	_, next, _ := bytes.Cut(head, []byte{fieldEnd, recordEnd})
	return startsRecord(next[padding(next):])
}

// startsDirectory is for a head that ends before the first field.
func startsDirectory(head []byte) bool {
	return number(head[12:17]) > len(head) && !bytes.ContainsAny(head[leaderSize:], " \n,;\t")
}

// number is the value of a run of digits, or -1.
func number[T string | []byte](digits T) int {
	n := 0
	for i := range len(digits) {
		if digits[i] < '0' || digits[i] > '9' {
			return -1
		}
		n = n*10 + int(digits[i]-'0')
	}
	return n
}

// startsRecord is strict enough that neither text nor a directory passes by chance.
func startsRecord(data []byte) bool {
	if len(data) <= leaderSize+entrySize || number(data[5:6]) >= 0 || number(data[27:36]) < 0 {
		return false
	}
	base := number(data[12:17])
	return base > leaderSize && base%entrySize == 1 && base <= len(data) && bytes.IndexByte(data[:base], fieldEnd) == base-1
}

// padding is the length of what editors and tapes leave before a record.
func padding(data []byte) int {
	at := 0
	for at < len(data) {
		switch b := data[at]; {
		case bytes.HasPrefix(data[at:], []byte("\uFEFF")):
			at += 3
		case b > ' ', b == ' ' && startsRecord(data[at:]):
			return at
		default:
			at++
		}
	}
	return at
}

// recordLength finds where the record at the start of data ends. Its stated length and its
// terminator must agree; if they do not, the start of the next record decides.
func recordLength(data []byte) int {
	end := bytes.IndexByte(data, recordEnd) + 1
	if end == 0 {
		end = len(data)
	}
	stated := number(data[:min(5, len(data))])
	if stated == end && data[end-1] == recordEnd && !hidesRecord(data[:end]) {
		return end
	}
	if stated > end && stated <= len(data) && data[stated-1] == recordEnd {
		end = stated // perhaps a stray terminator inside a field
	}
	for at := 1; at < end; at++ {
		if startsRecord(data[at:end]) && (number(data[at:at+5]) >= 0 || data[at-1] == recordEnd) {
			return at
		}
	}
	return end
}

// hidesRecord notices a record cut short whose stated length happens to reach the end of the next.
func hidesRecord(data []byte) bool {
	base := bytes.IndexByte(data, fieldEnd)
	return base < 0 || base/entrySize-1 != bytes.Count(data, []byte{fieldEnd})
}

// cutter takes one record after another from a stream.
type cutter struct {
	in  *bufio.Reader
	err error // what ended the reading
}

func newCutter(r io.Reader) *cutter { return &cutter{in: bufio.NewReaderSize(r, 2*window)} }

// ahead gives what comes next without taking it.
func (c *cutter) ahead() []byte {
	if c.err == nil {
		_, c.err = c.in.Peek(window)
	}
	data, _ := c.in.Peek(min(window, c.in.Buffered())) // cannot fail within the buffer
	return data
}

// next gives a record's bytes, or the error that ends the stream: io.EOF if all is well.
func (c *cutter) next() (string, error) {
	for {
		data := c.ahead()
		if len(data) == 0 {
			return "", c.err
		}
		if skip := padding(data); skip > 0 {
			_, _ = c.in.Discard(skip)
			continue
		}
		piece := string(data[:recordLength(data)])
		_, _ = c.in.Discard(len(piece))
		if len(piece) == len(data) && c.err != nil && !errors.Is(c.err, io.EOF) && piece[len(piece)-1] != recordEnd {
			return "", c.err
		}
		return piece, nil
	}
}
