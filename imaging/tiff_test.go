package imaging_test

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"maps"
	"slices"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

// tags is one directory of a TIFF that no installed program writes.
type tags map[uint16][]uint32

const (
	subfileType, width, height, bitsPerSample, compression, photometric  = 254, 256, 257, 258, 259, 262
	stripOffsets, samplesPerPixel, rowsPerStrip, stripLengths, colourMap = 273, 277, 278, 279, 320

	dataOffset = 8
)

func grayTags(size image.Point, length int) tags {
	return tags{
		width: {uint32(size.X)}, height: {uint32(size.Y)}, bitsPerSample: {8}, photometric: {1},
		stripOffsets: {dataOffset}, stripLengths: {uint32(length)},
	}
}

func (t tags) with(more tags) tags {
	merged := maps.Clone(t)
	maps.Copy(merged, more)
	return merged
}

// buildTIFF puts data at dataOffset. The file ends with the last directory's link to the next.
func buildTIFF(data []byte, directories ...tags) []byte {
	order := binary.LittleEndian
	file, link := append([]byte("II*\x00...."), data...), 4
	for _, directory := range directories {
		entries := order.AppendUint16(nil, uint16(len(directory)))
		for _, tag := range slices.Sorted(maps.Keys(directory)) {
			values := directory[tag]
			value := values[0]
			if len(values) > 1 {
				value = uint32(len(file))
				file, _ = binary.Append(file, order, values)
			}
			entries = order.AppendUint32(order.AppendUint32(order.AppendUint16(order.AppendUint16(entries, tag), 4), uint32(len(values))), value)
		}
		order.PutUint32(file[link:], uint32(len(file)))
		file = append(append(file, entries...), 0, 0, 0, 0)
		link = len(file) - 4
	}
	return file
}

func TestRareTIFFsLookAsInLibtiff(t *testing.T) {
	t.Parallel()
	size := image.Pt(22, 14)
	noise := imagetest.Noise(size, 3).Pix
	plain := grayTags(size, len(noise))
	var oldLZW bytes.Buffer
	packer := lzw.NewWriter(&oldLZW, lzw.LSB, 8)
	if _, err := packer.Write(noise); err != nil || packer.Close() != nil {
		t.Fatal(err)
	}
	palette := make([]uint32, 48)
	for i := range palette {
		palette[i] = uint32(noise[i]) * 257
	}
	// Two lines: 2 white, 3 black, 3 white; then 8 black.
	huffman := []byte{0b0111_10_10, 0b00_000000, 0b00110101, 0b000101_00}
	for name, file := range map[string][]byte{
		"subsampled YCbCr": buildTIFF(noise, plain.with(tags{photometric: {6}, samplesPerPixel: {3}, 530: {2, 2}})),
		"plain YCbCr":      buildTIFF(noise, plain.with(tags{photometric: {6}, samplesPerPixel: {3}, 530: {1, 1}})),
		"4-bit palette":    buildTIFF(noise, plain.with(tags{photometric: {3}, bitsPerSample: {4}, colourMap: palette})),
		"old LZW":          buildTIFF(oldLZW.Bytes(), grayTags(size, oldLZW.Len()).with(tags{compression: {5}})),
		"modified Huffman": buildTIFF(huffman, grayTags(image.Pt(8, 2), 4).with(tags{compression: {2}, bitsPerSample: {1}, photometric: {0}})),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path := imagetest.Write(t, "rare.tif", file)
			imagetest.Alike(t, decode(t, path, 0), reference(t, path, byLibtiff), 0.2)
		})
	}
}

