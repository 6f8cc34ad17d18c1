package jpegfile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/exif"
	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	baseline       = 0xc0
	progressive    = 0xc2
	huffmanTables  = 0xc4
	arithmeticCond = 0xcc
	lastFrameKind  = 0xcf
	firstRestart   = 0xd0
	startOfImage   = 0xd8
	endOfImage     = 0xd9
	startOfScan    = 0xda
	restartPeriod  = 0xdd
	appExif        = 0xe1
	appProfile     = 0xe2
	appAdobe       = 0xee

	profilePrefix = "ICC_PROFILE\x00"
)

// markers is what the segments before the first scan say.
type markers struct {
	process     byte // the frame's marker, which names the coding
	precision   int
	size        image.Point // as stored
	components  int
	subsampled  bool
	restarts    bool
	interleaved bool // one scan holds every component
	adobe       bool
	orientation raster.Orientation
	profile     [256][]byte // in numbered pieces
}

// readMarkers stops after the header of the first scan.
func readMarkers(r *bufio.Reader) (*markers, error) {
	m := &markers{}
	for {
		marker, body, err := nextSegment(r)
		switch {
		case err != nil:
			return nil, err
		case marker == endOfImage, marker == startOfScan && m.process == 0:
			return nil, fault.Damaged.New("a JPEG without a picture")
		case marker == startOfScan:
			m.interleaved = m.process != progressive && len(body) > 0 && int(body[0]) == m.components
			return m, m.check()
		}
		m.note(marker, body)
	}
}

func (m *markers) note(marker byte, body []byte) {
	switch {
	case isFrame(marker) && len(body) >= 6 && len(body) == 6+3*int(body[5]):
		m.process, m.precision, m.components = marker, int(body[0]), int(body[5])
		m.size = image.Pt(int(binary.BigEndian.Uint16(body[3:])), int(binary.BigEndian.Uint16(body[1:])))
		for i := 10; i < len(body); i += 3 {
			m.subsampled = m.subsampled || body[i] != 0x11 || body[7] != 0x11
		}
	case marker == appExif && m.orientation == 0 && bytes.HasPrefix(body, []byte(exif.Prefix)):
		m.orientation = exif.Orientation(body)
	case marker == appProfile && len(body) > len(profilePrefix)+2 && bytes.HasPrefix(body, []byte(profilePrefix)):
		m.profile[body[len(profilePrefix)]] = body[len(profilePrefix)+2:]
	case marker == restartPeriod:
		m.restarts = !bytes.Equal(body, []byte{0, 0})
	case marker == appAdobe && bytes.HasPrefix(body, []byte("Adobe")):
		m.adobe = true
	}
}

func isFrame(marker byte) bool {
	return marker >= baseline && marker <= lastFrameKind && marker != huffmanTables && marker != arithmeticCond
}

func (m *markers) check() error {
	switch {
	case m.process > progressive:
		return fault.Unsupported.New("lossless or arithmetic JPEG")
	case m.precision != 8:
		return fault.Unsupported.New("JPEG that is not 8-bit")
	case m.components != 1 && m.components != 3 && m.components != 4:
		return fault.Unsupported.New("JPEG that is neither grey, RGB nor CMYK")
	}
	return raster.CheckSize(m.size)
}

// skipToEnd passes over every scan. Looking at the file's tail would not do: other data, with
// markers of its own, may follow the picture.
func skipToEnd(r *bufio.Reader) error {
	for {
		if marker, _, err := nextSegment(r); err != nil || marker == endOfImage {
			return err
		}
	}
}

func nextSegment(r *bufio.Reader) (marker byte, body []byte, err error) {
	if marker, err = nextMarker(r); err != nil || marker == endOfImage {
		return marker, nil, err
	}
	var length uint16
	if err := binary.Read(r, binary.BigEndian, &length); err != nil {
		return 0, nil, err
	}
	if length < 2 {
		return 0, nil, fault.Damaged.New("a JPEG segment without a length")
	}
	body = make([]byte, length-2)
	_, err = io.ReadFull(r, body)
	return marker, body, err
}

// nextMarker skips coded data, padding and the markers that open no segment.
func nextMarker(r *bufio.Reader) (byte, error) {
	for {
		_, err := r.ReadSlice(0xff)
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		}
		marker := byte(0xff)
		for marker == 0xff && err == nil {
			marker, err = r.ReadByte()
		}
		if err != nil || marker >= baseline && (marker < firstRestart || marker > startOfImage) {
			return marker, err
		}
	}
}
