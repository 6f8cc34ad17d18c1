package ui

import (
	"compress/gzip"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// tateTimes writes the Tate catalogue with each row so many times, under identifiers of its own.
func (p *person) tateTimes(copies int) string {
	packed, err := os.Open(testenv.Shared(p, "data/metadata/tables/tate-artworks.csv.gz"))
	p.check(err)
	text, err := gzip.NewReader(packed)
	p.check(err)
	rows, err := csv.NewReader(text).ReadAll()
	p.check(err)
	p.check(packed.Close())
	file, err := os.Create(filepath.Join(p.dir, "tate.csv"))
	p.check(err)
	out := csv.NewWriter(file)
	p.check(out.Write(rows[0]))
	for range copies {
		p.check(out.WriteAll(rows[1:]))
		for _, row := range rows[1:] {
			row[0], row[1] = row[0]+"x", row[1]+"x"
		}
	}
	p.check(file.Close())
	return file.Name()
}

// BenchmarkScrollLargeList times every step of the UI thread while the Tate catalogue is scrolled by
// the wheel and by the bar, 60 events a second, then selected whole, and read again.
// DEERDESK_BENCH_COPIES repeats its rows so many times.
func BenchmarkScrollLargeList(b *testing.B) {
	p := newPerson(b)
	copies, _ := strconv.Atoi(os.Getenv("DEERDESK_BENCH_COPIES"))
	p.importing(p.tateTimes(max(copies, 1)))
	p.start("")
	p.sees("Years…")
	p.sees("Collections")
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
