package imaging_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"io/fs"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

var smallSamples = []string{
	"jpg-rgb-64x56x8-plane.jpg", "jpg-ycck.jpg", "png-rgba-64x56x16.png", "gif-rgb-64x56x8.gif", "bmp-rgb-64x56x8.bmp",
	"webp-sample.webp", "shapes_lzw_planar.tif", "shapes_lzw_palette.tif", "tif-rgb-1res-64x56x8-tiled-jpeg.tif",
	"tif-rgb-1res-64x56x8-tiled-uncompressed-bigtiff.tif", "tif-rgb-3res-64x56x16-tiled-uncompressed.tif",
}

// slowSamples take too long to be damaged hundreds of times.
var slowSamples = []string{
	"jp2-6res-rgb-64x56x16-multitiled-reversible.jp2", "c02-22.pdf", "bitmap_vs_svg.svg", "made-progressive.jpg",
	"old-style-jpeg-compression.tif", "tif-bw-9image.tif",
}

func TestCutFilesAreTruncatedAndTrailingJunkIsFine(t *testing.T) {
	t.Parallel()
	for _, name := range slices.Concat(smallSamples, slowSamples) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			data := imagetest.Read(t, sample(t, name))
			for _, length := range []int{100, len(data) / 10, len(data) / 2, len(data) * 2 / 3} {
				wantFault(t, data[:length], imaging.Truncated)
			}
			got, err := imaging.DecodeBytes(t.Context(), append(data, bytes.Repeat([]byte("\xff\xd8junk\x00"), 500)...))
			if err != nil {
				t.Fatal(err)
			}
			imagetest.Alike(t, got, decode(t, sample(t, name), 0), 0)
		})
	}
}

func TestAFileNeedsItsLastMark(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"jpg-icc.jpg", "png-rgb-64x56x16.png", "balloon.jp2", "made-lossy.webp"} {
		data := imagetest.Read(t, sample(t, name))
		wantFault(t, data[:len(data)-2], imaging.Truncated)
	}
}

func TestCorruptFilesGiveAPictureOrAFault(t *testing.T) {
	t.Parallel()
	for _, name := range slices.Concat(smallSamples, slowSamples) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			sound, random, rounds := imagetest.Read(t, sample(t, name)), rand.New(rand.NewPCG(1, 2)), 150
			if slices.Contains(slowSamples, name) {
				rounds = 6
			}
			for range rounds {
				data := bytes.Clone(sound)
				for _, at := range []int{random.IntN(300), random.IntN(len(data)), len(data) - 1 - random.IntN(min(len(data), 4000))} {
					data[at] ^= 1 << random.IntN(8)
				}
				checkOutcome(t, data)
			}
		})
	}
}

func FuzzDecode(f *testing.F) {
	noise := imagetest.Noise(image.Pt(16, 16), 5)
	for _, format := range []imaging.Format{imaging.JPEG, imaging.PNG, imaging.TIFF} {
		var out bytes.Buffer
		if err := imaging.Encode(&out, noise, format); err != nil {
			f.Fatal(err)
		}
		f.Add(out.Bytes())
	}
	for _, method := range []uint32{1, 2, 3, 4, 5, 6, 32773} {
		for _, bits := range []uint32{1, 8} {
			f.Add(buildTIFF(noise.Pix[:256], grayTags(image.Pt(16, 16), 256).with(tags{compression: {method}, bitsPerSample: {bits}})))
		}
	}
	f.Fuzz(checkOutcome)
}

func checkOutcome(t *testing.T, data []byte) {
	info, err := imaging.ProbeBytes(t.Context(), data)
	if err == nil && info.Frames[0].Size.X*info.Frames[0].Size.Y < 1e7 {
		var img *image.RGBA
		if img, err = imaging.DecodeBytes(t.Context(), data); err == nil && img.Rect.Size() != info.Frames[0].Size {
			t.Errorf("probed as %v but decoded as %v", info.Frames[0].Size, img.Rect.Size())
		}
	}
	if err != nil && (kindOf(err) == 0 || strings.Contains(err.Error(), "runtime error")) {
		t.Errorf("got %v, want a fault that was foreseen", err)
	}
}

func TestPixelBombsAreRefused(t *testing.T) {
	t.Parallel()
	patched := func(name, landmark string, skip int, patch string) []byte {
		data := imagetest.Read(t, sample(t, name))
		copy(data[bytes.Index(data, []byte(landmark))+skip:], patch)
		return data
	}
	png := patched("png-rgb-64x56x16.png", "IHDR", 4, "\x00\x00\xf0\x00\x00\x00\xf0\x00")
	binary.BigEndian.PutUint32(png[29:], crc32.ChecksumIEEE(png[12:29]))
	for _, data := range [][]byte{
		png,
		patched("made-progressive.jpg", "\xff\xc2", 5, "\xf0\x00\xf0\x00"),
		patched("gif-rgb-64x56x8.gif", "GIF", 6, "\x00\xf0\x00\xf0"),
		patched("bmp-rgb-64x56x8.bmp", "BM", 18, "\x00\xf0\x00\x00\x00\xf0\x00\x00"),
		patched("balloon.jp2", "\xff\x4f\xff\x51", 8, "\x00\x00\xf0\x00\x00\x00\xf0\x00"),
	} {
		wantFault(t, data, imaging.TooLarge)
	}
}

func TestWhatIsNoPicture(t *testing.T) {
	t.Parallel()
	wantFault(t, nil, imaging.Empty)
	wantFault(t, []byte("<!DOCTYPE html><title>404</title>"), imaging.NotAnImage)
	if _, err := imaging.Probe(t.Context(), filepath.Join(t.TempDir(), "gone.jpg")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gave %v", err)
	}
	if _, err := imaging.Decode(t.Context(), t.TempDir(), 0); err == nil || kindOf(err) != 0 {
		t.Errorf("a folder gave %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := imaging.Decode(ctx, imagetest.WritePNG(t, imagetest.Smooth(variantSize)), 0); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled call gave %v", err)
	}
}
