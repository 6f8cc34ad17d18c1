package imaging_test

import (
	"bytes"
	"image"
	"image/color"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

func TestSniff(t *testing.T) {
	t.Parallel()
	for head, want := range map[string]imaging.Format{
		"":                                  "",
		"BMW owners' club, annual accounts": "",
		"RIFF\x00\x00\x00\x00WAVEfmt ":      "",
		"RIFF\x00\x00\x00\x00WEBPVP8 ":      imaging.WebP,
		"MM\x00+\x00\x08":                   imaging.TIFF,
		"\r\n%PDF-1.7\n":                    imaging.PDF,
		"<p>starts with %PDF-1.7\n</p>":     "",
		"\ufeff<?xml version='1.0'?>\n<!-- a-b -->\n<svg>": imaging.SVG,
		"<!DOCTYPE svg PUBLIC":                             imaging.SVG,
		"<!DOCTYPE html><svg></svg>":                       "",
		"<!-- a --><html><!-- b --><svg></svg>":            "",
		"<svgs>":                                           "",
	} {
		if got := imaging.Sniff([]byte(head)); got != want {
			t.Errorf("Sniff(%q) = %q, want %q", head, got, want)
		}
	}
}

func TestOthersReadWhatIsEncoded(t *testing.T) {
	t.Parallel()
	img := imagetest.Smooth(variantSize)
	for format, tolerance := range map[imaging.Format]float64{imaging.JPEG: 1.5, imaging.PNG: 0, imaging.TIFF: 0} {
		var out bytes.Buffer
		if err := imaging.Encode(&out, img, format); err != nil || imaging.Sniff(out.Bytes()) != format {
			t.Fatalf("%s: %v", format, err)
		}
		imagetest.Alike(t, reference(t, imagetest.Write(t, "encoded", out.Bytes()), byVips), img, tolerance)
	}
	if err := imaging.Encode(new(bytes.Buffer), img, imaging.PDF); kindOf(err) != imaging.Unsupported {
		t.Errorf("writing PDF gave %v", err)
	}
}

func TestJPEGPutsTransparencyOnWhite(t *testing.T) {
	t.Parallel()
	var out bytes.Buffer
	if err := imaging.Encode(&out, image.NewRGBA(image.Rect(3, 3, 9, 9)), imaging.JPEG); err != nil {
		t.Fatal(err)
	}
	if got := decode(t, imagetest.Write(t, "flat.jpg", out.Bytes()), 0).RGBAAt(0, 0); got != (color.RGBA{255, 255, 255, 255}) {
		t.Errorf("got %v", got)
	}
}
