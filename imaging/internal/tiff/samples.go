package tiff

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

const maxSamples = 64

// samples is how the numbers of a row are stored.
type samples struct {
	count, bits int
	format      int
	planar      bool
	predictor   int
	order       binary.ByteOrder
	indexes     bool // into a palette, so not to be scaled
}

func (m *Image) readSamples(d *directory) error {
	s := samples{
		count: d.first(tagSamplesPerPixel, 1), bits: d.first(tagBitsPerSample, 1), format: d.first(tagSampleFormat, 1),
		planar: d.first(tagPlanar, 1) == separatePlanes, order: d.file.order,
	}
	if m.compression == lempelZivWelch || m.compression == deflate || m.compression == oldDeflate {
		s.predictor = d.first(tagPredictor, 1)
	}
	m.samples = s
	switch {
	case s.count < 1 || s.count > maxSamples || s.bits < 1:
		return fault.Damaged.New(fmt.Sprintf("a TIFF with %d samples of %d bits", s.count, s.bits))
	case len(slices.Compact(d.numbers(tagBitsPerSample))) > 1:
		return fault.Unsupported.New("TIFF channels of unequal depth")
	case s.bits > 16 && s.bits != 32, s.format == floatSamples && s.bits != 32:
		return fault.Unsupported.New(fmt.Sprintf("TIFF samples of %d bits in format %d", s.bits, s.format))
	case s.predictor > floatPredictor, s.predictor == floatPredictor && s.bits != 32, s.predictor == horizontalPredictor && s.bits%8 != 0:
		return fault.Unsupported.New(fmt.Sprintf("TIFF predictor %d with %d bits", s.predictor, s.bits))
	}
	return nil
}

func (s samples) planes() int {
	if s.planar {
		return s.count
	}
	return 1
}

// perChunk is how many of a pixel's samples lie together.
func (s samples) perChunk() int { return s.count / s.planes() }

func (s samples) rowBytes(width int) int { return (width*s.perChunk()*s.bits + 7) / 8 }

// unpredict turns a row of differences into values.
func (s samples) unpredict(row []byte) {
	step := s.perChunk() * s.bits / 8
	switch {
	case s.predictor == floatPredictor:
		s.unpredictFloats(row)
	case s.predictor != horizontalPredictor:
	case s.bits == 8:
		accumulate(row, step)
	case s.bits == 16:
		high := s.highByte()
		for i := step; i < len(row); i += 2 {
			low := uint(row[i+1-high]) + uint(row[i+1-high-step])
			row[i+1-high] = byte(low)
			row[i+high] += row[i+high-step] + byte(low>>8)
		}
	default:
		for i := step; i < len(row); i += 4 {
			s.order.PutUint32(row[i:], s.order.Uint32(row[i:])+s.order.Uint32(row[i-step:]))
		}
	}
}

// unpredictFloats gathers each number's bytes, which are stored apart, the most significant first.
func (s samples) unpredictFloats(row []byte) {
	accumulate(row, s.perChunk())
	apart, n := slices.Clone(row), len(row)/4
	for i := range n {
		s.order.PutUint32(row[4*i:], binary.BigEndian.Uint32([]byte{apart[i], apart[n+i], apart[2*n+i], apart[3*n+i]}))
	}
}

func accumulate(row []byte, step int) {
	for i := step; i < len(row); i++ {
		row[i] += row[i-step]
	}
}

// highByte is where the most significant byte lies within a sample.
func (s samples) highByte() int {
	if s.order == binary.LittleEndian {
		return s.bits/8 - 1
	}
	return 0
}

// narrow fills out with one byte for each of a row's samples, from the given one on.
func (s samples) narrow(out, row []byte, first int) {
	switch {
	case s.bits == 8:
		copy(out, row[first:])
	case s.format == floatSamples:
		for i := range out {
			out[i] = 0
			if v := math.Float32frombits(s.order.Uint32(row[4*(first+i):])); v > 0 {
				out[i] = byte(min(v, 1)*255 + 0.5)
			}
		}
	case s.bits%8 == 0:
		size := s.bits / 8
		row = row[first*size+s.highByte():]
		for i := range out {
			out[i] = row[i*size]
		}
	case s.bits == 1 && !s.indexes:
		for i := range out {
			out[i] = -(row[(first+i)>>3] >> (7 - (first+i)&7) & 1)
		}
	default:
		s.narrowPacked(out, row, first)
	}
	if s.format == signedSamples {
		for i := range out {
			out[i] ^= 0x80
		}
	}
}

func (s samples) narrowPacked(out, row []byte, first int) {
	greatest := 1<<s.bits - 1
	for i := range out {
		start, end := (first+i)*s.bits, (first+i+1)*s.bits
		value := 0
		for _, b := range row[start/8 : (end+7)/8] {
			value = value<<8 | int(b)
		}
		if value = value >> (-end & 7) & greatest; !s.indexes {
			value = value * 255 / greatest
		}
		out[i] = byte(value)
	}
}
