package icc

import "encoding/binary"

const (
	tagTableStart = 132
	tagEntrySize  = 12
)

// profile is the bytes of an ICC profile, at least up to its table of tags.
type profile []byte

func (p profile) connectsByLab() bool { return string(p[20:24]) == "Lab " }

// tag gives an empty block for a tag that is absent.
func (p profile) tag(name string) block {
	whole := block(p)
	for i := range min(whole.u32(tagTableStart-4), (len(p)-tagTableStart)/tagEntrySize) {
		if entry := whole.from(tagTableStart + i*tagEntrySize); entry.kind() == name {
			return whole.from(entry.u32(4))
		}
	}
	return nil
}

// block is a part of a profile. Reading past its end gives zeros.
type block []byte

func (b block) from(offset int) block {
	if offset < 0 || offset > len(b) {
		return nil
	}
	return b[offset:]
}

func (b block) kind() string { return string(b[:min(len(b), 4)]) }

func (b block) u16(offset int) int {
	if b = b.from(offset); len(b) < 2 {
		return 0
	}
	return int(binary.BigEndian.Uint16(b))
}

func (b block) u32(offset int) int { return b.u16(offset)<<16 | b.u16(offset+2) }

func (b block) fixed(offset int) float64 { return float64(int32(b.u32(offset))) / 65536 }

// fractions reads count numbers of one or two bytes as values from 0 to 1, or gives nil.
func (b block) fractions(count, width int) []float64 {
	if count <= 0 || width != 1 && width != 2 || count > len(b)/width {
		return nil
	}
	values := make([]float64, count)
	for i := range values {
		if width == 1 {
			values[i] = float64(b[i]) / 255
		} else {
			values[i] = float64(b.u16(2*i)) / 65535
		}
	}
	return values
}
