package diagram_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/collation/diagram"
	"github.com/deerdesk/deerdesk/imaging"
)

const pitch, width = 30, 200

func built(t rapid.TB, formula string) collation.Model {
	m, err := collation.Model{}.WithFormula(formula)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func drawn(t rapid.TB, m collation.Model, from, to int, marked ...collation.LeafID) *image.RGBA {
	svg := diagram.Part(m, from, to, diagram.Options{Pitch: pitch, Width: width, Ink: color.Black, Accent: color.RGBA{R: 255, A: 255}, Marked: marked})
	icon, err := oksvg.ReadIconStream(bytes.NewReader(svg), oksvg.StrictErrorMode)
	if err != nil || bytes.Contains(svg, []byte("NaN")) {
		t.Fatalf("%v in %s", err, svg)
	}
	img := image.NewRGBA(image.Rect(0, 0, width, pitch*(to-from)))
	icon.Draw(rasterx.NewDasher(width, img.Rect.Dy(), rasterx.NewScannerGV(width, img.Rect.Dy(), img, img.Rect)), 1)
	return img
}

// strokes numbers the inked pixels by the unbroken line that they belong to.
func strokes(img *image.RGBA) map[image.Point]int {
	found := map[image.Point]int{}
	var follow func(p image.Point, n int)
	follow = func(p image.Point, n int) {
		if found[p] != 0 || img.RGBAAt(p.X, p.Y).A < 40 {
			return
		}
		found[p] = n
		for d := range 9 {
			follow(p.Add(image.Pt(d%3-1, d/3-1)), n)
		}
	}
	for y := range img.Rect.Dy() {
		follow(image.Pt(width-1, y), y+1)
	}
	return found
}

func TestLinesJoinConjointsAndNoOthers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := built(t, fmt.Sprintf("1(%d)", rapid.IntRange(1, 12).Draw(t, "size")))
		var open []int
		for i := range m.Leaves {
			m.Leaves[i].Conjoint = 0
			if step := rapid.IntRange(0, 4).Draw(t, "step"); step < 2 {
				open = append(open, i)
			} else if n := len(open) - 1; step < 4 && n >= 0 {
				m.Leaves[i].Conjoint, m.Leaves[open[n]].Conjoint, open = m.Leaves[open[n]].ID, m.Leaves[i].ID, open[:n]
			}
		}
		lines := strokes(drawn(t, m, 0, len(m.Leaves)))
		edge := func(i int) int { return lines[image.Pt(width-1, i*pitch+pitch/2)] }
		for i, a := range m.Leaves {
			for j, b := range m.Leaves[:i] {
				if edge(i) == 0 || (edge(i) == edge(j)) != (a.Conjoint == b.ID) {
					t.Fatalf("rows %d and %d are drawn wrongly in %s", j, i, m.Formula(collation.Superscript))
				}
			}
		}
	})
}

func TestEachKindOfLeafLooksDifferent(t *testing.T) {
	attached := func(method collation.Method, to collation.LeafID) func(*collation.Leaf) {
		return func(l *collation.Leaf) { l.Attachments = []collation.Attachment{{Method: method, To: to}} }
	}
	seen := map[string]int{string(drawn(t, built(t, "1(4)"), 0, 4, 2).Pix): -1}
	for n, change := range []func(*collation.Leaf){
		func(*collation.Leaf) {},
		func(l *collation.Leaf) { l.Mode = collation.Missing },
		func(l *collation.Leaf) { l.Mode = collation.Added },
		func(l *collation.Leaf) { l.Mode = collation.Replaced },
		func(l *collation.Leaf) { l.Stub = true },
		func(l *collation.Leaf) { l.Stub, l.Mode = true, collation.Missing },
		func(l *collation.Leaf) { l.Certainty.Mode = collation.Uncertain },
		func(l *collation.Leaf) { l.Certainty.Conjoint = collation.Uncertain },
		func(l *collation.Leaf) { l.Recto.Texture = collation.Hair },
		func(l *collation.Leaf) { l.Recto.Texture = collation.Flesh },
		attached(collation.Sewn, 0), attached(collation.Pasted, 1), attached(collation.Tipped, 1), attached(collation.Drummed, 1), attached(collation.Stitched, 4),
	} {
		m := built(t, "1(4)")
		change(&m.Leaves[1])
		picture := string(drawn(t, m, 0, 4).Pix)
		if other, same := seen[picture]; same {
			t.Errorf("%d looks like %d", n, other)
		}
		seen[picture] = n
	}
}

func TestPartsFitTogetherAcrossQuires(t *testing.T) {
	m, err := built(t, "1-3(4)").Move([]collation.LeafID{2}, collation.Place{After: 10, Quire: collation.Infer})
	if err != nil {
		t.Fatal(err)
	}
	whole := drawn(t, m, 0, 12)
	if lines := strokes(whole); lines[image.Pt(width-1, pitch*3/2)] != lines[image.Pt(width-1, pitch*19/2)] {
		t.Error("the sheet is not drawn from quire 1 to quire 3")
	}
	stacked := slices.Concat(drawn(t, m, 0, 3).Pix, drawn(t, m, 3, 7).Pix, drawn(t, m, 7, 12).Pix)
	if !slices.EqualFunc(stacked, whole.Pix, func(a, b byte) bool { return max(a, b)-min(a, b) < 40 }) {
		t.Error("the parts differ from the whole")
	}
}

func TestLabelsStayText(t *testing.T) {
	const hostile = `</text><script>"&`
	m := built(t, "i + 1^4 (wants 2)")
	m.Leaves[1].Label, m.Leaves[3].Label, m.Quires[0].Signature = hostile, "ورقة\x00\xff", hostile
	for _, svg := range [][]byte{diagram.Whole(m, hostile), diagram.Part(m, -1, 99, diagram.Options{Labels: true})} {
		xmllint := exec.CommandContext(t.Context(), testenv.Program(t, "xmllint"), "--xpath", `concat(count(//*[local-name()="script"]), string(/))`, "-")
		xmllint.Stdin = bytes.NewReader(svg)
		out, err := xmllint.CombinedOutput()
		if text := string(out); err != nil || !strings.HasPrefix(text, "0") || !strings.Contains(text, hostile) || !strings.Contains(text, "ورقة") {
			t.Errorf("%v: %s", err, out)
		}
	}
}

func TestTheDocumentIsAPictureWithFormulaAndLegend(t *testing.T) {
	svg := diagram.Whole(built(t, "1(8), 2(4, -3)"), "Title")
	for _, want := range []string{"Quire 2", "1(8), 2(4, -3)", "2⁴⁻¹ (wants 3)", ">Missing<"} {
		if !bytes.Contains(svg, []byte(want)) {
			t.Errorf("%q is not in it", want)
		}
	}
	img, err := imaging.DecodeBytes(t.Context(), svg)
	if err != nil || img.RGBAAt(9, 9) != (color.RGBA{255, 255, 255, 255}) || slices.Min(img.Pix) > 60 {
		t.Errorf("it is not ink on paper: %v", err)
	}
}

func BenchmarkOneQuireOf600Leaves(b *testing.B) {
	m := built(b, "1-75(8)")
	for b.Loop() {
		diagram.Part(m, 296, 304, diagram.Options{})
	}
}
