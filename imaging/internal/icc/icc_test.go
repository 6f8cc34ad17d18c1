package icc

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"path/filepath"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

func grayProfile(curve string) []byte {
	p := make([]byte, tagTableStart-4)
	copy(p[16:], "GRAYXYZ ")
	copy(p[36:], "acsp")
	p = append(binary.BigEndian.AppendUint32(p, 1), "kTRC"...)
	p = binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(p, tagTableStart+tagEntrySize), uint32(len(curve)))
	return append(p, curve...)
}

func TestGrayCurves(t *testing.T) {
	for curve, gamma := range map[string]float64{
		"curv\x00\x00\x00\x00\x00\x00\x00\x00":                 1,
		"curv\x00\x00\x00\x00\x00\x00\x00\x01\x01\xcd":         1.8,
		"curv\x00\x00\x00\x00\x00\x00\x00\x02\x00\x00\xff\xff": 1,
		"para\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x00": 3,
	} {
		pixel := []byte{100, 100, 100, 7}
		ForGray(grayProfile(curve))(pixel)
		want := byte(math.Round(255 * (1.055*math.Pow(100.0/255, gamma/2.4) - 0.055)))
		if !bytes.Equal(pixel, []byte{want, want, want, 7}) {
			t.Errorf("%q gave %v, want %d", curve, pixel, want)
		}
	}
}

func vipsProfile(t *testing.T, name string) []byte {
	t.Helper()
	blob, raw := filepath.Join(t.TempDir(), "tagged.v"), filepath.Join(t.TempDir(), "tagged.tif")
	vips := testenv.Program(t, "vips")
	imagetest.Run(t, vips, "black", blob, "1", "1", "--bands", map[bool]string{true: "4", false: "3"}[name == "cmyk"])
	imagetest.Run(t, vips, "tiffsave", blob, raw, "--profile", name)
	data := imagetest.Read(t, raw)
	start := bytes.Index(data, []byte("acsp")) - 36
	return data[start:][:binary.BigEndian.Uint32(data[start:])]
}

func TestSRGBCostsNothing(t *testing.T) {
	if ForRGB(vipsProfile(t, "srgb")) != nil || ForRGB(nil) != nil || ForRGB(vipsProfile(t, "p3")) == nil {
		t.Error("only a profile other than sRGB should give a transform")
	}
}

func TestDamagedProfilesLeaveAlphaAlone(t *testing.T) {
	sound, random := vipsProfile(t, "p3"), rand.New(rand.NewPCG(1, 1))
	for round := range 500 {
		data := bytes.Clone(sound[:len(sound)-round%2*random.IntN(len(sound))])
		for range 8 {
			data[random.IntN(len(data))] = byte(random.Uint32())
		}
		pixel := []byte{255, 0, 90, 7}
		if transform := ForRGB(data); transform != nil {
			transform(pixel)
		}
		if pixel[3] != 7 {
			t.Fatalf("round %d changed alpha", round)
		}
	}
}

func TestACutInkProfileFallsBackToPlainInks(t *testing.T) {
	pixel := []byte{255, 0, 0, 0}
	if ForInks(vipsProfile(t, "cmyk")[:5000])(pixel); !bytes.Equal(pixel, []byte{0, 255, 255, 255}) {
		t.Errorf("cyan became %v", pixel)
	}
}
