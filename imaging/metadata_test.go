package imaging_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"slices"
	"testing"

	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

func TestPNGOrientation(t *testing.T) {
	t.Parallel()
	const afterHeader = 33
	plain := imagetest.WritePNG(t, imagetest.Noise(variantSize, 7))
	data := imagetest.Read(t, plain)
	body := []byte("eXIfMM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00")
	chunk := binary.BigEndian.AppendUint32(append([]byte{0, 0, 0, byte(len(body) - 4)}, body...), crc32.ChecksumIEEE(body))
	turned := imagetest.Write(t, "turned.png", slices.Concat(data[:afterHeader], chunk, data[afterHeader:]))
	imagetest.Alike(t, decode(t, turned, 0), reference(t, plain, "vips rot IN OUT.png d90"), 0)
}

func TestJPEG2000Profile(t *testing.T) {
	t.Parallel()
	tagged := pipeline(t, imagetest.WritePNG(t, imagetest.Smooth(variantSize)), toP3+"vips copy IN OUT.tif")
	profile := imagetest.Read(t, tagged)
	profile = profile[bytes.Index(profile, []byte("acsp"))-36:]
	profile = profile[:binary.BigEndian.Uint32(profile)]

	// Replace the box that names sRGB, and lengthen the box that holds it.
	const oldLength = 15
	data := imagetest.Read(t, pipeline(t, tagged, toPPM+"opj_compress -i IN -o OUT.jp2"))
	box := slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(11+len(profile))), []byte("colr\x02\x00\x00"), profile)
	outer, at := data[bytes.Index(data, []byte("jp2h"))-4:], bytes.Index(data, []byte("colr"))-4
	binary.BigEndian.PutUint32(outer, binary.BigEndian.Uint32(outer)+uint32(len(box)-oldLength))
	path := imagetest.Write(t, "p3.jp2", slices.Concat(data[:at], box, data[at+oldLength:]))
	imagetest.Alike(t, decode(t, path, 0), reference(t, tagged, byProfile), 0.6)
}

func TestBMPWithRunLengths(t *testing.T) {
	t.Parallel()
	const pixelsAt = 62
	runs := []byte{3, 1, 1, 0, 0, 0, 4, 0, 0, 1}
	data, err := binary.Append([]byte("BM"), binary.LittleEndian, []uint32{
		uint32(pixelsAt + len(runs)), 0, pixelsAt, 40, 4, 2, 8<<16 | 1, 1, uint32(len(runs)), 0, 0, 2, 0, 0xc08040, 0x102030,
	})
	if err != nil {
		t.Fatal(err)
	}
	path := imagetest.Write(t, "runs.bmp", append(data, runs...))
	imagetest.Alike(t, decode(t, path, 0), reference(t, path, byVips), 0)
}