func TestOldJPEGInPieces(t *testing.T) {
	t.Parallel()
	size := image.Pt(80, 48)
	whole := pipeline(t, imagetest.WritePNG(t, imagetest.Smooth(size)), toPPM+"cjpeg -restart 1 -outfile OUT.jpg IN")
	stream := imagetest.Read(t, whole)
	// after lists where each segment of a kind continues, skip bytes past its marker.
	after := func(marker byte, skip int) (offsets []uint32) {
		for i := range len(stream) - 1 {
			if stream[i] == 0xff && stream[i+1] == marker {
				offsets = append(offsets, uint32(dataOffset+i+2+skip))
			}
		}
		return offsets
	}
	starts := slices.Concat(after(0xda, 12), after(0xd0, 0), after(0xd1, 0))
	lengths := []uint32{starts[1] - starts[0] - 2, starts[2] - starts[1] - 2, uint32(dataOffset+len(stream)-2) - starts[2]}
	base := grayTags(size, 0).with(tags{
		compression: {6}, photometric: {6}, samplesPerPixel: {3}, rowsPerStrip: {16}, stripOffsets: starts, stripLengths: lengths,
	})
	quant, huffman := after(0xdb, 3), after(0xc4, 3)
	for name, directory := range map[string]tags{
		"tables in tags": base.with(tags{
			519: {quant[0], quant[1], quant[1]}, 520: {huffman[0], huffman[2], huffman[2]}, 521: {huffman[1], huffman[3], huffman[3]},
		}),
		"header apart":        base.with(tags{513: {dataOffset}, 514: {starts[0] - dataOffset}}),
		"header without scan": base.with(tags{513: {dataOffset}, 514: {after(0xda, -2)[0] - dataOffset}}),
	} {
		t.Run(name, func(t *testing.T) {
			path := imagetest.Write(t, "old.tif", buildTIFF(stream, directory))
			imagetest.Alike(t, decode(t, path, 0), decode(t, whole, 0), 0)
		})
	}
}

func TestWhichDirectoriesArePages(t *testing.T) {
	t.Parallel()
	data := make([]byte, 64*64)
	full, half, small := image.Pt(64, 48), image.Pt(32, 24), image.Pt(8, 6)
	page, reduced := grayTags(full, len(data)), tags{subfileType: {1}}
	thumbnail := grayTags(small, len(data)).with(reduced)
	tiledHalf := grayTags(half, len(data)).with(tags{322: {32}, 323: {32}, 324: {dataOffset}, 325: {1024}})
	looping := buildTIFF(data, page)
	copy(looping[len(looping)-4:], looping[4:8])
	for name, c := range map[string]struct {
		file []byte
		want []image.Point
	}{
		"thumbnails after":   {buildTIFF(data, page, thumbnail, page, thumbnail), []image.Point{full, full}},
		"thumbnail first":    {buildTIFF(data, thumbnail, page), []image.Point{full}},
		"all marked small":   {buildTIFF(data, page.with(reduced), page.with(reduced)), []image.Point{full, full}},
		"mask":               {buildTIFF(data, page, page.with(tags{subfileType: {4}})), []image.Point{full}},
		"unmarked pyramid":   {buildTIFF(data, page, tiledHalf), []image.Point{full}},
		"a page half as big": {buildTIFF(data, page, grayTags(half, len(data))), []image.Point{full, half}},
		"endless chain":      {looping, []image.Point{full}},
	} {
		info, err := imaging.ProbeBytes(t.Context(), c.file)
		var got []image.Point
		for _, frame := range info.Frames {
			got = append(got, frame.Size)
		}
		if err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v (%v), want %v", name, got, err, c.want)
		}
	}
}

func TestRefusedTIFFs(t *testing.T) {
	t.Parallel()
	data := make([]byte, 100)
	plain := grayTags(image.Pt(10, 10), len(data))
	wantFault(t, buildTIFF(data, plain.with(tags{stripOffsets: {5000}})), imaging.Truncated)
	wantFault(t, buildTIFF(data, plain.with(tags{rowsPerStrip: {2}})), imaging.Damaged)
	wantFault(t, buildTIFF(data, plain.with(tags{width: {0}})), imaging.Damaged)
	wantFault(t, buildTIFF(data, plain.with(tags{compression: {50000}})), imaging.Unsupported)
	wantFault(t, buildTIFF(data, plain.with(tags{photometric: {32803}})), imaging.Unsupported)
	wantFault(t, buildTIFF(data, plain.with(tags{width: {60000}, height: {60000}, compression: {8}})), imaging.TooLarge)
}
