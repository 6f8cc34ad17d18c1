package viewport

import (
	"image"
	"math"
	"testing"

	"pgregory.net/rapid"
)

func drawVec(t *rapid.T, name string) Vec {
	return Vec{rapid.Float64Range(-50, 50).Draw(t, name+".x"), rapid.Float64Range(-50, 50).Draw(t, name+".y")}
}

func drawCamera(t *rapid.T) Camera {
	return Camera{
		Size:   image.Pt(rapid.IntRange(50, 300).Draw(t, "width"), rapid.IntRange(50, 300).Draw(t, "height")),
		Centre: drawVec(t, "centre"), Zoom: rapid.Float64Range(1, 5000).Draw(t, "zoom"),
		Turns: rapid.IntRange(0, 3).Draw(t, "turns"), Mirrored: rapid.Bool().Draw(t, "mirrored"),
	}
}

func near(a, b Vec) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < 1e-6 }

func TestTheCameraMovesAsTheHandDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, pointer, by := drawCamera(t), drawVec(t, "pointer"), drawVec(t, "by")
		under := c.ToPlane(pointer)
		if got := c.ToScreen(under); !near(got, pointer) {
			t.Fatalf("to the plane and back gives %v", got)
		}
		if got := c.ZoomAt(pointer, c.Zoom*3).ToScreen(under); !near(got, pointer) {
			t.Fatalf("zooming moved what was under the pointer to %v", got)
		}
		if got := c.Pan(by).ToScreen(under); !near(got, pointer.Add(by)) {
			t.Fatalf("panning took it to %v", got)
		}
		from := pointer.Sub(VecOf(c.Size).Mul(0.5))
		if got := c.Turn(1).ToScreen(under).Sub(VecOf(c.Size).Mul(0.5)); !near(got, Vec{-from.Y, from.X}) {
			t.Fatalf("a turn took %v to %v, which is not clockwise", from, got)
		}
	})
}

func TestFitFillsOneSideAndOverrunsNone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sizes := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) image.Point {
			return image.Pt(rapid.IntRange(0, 9000).Draw(t, "x"), rapid.IntRange(0, 9000).Draw(t, "y"))
		}), 1, 3).Draw(t, "sizes")
		places := Row(sizes, rapid.Bool().Draw(t, "vertical"))
		all := places[0].Union(places[len(places)-1])
		c := drawCamera(t).Fit(all, 10)
		spare := VecOf(c.Size).Sub(c.OnScreen(all).Size())
		if math.Abs(min(spare.X, spare.Y)-20) > 1e-6 {
			t.Fatalf("%v is left over", spare)
		}
	})
}

func TestARegionSurvivesThePlane(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := image.Pt(rapid.IntRange(2, 90000).Draw(t, "width"), rapid.IntRange(2, 90000).Draw(t, "height"))
		x, y := rapid.IntRange(0, size.X-1).Draw(t, "x"), rapid.IntRange(0, size.Y-1).Draw(t, "y")
		region := image.Rect(x, y, rapid.IntRange(x+1, size.X).Draw(t, "right"), rapid.IntRange(y+1, size.Y).Draw(t, "bottom"))
		page := Row([]image.Point{{3, 4}, size}, false)[1]
		if got := page.Pixels(page.Place(region, size), size); got != region {
			t.Fatalf("got %v", got)
		}
	})
}
