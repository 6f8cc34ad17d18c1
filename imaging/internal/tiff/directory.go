package tiff

import (
	"encoding/binary"
	"image"
	"io"
	"math"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
)

// file reads the structure of a classic TIFF or a BigTIFF. It keeps its first failure and gives
// defaults from then on, so that a run of tags needs one check.
type file struct {
	in    *io.SectionReader
	order binary.ByteOrder
	word  int // the size of an offset
	// allowance stops directories that all point at one long table from taking for ever.
	allowance int64
	err       error
}

// typeSizes is the size of one number of each type; a fraction is two numbers.
var typeSizes = map[int64]int{1: 1, 2: 1, 3: 2, 4: 4, 5: 4, 6: 1, 7: 1, 8: 2, 9: 4, 13: 4, 16: 8, 17: 8, 18: 8}

const typeFraction = 5

type field struct {
	size  int
	count int64
	value []byte // the numbers if they fit, or else their offset
}

type directory struct {
	file   *file
	fields map[tag]field
	next   int64
}

// openFile also gives the offset of the first directory.
func openFile(in *io.SectionReader) (*file, int64) {
	f := &file{in: in, order: binary.BigEndian, word: 4, allowance: 4*in.Size() + 16<<20}
	head := f.read(0, 4)
	if len(head) == 0 {
		return f, 0
	}
	if head[0] == 'I' {
		f.order = binary.LittleEndian
	}
	if f.order.Uint16(head[2:]) == '+' {
		f.word = 8
	}
	return f, f.number(f.read(int64(f.word), int64(f.word)))
}

func (f *file) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}

func (f *file) read(offset, length int64) []byte {
	if f.err != nil {
		return nil
	}
	data, err := input.Slice(f.in, offset, length)
	f.fail(err)
	if f.allowance -= int64(len(data)); f.allowance < 0 {
		f.fail(fault.Damaged.New("a TIFF whose tables overlap"))
	}
	return data
}

// number is capped, so that sums and small products of numbers cannot overflow.
func (f *file) number(b []byte) int64 {
	switch len(b) {
	case 1:
		return int64(b[0])
	case 2:
		return int64(f.order.Uint16(b))
	case 4:
		return int64(f.order.Uint32(b))
	case 8:
		return int64(min(f.order.Uint64(b), 1<<56))
	}
	return 0
}

func (f *file) directory(offset int64) *directory {
	countSize, entrySize := int64(2), 4+2*f.word
	if f.word == 8 {
		countSize = 8
	}
	entries := f.read(offset+countSize, f.number(f.read(offset, countSize))*int64(entrySize))
	d := &directory{file: f, fields: map[tag]field{}}
	d.next = f.number(f.read(offset+countSize+int64(len(entries)), int64(f.word)))
	for ; len(entries) >= entrySize; entries = entries[entrySize:] {
		kind, count := f.number(entries[2:4]), f.number(entries[4:4+f.word])
		if kind == typeFraction {
			count *= 2
		}
		if size, known := typeSizes[kind]; known && count > 0 {
			d.fields[tag(f.order.Uint16(entries))] = field{size, count, entries[4+f.word : entrySize]}
		}
	}
	return d
}

func (d *directory) has(t tag) bool { return d.fields[t].count > 0 }

func (d *directory) bytes(t tag) []byte {
	entry := d.fields[t]
	length := entry.count * int64(entry.size)
	if length <= int64(len(entry.value)) {
		return entry.value[:length]
	}
	return d.file.read(d.file.number(entry.value), length)
}

// complete reports whether a tag's value lies within the file, without reading it.
func (d *directory) complete(t tag) bool {
	entry := d.fields[t]
	length := entry.count * int64(entry.size)
	return length <= int64(len(entry.value)) || input.Holds(d.file.in, d.file.number(entry.value), length)
}

func (d *directory) numbers(t tag) []int64 {
	data, size := d.bytes(t), d.fields[t].size
	var numbers []int64
	for ; len(data) > 0; data = data[size:] {
		numbers = append(numbers, d.file.number(data[:size]))
	}
	return numbers
}

// first gives a tag's first number, or its default.
func (d *directory) first(t tag, fallback int) int {
	if numbers := d.numbers(t); len(numbers) > 0 {
		return int(min(numbers[0], math.MaxInt32))
	}
	return fallback
}

func (d *directory) size() image.Point { return image.Pt(d.first(tagWidth, 0), d.first(tagHeight, 0)) }
