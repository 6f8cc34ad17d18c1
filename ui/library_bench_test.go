package ui

import (
	"context"
	"os"
	"slices"
	"strconv"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// BenchmarkScrollLargeList times every step of the UI thread while the Tate catalogue is scrolled by
// the wheel and by the bar, 60 events a second, then selected whole, and read again.
// DEERDESK_BENCH_COPIES imports it so many times.
func BenchmarkScrollLargeList(b *testing.B) {
	p := newPerson(b)
	copies, _ := strconv.Atoi(os.Getenv("DEERDESK_BENCH_COPIES"))
	tate := testenv.Shared(b, "data/metadata/tables/tate-artworks.csv.gz")
	for i := range max(copies, 1) {
		p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
			_, err := importer.Import(ctx, desk, []string{tate}, importer.Options{Collection: "Tate " + strconv.Itoa(i)})
			return err
		})
	}
	p.start("")
	p.sees("Years…")
	var bar *container.Scroll
	for _, o := range p.visible() {
		if scroll, ok := o.(*container.Scroll); ok && (bar == nil || scroll.Content.Size().Height > bar.Content.Size().Height) {
			bar = scroll
		}
	}
	events := func(count int, handle func()) {
		for range count {
			next := time.After(time.Second / 60)
			p.step(handle)
			for waiting := true; waiting; {
				select {
				case f := <-p.queue:
					p.step(f)
				case <-next:
					waiting = false
				}
			}
		}
	}
	report := func(name string) {
		slices.Sort(p.steps)
		b.ReportMetric(milliseconds(p.steps[len(p.steps)/2]), name+"-median-ms")
		b.ReportMetric(milliseconds(p.steps[len(p.steps)-1]), name+"-longest-ms")
		p.steps = nil
	}
	wheel := func() { bar.Content.(fyne.Scrollable).Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -25)}) }
	p.steps = nil
	events(240, wheel)
	events(120, func() { bar.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -bar.Content.Size().Height/240)}) })
	report("scroll")

	p.step(func() { p.frame.Run(shell.SelectAll) })
	p.until("all are selected", func() bool { return len(p.frame.state.Objects) > 0 })
	all := p.frame.state.Objects
	p.step(p.frame.CatalogueChanged)
	p.until("all are selected again", func() bool { now := p.frame.state.Objects; return len(now) == len(all) && &now[0] != &all[0] })
	events(60, wheel)
	events(10, p.frame.ScreenChanged)
	report("selected")
	b.ReportMetric(float64(len(all)), "objects")
}
