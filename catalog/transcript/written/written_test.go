package written

import (
	"image"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func row(i int) image.Rectangle { return image.Rect(0, 100*i, 1000, 100*i+80) }

func placed(lines ...string) Text {
	t := Plain(strings.Join(lines, "\n"))
	for i := range t.Lines {
		t.Lines[i].Box = row(i)
	}
	return t
}

func TestAStretchLiesWhereItIsRead(t *testing.T) {
	text := placed("una nona bona", "שלום עולם גדול", "いろはにほへと")
	text.Lines[2].Box = image.Rect(0, 0, 50, 700)
	if box := text.BoxOf(0, 0, 3); box.Min.X != 0 || box.Max.X > 350 {
		t.Errorf("the first Latin word lies at %v", box)
	}
	if box := text.BoxOf(1, 0, len("שלום")); box.Max.X != 1000 || box.Min.X < 600 {
		t.Errorf("the first Hebrew word lies at %v", box)
	}
	if box := text.BoxOf(2, 0, len("い")); box.Dx() != 50 || box.Max.Y > 160 {
		t.Errorf("the first character of a column lies at %v", box)
	}
	if box := text.BoxOf(3, 0, 1).Union(text.BoxOf(0, 50, 60)); !box.Empty() {
		t.Errorf("what is not there lies at %v", box)
	}
}

func TestScalingLeavesTheOriginal(t *testing.T) {
	text := Text{Size: image.Pt(200, 400), Lines: []Line{{Text: "a", Box: image.Rect(20, 40, 60, 80), Words: []Word{{0, 1, image.Rect(20, 40, 40, 80)}}}}}
	if got := text.ScaledTo(image.Pt(100, 100)).BoxOf(0, 0, 1); got != image.Rect(10, 10, 20, 20) || text.Lines[0].Words[0].Box.Min.X != 20 {
		t.Errorf("got %v of %+v", got, text)
	}
}

func TestRetypedLinesKeepTheirPlaces(t *testing.T) {
	text := placed("in principio erat", "uerbum et uerbum", "erat apud deum", "xqzzk")
	for typed, want := range map[string][]int{
		"a new heading\nin principio erat\nverbum et verbum\nerat apud deum": {-1, 0, 1, 2},
		"erat apud deum\nin principio erat":                                  {2, 0},
		"in principio erat\nuerbum et uerbum\nerat apud deum\nhoc erat":      {0, 1, 2, 3},
		"nothing\nlike\nthe\nformer":                                         {-1, -1, -1, -1},
	} {
		var got []int
		for _, line := range text.Retyped(typed).Lines {
			got = append(got, slices.IndexFunc(text.Lines, func(l Line) bool { return l.Box == line.Box }))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q comes from %v, want %v", typed, got, want)
		}
	}
}

func TestAnyTypingGivesSoundLines(t *testing.T) {
	line := rapid.StringMatching(`[abé]{1,3}( [abé]{1,3}){0,3}`)
	rapid.Check(t, func(t *rapid.T) {
		text := placed(rapid.SliceOfN(line, 0, 6).Draw(t, "old")...)
		for i, l := range text.Lines {
			at := 0
			for word := range strings.FieldsSeq(l.Text) {
				text.Lines[i].Words, at = append(text.Lines[i].Words, Word{at, at + len(word), row(i)}), at+len(word)+1
			}
		}
		if same := text.Retyped(text.String()); !reflect.DeepEqual(same, text) {
			t.Fatalf("typing the same gives %+v of %+v", same, text)
		}
		typed := strings.Join(rapid.SliceOfN(line, 0, 6).Draw(t, "new"), "\n\n")
		next, taken := text.Retyped(typed), map[image.Rectangle]bool{}
		if next.String() != typed {
			t.Fatalf("got %q", next.String())
		}
		for _, l := range next.Lines {
			if taken[l.Box] || slices.ContainsFunc(l.Words, func(w Word) bool { return w.Start < 0 || w.Start >= w.End || w.End > len(l.Text) }) {
				t.Fatalf("%+v has another's place, or words outside it", l)
			}
			taken[l.Box] = !l.Box.Empty()
		}
	})
}
