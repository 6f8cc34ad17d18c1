package facets

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const axisHeight = 20

// timeline is a histogram of years. A drag over it, or a click on a bar, chooses some.
type timeline struct {
	widget.BaseWidget
	host   *widgets.Host
	choose func(search.Years)
	search.Timeline
	years    search.Years
	dragging bool
	anchor   int // the bar at which the drag began
	drawing  *fyne.Container
}

func newTimeline(host *widgets.Host, choose func(search.Years)) *timeline {
	t := &timeline{host: host, choose: choose}
	t.drawing = container.New(&widgets.Layout{Arrange: func([]fyne.CanvasObject, fyne.Size) { t.draw() }})
	t.ExtendBaseWidget(t)
	return t
}

func (t *timeline) set(counts search.Timeline, years search.Years) {
	if t.Timeline = counts; !t.dragging {
		t.years = years
	}
	t.draw()
}

// at is where a year begins.
func (t *timeline) at(year int) float32 {
	return t.Size().Width * min(max(float32(year-t.From)/float32(t.Step*len(t.Counts)), 0), 1)
}

func (t *timeline) barAt(x float32) int {
	return max(min(int(x/max(t.Size().Width, 1)*float32(len(t.Counts))), len(t.Counts)-1), 0)
}

func (t *timeline) draw() {
	defer canvas.Refresh(t)
	t.drawing.Objects = nil
	size := t.Size()
	if len(t.Counts) == 0 || size.Width <= 0 {
		return
	}
	floor, most := size.Height-axisHeight, float64(max(slices.Max(t.Counts), 1))
	if t.years.Set {
		t.add(widgets.Fill(theme.ColorNameSelection, 2), t.at(t.years.From), 0, max(t.at(t.years.To+1)-t.at(t.years.From), 1), floor)
	}
	for bar, count := range t.Counts {
		if count == 0 {
			continue
		}
		own, colour := t.Years(bar, bar), theme.ColorNamePrimary
		if t.years.Set && (own.To < t.years.From || own.From > t.years.To) {
			colour = theme.ColorNameDisabled
		}
		// By the square root, so that one crowded decade does not flatten all others.
		height := float32(max(math.Round(math.Sqrt(float64(count)/most)*float64(floor-4)), 2))
		left, right := float32(int(t.at(own.From))), float32(int(t.at(own.To+1)))
		t.add(widgets.Fill(colour, 0), left, floor-height, max(right-left-1, 1), height)
	}
	t.add(widgets.Fill(theme.ColorNameInputBorder, 0), 0, floor, size.Width, 1)
	t.drawYears(floor)
}

func (t *timeline) drawYears(floor float32) {
	const apart = 56
	var taken float32
	for _, year := range roundYears(t.From, t.From+t.Step*len(t.Counts)-1, int(t.Size().Width/apart)) {
		label := widgets.Caption.Text(search.Years{From: year, To: year, Set: true}.String())
		size := label.MinSize()
		if left := max(min(t.at(year)-size.Width/2, t.Size().Width-size.Width), 0); left >= taken {
			t.add(widgets.Fill(look.Muted, 0), t.at(year), floor, 1, 4)
			t.add(label, left, floor+4, size.Width, size.Height)
			taken = left + size.Width + 8
		}
	}
}

// roundYears gives about so many years to label. Before the era they are round as historians count,
// who have no year 0.
func roundYears(first, last, most int) (years []int) {
	step := 1
	for i := 1; (last-first)/step >= max(most, 2); i++ {
		step = []int{1, 2, 5}[i%3] * int(math.Pow10(i/3))
	}
	for round := first/step*step - step; round <= last; round += step {
		year := round
		if round <= 0 {
			year++
		}
		if year >= first && year <= last {
			years = append(years, year)
		}
	}
	return slices.Compact(years)
}

func (t *timeline) add(o fyne.CanvasObject, x, y, width, height float32) {
	widgets.Put(o, x, y, width, height)
	t.drawing.Objects = append(t.drawing.Objects, o)
}

func (t *timeline) Tapped(e *fyne.PointEvent) {
	bar := t.barAt(e.Position.X)
	if years := t.Years(bar, bar); years != t.years {
		t.choose(years)
	} else {
		t.choose(search.Years{})
	}
}

func (t *timeline) Dragged(e *fyne.DragEvent) {
	if !t.dragging {
		t.dragging, t.anchor = true, t.barAt(e.Position.X-e.Dragged.DX)
	}
	bar := t.barAt(e.Position.X)
	t.years = t.Years(min(t.anchor, bar), max(t.anchor, bar))
	t.host.Hint(t.years.String())
	t.draw()
}

func (t *timeline) DragEnd() {
	t.dragging = false
	t.choose(t.years)
}

func (t *timeline) MouseIn(e *desktop.MouseEvent) { t.MouseMoved(e) }

func (t *timeline) MouseMoved(e *desktop.MouseEvent) {
	if bar := t.barAt(e.Position.X); !t.dragging && bar < len(t.Counts) {
		t.host.Hint(i18n.T("facets.bar_hint", i18n.Str("Years", t.Years(bar, bar).String()), i18n.Count(t.Counts[bar]), i18n.Int("Undated", t.Undated)))
	}
}

func (t *timeline) MouseOut() { t.host.Hint("") }

func (t *timeline) Cursor() desktop.Cursor { return desktop.CrosshairCursor }

func (t *timeline) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(t.drawing) }
