package facsimile

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
)

// ref is the number of an object in the file.
type ref int

func (r ref) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

// file writes a PDF's objects as they come, and keeps only where they are. The first failure sticks.
type file struct {
	out     *bufio.Writer
	written int64
	offsets []int64
	err     error
}

func newFile(w io.Writer) *file {
	f := &file{out: bufio.NewWriter(w)}
	f.write([]byte("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"))
	return f
}

func (f *file) write(data []byte) {
	if f.err == nil {
		_, f.err = f.out.Write(data)
		f.written += int64(len(data))
	}
}

// reserve numbers an object that others point at before it is written.
func (f *file) reserve() ref {
	f.offsets = append(f.offsets, 0)
	return ref(len(f.offsets))
}

func (f *file) put(r ref, entries string) ref {
	f.offsets[r-1] = f.written
	f.write(fmt.Appendf(nil, "%d 0 obj\n<< %s >>\nendobj\n", int(r), entries))
	return r
}

func (f *file) add(entries string) ref { return f.put(f.reserve(), entries) }

func (f *file) stream(entries string, data []byte) ref {
	r := f.reserve()
	f.offsets[r-1] = f.written
	f.write(fmt.Appendf(nil, "%d 0 obj\n<< %s /Length %d >>\nstream\n", int(r), entries, len(data)))
	f.write(data)
	f.write([]byte("\nendstream\nendobj\n"))
	return r
}

func (f *file) deflated(entries string, data []byte) ref {
	var packed bytes.Buffer
	packer := zlib.NewWriter(&packed)
	_, _ = packer.Write(data) // writing to memory cannot fail
	_ = packer.Close()
	return f.stream(entries+" /Filter /FlateDecode", packed.Bytes())
}

func (f *file) finish(root, info ref) error {
	table := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(f.offsets)+1)
	for _, offset := range f.offsets {
		table = fmt.Appendf(table, "%010d 00000 n \n", offset)
	}
	f.write(fmt.Appendf(table, "trailer\n<< /Size %d /Root %s /Info %s >>\nstartxref\n%d\n%%%%EOF\n", len(f.offsets)+1, root, info, f.written))
	if f.err != nil {
		return f.err
	}
	return f.out.Flush()
}

// textString spells text in any script, and in hex, so that none of it can be taken for syntax.
func textString(text string) string {
	var b strings.Builder
	b.WriteString("<FEFF")
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&b, "%04X", unit)
	}
	return b.String() + ">"
}
