package widgets

import (
	"maps"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"pgregory.net/rapid"
)

func TestTheEndOfAVeryLongListIsReachedAndSteady(t *testing.T) {
	const count, row, height = 692_020, 229, 500
	test.NewTempApp(t)
	g := NewGrid(&Host{}, List, fyne.NewSize(0, row), 0, func() Cell { return Cell{Content: Gap(0), Bind: func(int) {}} })
	test.NewTempWindow(t, g)
	g.Resize(fyne.NewSize(300, height))
	g.SetCount(count)
	bottom := func() float32 { return g.slots[count-1].Position().Y + row - g.scroll.Offset.Y }
	g.Key(fyne.KeyEnd)
	for notch := range 20 {
		if want := float32(height + notch*wheelGain); bottom() != want {
			t.Fatalf("after %d notches the last row ends at %v, want %v", notch, bottom(), want)
		}
		g.scroll.Content.(*wheel).Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, 1)})
	}
	g.Key(fyne.KeyHome)
	g.scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -2*tallest)}) // as its bar does
	if bottom() != height {
		t.Errorf("with the bar at the end, the last row ends at %v", bottom())
	}
}

func TestSpansHoldWhatASetWould(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		item := rapid.IntRange(0, 12)
		spans, set := Spans{{2, 6}}, map[int]bool{2: true, 3: true, 4: true, 5: true}
		for _, i := range rapid.SliceOf(item).Draw(t, "toggled") {
			spans, set[i] = spans.toggle(i), !set[i]
		}
		count := item.Draw(t, "count")
		maps.DeleteFunc(set, func(i int, in bool) bool { return !in || i >= count })
		if spans = spans.below(count); !slices.Equal(slices.Collect(spans.All()), slices.Sorted(maps.Keys(set))) || spans.Len() != len(set) {
			t.Fatalf("%v is not %v", spans, set)
		}
	})
}
