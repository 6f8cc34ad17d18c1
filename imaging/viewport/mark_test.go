package viewport

import (
	"image"
	"image/color"
	"testing"

	"pgregory.net/rapid"
)

func TestAMarkIsPaintedWhereItIsHitUnderAnyCamera(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		point := func(name string) Vec {
			return Vec{rapid.Float64Range(0, 1).Draw(t, name+"x"), rapid.Float64Range(0, 1).Draw(t, name+"y")}
		}
		camera := Camera{
			Size: image.Pt(60, 40), Centre: point("centre"), Zoom: rapid.Float64Range(20, 1e5).Draw(t, "zoom"),
			Turns: rapid.IntRange(0, 3).Draw(t, "turns"), Mirrored: rapid.Bool().Draw(t, "mirrored"),
		}
		mark := Mark{Outline: []Vec{point("a"), point("b"), point("c"), point("d")}, Fill: color.NRGBA{R: 0xff, A: 0xff}}
		dst := image.NewRGBA(image.Rectangle{Max: camera.Size})
		mark.paint(dst, camera)
		for i := range camera.Size.X * camera.Size.Y {
			x, y := i%camera.Size.X, i/camera.Size.X
			at, onEdge := Vec{float64(x) + 0.5, float64(y) + 0.5}, false
			for j, p := range mark.Outline {
				onEdge = onEdge || distance(at, camera.ToScreen(p), camera.ToScreen(mark.Outline[(j+1)%4])) < 0.01
			}
			if painted := dst.RGBAAt(x, y).R > 0; !onEdge && painted != mark.Covers(camera, at) {
				t.Fatalf("at %v: painted is %v, but hit is not", at, painted)
			}
		}
	})
}

func TestAPinStandsUprightOnItsPoint(t *testing.T) {
	pin := Mark{Outline: []Vec{{0.6, 0.5}}, Stroke: color.NRGBA{B: 0xff, A: 0xff}, Pen: 2}
	for turns := range 4 {
		camera := Camera{Size: image.Pt(100, 100), Centre: Vec{0.5, 0.5}, Zoom: 100, Turns: turns, Mirrored: turns > 1}
		dst := image.NewRGBA(image.Rectangle{Max: camera.Size})
		pin.paint(dst, camera)
		foot := camera.ToScreen(pin.Outline[0])
		head, below := foot.Sub(Vec{0, 16}), foot.Add(Vec{0, 16})
		if c := dst.RGBAAt(int(head.X), int(head.Y)); c.B != 0xff || c.R != 0 || !pin.Covers(camera, head) || pin.Covers(camera, below) {
			t.Errorf("after %d turns its head is %v", turns, c)
		}
	}
}

func TestAFilledCameraLeavesTheMatOutWhereItCan(t *testing.T) {
	camera := Camera{Size: image.Pt(400, 100), Zoom: 200}.Filled(Rect{Max: Vec{1, 1}})
	if want := (Vec{0.5, 0.25}); camera.Centre != want {
		t.Errorf("its centre is %v, want %v", camera.Centre, want)
	}
}
