package search

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Overview is what results are made of.
type Overview struct {
	Facets   []FacetValues // in the order of Facets
	Timeline Timeline
}

// FacetValues are a facet's commonest values.
type FacetValues struct {
	Facet    Facet
	Values   []Counted
	Distinct int // how many values it has in all
}

// Counted is a value with the number of objects that have it.
type Counted struct {
	Value string
	Count int
}

// Timeline counts objects by the years that their date touches, so an uncertain one may count in
// several bars. It disregards the request's own Years, so that they can be widened again.
type Timeline struct {
	From, Step int   // the first bar's first year, and the years in a bar
	Counts     []int // empty if nothing is dated
	Undated    int
}

// Years is those of the bars from first to last.
func (t Timeline) Years(first, last int) Years {
	return Years{t.From + first*t.Step, t.From + (last+1)*t.Step - 1, true}
}

// Overview counts the results by facet, at most limit values of each, and by time.
func (r *Results) Overview(ctx context.Context, limit int) (Overview, error) {
	return store.Read(ctx, r.catalog, func(tx *store.Tx) (Overview, error) {
		values, distinct, err := r.snapshot.Commonest(tx, r.found, limit)
		overview := Overview{Timeline: r.timeline()}
		for _, facet := range Facets() {
			counted := FacetValues{Facet: facet, Distinct: distinct[facetNumbers[facet]]}
			for _, value := range values[facetNumbers[facet]] {
				counted.Values = append(counted.Values, Counted(value))
			}
			overview.Facets = append(overview.Facets, counted)
		}
		return overview, err
	})
}

// dated is the objects that have one range of years.
type dated struct{ from, to, count int }

func (r *Results) timeline() (t Timeline) {
	const mostBars = 60
	dateOf, counts := dater(r.snapshot), map[[2]dating.Day]int{}
	for doc := range r.anyTime.All() {
		if date, ok := dateOf(doc); ok {
			counts[[2]dating.Day{dating.Day(date.Low), dating.Day(date.High)}]++
		} else {
			t.Undated++
		}
	}
	var all []dated
	for days, count := range counts {
		all = append(all, dated{days[0].Year(), days[1].Year(), count})
	}
	if len(all) == 0 {
		return t
	}
	first, last := extent(all)
	for i := 0; t.Step == 0 || floorDiv(last, t.Step)-floorDiv(first, t.Step) >= mostBars; i++ {
		t.Step = roundStep(i)
	}
	t.From = floorDiv(first, t.Step) * t.Step
	t.Counts = make([]int, (last-t.From)/t.Step+1)
	for _, d := range all {
		for bar := max(0, floorDiv(d.from-t.From, t.Step)); bar <= min(len(t.Counts)-1, floorDiv(d.to-t.From, t.Step)); bar++ {
			t.Counts[bar] += d.count
		}
	}
	return t
}

// extent is the years to show. It leaves out a stray thousandth at either end that lies further
// off than the rest is wide, since one mistyped year would squeeze all others into one bar.
func extent(all []dated) (first, last int) {
	total := 0
	for _, d := range all {
		total += d.count
	}
	edges := func(year func(dated) int) (outer, inner int) {
		slices.SortFunc(all, func(a, b dated) int { return year(a) - year(b) })
		i := 0
		for passed := all[0].count; passed <= total/1000; passed += all[i].count {
			i++
		}
		return year(all[0]), year(all[i])
	}
	first, innerFirst := edges(func(d dated) int { return d.from })
	last, innerLast := edges(func(d dated) int { return -d.to })
	last, innerLast = -last, -innerLast
	width := innerLast - innerFirst
	if innerFirst-first > width {
		first = innerFirst
	}
	if last-innerLast > width {
		last = innerLast
	}
	return first, max(first, last)
}

// roundStep gives 1, 2, 5, 10, 20, 50 and so on.
func roundStep(i int) int {
	step := []int{1, 2, 5}[i%3]
	for range i / 3 {
		step *= 10
	}
	return step
}

func floorDiv(a, b int) int { return (a - (a%b+b)%b) / b }
