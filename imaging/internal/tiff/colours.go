package tiff

import (
	"encoding/binary"
	"fmt"
	"image"
	"io"
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

var channelCounts = map[photometric]int{
	whiteIsZero: 1, blackIsZero: 1, paletted: 1, rgb: 3, lumaChroma: 3, cieLab: 3, inks: 4,
}

// colours is what a pixel's samples mean.
type colours struct {
	model         photometric
	palette       [256]uint32 // of RGBA pixels, for every model with one channel
	coding        raster.Coding
	alpha         int // which sample, or 0 for none
	premultiplied bool
	profile       field // read only when pixels are, as every page may carry a large one

	sync.Mutex
	toSRGB icc.Transform
	known  bool // whether toSRGB has been made from the profile
}

func (m *Image) readColours(d, full *directory) error {
	c := &m.colours
	c.model = photometric(d.first(tagPhotometric, int(m.likelyModel())))
	if c.model == lumaChroma && m.samples.count == 1 {
		c.model = blackIsZero
	}
	channels, known := channelCounts[c.model]
	if !known || channels > m.samples.count {
		return fault.Unsupported.New(fmt.Sprintf("TIFF colour model %d with %d channels", c.model, m.samples.count))
	}
	if !d.complete(tagProfile) {
		return io.ErrUnexpectedEOF
	}
	c.profile = full.fields[tagProfile]
	c.findAlpha(d.numbers(tagExtraSamples), channels, m.samples.count)
	switch c.model {
	case whiteIsZero, blackIsZero:
		c.fillGrays()
	case paletted:
		m.samples.indexes = true
		return c.readPalette(d.numbers(tagColourMap), m.samples.bits)
	case lumaChroma:
		return m.readLumaChroma(d)
	}
	return nil
}

func (m *Image) likelyModel() photometric {
	switch {
	case m.samples.count >= 3:
		return rgb
	case m.samples.bits == 1:
		return whiteIsZero
	}
	return blackIsZero
}

func (c *colours) findAlpha(extras []int64, channels, samples int) {
	if len(extras) == 0 && samples == channels+1 {
		c.alpha = channels
	}
	for i, kind := range extras[:min(len(extras), samples-channels)] {
		if kind == premultipliedAlpha || kind == straightAlpha {
			c.alpha, c.premultiplied = channels+i, kind == premultipliedAlpha
			return
		}
	}
}

func (c *colours) fillGrays() {
	for i := range c.palette {
		c.palette[i] = uint32(i)*0x010101 | 0xff000000
	}
	if c.model == whiteIsZero {
		slices.Reverse(c.palette[:])
	}
}

func (c *colours) readPalette(entries []int64, bits int) error {
	if bits > 8 {
		return fault.Unsupported.New("a TIFF palette of more than 256 colours")
	}
	count := 1 << bits
	if len(entries) < 3*count {
		return fault.Damaged.New("a TIFF without its palette")
	}
	shift := 8
	if slices.Max(entries) < 256 {
		shift = 0 // old writers stored bytes
	}
	for i := range count {
		c.palette[i] = binary.LittleEndian.Uint32([]byte{
			byte(entries[i] >> shift), byte(entries[count+i] >> shift), byte(entries[2*count+i] >> shift), 255,
		})
	}
	return nil
}

func (m *Image) readLumaChroma(d *directory) error {
	m.colours.coding = raster.FullRange
	if levels := d.numbers(tagBlackWhite); len(levels) >= 2 && levels[1] > 0 && levels[0]/levels[1] >= 15 {
		m.colours.coding = raster.VideoRange
	}
	if m.decodesToRGB() {
		return nil
	}
	m.subsampling = subsampling(d)
	if m.subsampled() && (m.samples.perChunk() != 3 || m.samples.bits != 8 || m.samples.predictor > 1) {
		return fault.Unsupported.New("subsampled TIFF in separate planes or with a predictor")
	}
	return nil
}

func subsampling(d *directory) image.Point {
	if factors := d.numbers(tagSubsampling); len(factors) == 2 {
		return image.Pt(int(min(max(factors[0], 1), 4)), int(min(max(factors[1], 1), 4)))
	}
	return image.Pt(2, 2)
}

// decodesToRGB reports whether the JPEG decoder has converted the YCbCr already.
func (m *Image) decodesToRGB() bool {
	return m.compression == oldJPEG || m.compression == newJPEG && !m.samples.planar && m.colours.model == lumaChroma
}

func (c *colours) transform(profile []byte) icc.Transform {
	switch c.model {
	case whiteIsZero, blackIsZero:
		return icc.ForGray(profile)
	case inks:
		return icc.ForInks(profile)
	case cieLab:
		return icc.ForLab()
	}
	return icc.ForRGB(profile)
}

// paint fills a row of RGBA from pixels of one byte a sample.
func (m *Image) paint(row, pixels []byte, transform icc.Transform) {
	c, step := &m.colours, m.samples.count
	switch {
	case channelCounts[c.model] == 1:
		for x := range len(row) / 4 {
			binary.LittleEndian.PutUint32(row[4*x:], c.palette[pixels[x*step]])
		}
	case c.model == inks:
		for x := range len(row) / 4 {
			copy(row[4*x:][:4], pixels[x*step:])
		}
	case c.model == lumaChroma && !m.decodesToRGB():
		for x := range len(row) / 4 {
			pixel := pixels[x*step:]
			c.coding.Convert(row[4*x:], pixel[:1], pixel[1:], pixel[2:])
		}
	default:
		var signs uint32
		if c.model == cieLab {
			signs = 0x808000
		}
		for x := range len(row) / 4 {
			pixel := pixels[x*step:][:3]
			binary.LittleEndian.PutUint32(row[4*x:], (uint32(pixel[0])|uint32(pixel[1])<<8|uint32(pixel[2])<<16|0xff000000)^signs)
		}
	}
	if c.alpha != 0 {
		c.paintAlpha(row, pixels[c.alpha:], step, transform)
	} else if transform != nil {
		transform(row)
	}
}

func (c *colours) paintAlpha(row, alphas []byte, step int, transform icc.Transform) {
	if c.model == inks { // the fourth bytes are not free until the inks are converted
		transform(row)
		transform = nil
	}
	for x := range len(row) / 4 {
		row[4*x+3] = alphas[x*step]
	}
	if c.premultiplied {
		raster.Unpremultiply(row)
	}
	if transform != nil {
		transform(row)
	}
	raster.Premultiply(row)
}
