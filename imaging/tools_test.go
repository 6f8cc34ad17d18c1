package imaging_test

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

// produce runs a command line in which IN stands for the given file and OUT.ext for a new one,
// whose path it gives.
func produce(t *testing.T, in, line string) string {
	t.Helper()
	words, out := strings.Fields(line), ""
	for i, word := range words {
		if rest, ok := strings.CutPrefix(word, "IN"); ok {
			words[i] = in + rest
		} else if rest, ok := strings.CutPrefix(word, "OUT"); ok {
			words[i] = filepath.Join(t.TempDir(), "made"+rest)
			out, _, _ = strings.Cut(words[i], "[")
		}
	}
	imagetest.Run(t, testenv.Program(t, words[0]), words[1:]...)
	if out == "" {
		return in
	}
	return out
}

// pipeline runs command lines, separated by bars, each on the file that the last one made.
func pipeline(t *testing.T, path, lines string) string {
	t.Helper()
	for line := range strings.SplitSeq(lines, "|") {
		path = produce(t, path, line)
	}
	return path
}

// reference is what other people's programs make of a file. They must end in a PNG.
func reference(t *testing.T, path, lines string) *image.RGBA {
	t.Helper()
	decoded, err := png.Decode(bytes.NewReader(imagetest.Read(t, pipeline(t, path, lines))))
	if err != nil {
		t.Fatal(err)
	}
	img := image.NewRGBA(decoded.Bounds())
	draw.Draw(img, img.Rect, decoded, image.Point{}, draw.Src)
	return img
}

const (
	byVips    = "vips autorot IN OUT.png[compression=0]"
	byLibtiff = "tiff2rgba -c none IN OUT.tif | " + byVips
	byProfile = "vips icc_transform IN OUT.png[compression=0] srgb --embedded --black-point-compensation"
)

// decode also checks that Probe agrees about the size.
func decode(t *testing.T, path string, frame int) *image.RGBA {
	t.Helper()
	info, err := imaging.Probe(t.Context(), path)
	if err != nil {
		t.Fatal("probe:", err)
	}
	img, err := imaging.Decode(t.Context(), path, frame)
	if err != nil {
		t.Fatal("decode:", err)
	}
	if got := info.Frames[frame].Size; got != img.Rect.Size() {
		t.Fatalf("probed as %v but decoded as %v", got, img.Rect.Size())
	}
	return img
}

func sample(t *testing.T, name string) string {
	t.Helper()
	return testenv.Shared(t, "data/images/formats/"+name)
}

// kindOf is 0 for an error that is no fault.
func kindOf(err error) imaging.FaultKind {
	if fault, ok := errors.AsType[*imaging.Fault](err); ok {
		return fault.Kind
	}
	return 0
}

func wantFault(t *testing.T, data []byte, want imaging.FaultKind) {
	t.Helper()
	if _, err := imaging.ProbeBytes(t.Context(), data); kindOf(err) != want {
		t.Errorf("probing %d bytes gave %v (kind %d), want kind %d", len(data), err, kindOf(err), want)
	}
	if _, err := imaging.DecodeBytes(t.Context(), data); kindOf(err) != want {
		t.Errorf("decoding %d bytes gave %v (kind %d), want kind %d", len(data), err, kindOf(err), want)
	}
}
