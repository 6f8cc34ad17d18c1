package main

import (
	"compress/gzip"
	"context"
	"encoding/csv"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog"
)

// timeImport runs an import as a process of its own, and gives its time and its peak memory in MB.
func timeImport(b *testing.B, catalogue, source string) (took time.Duration, peak float64) {
	process := exec.CommandContext(b.Context(), os.Args[0], "--catalog", catalogue, "import", source)
	process.Env = append(os.Environ(), asProgram+"=1")
	began, ended := time.Now(), make(chan error)
	must(0, process.Start())(b)
	go func() { ended <- process.Wait() }()
	for {
		select {
		case err := <-ended:
			return must(time.Since(began), err)(b), peak
		case <-time.After(20 * time.Millisecond):
			status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Process.Pid)) // it may just have ended
			_, rest, _ := strings.Cut(string(status), "VmHWM:")
			var kibibytes float64
			if _, err := fmt.Sscan(rest, &kibibytes); err == nil {
				peak = kibibytes * 1024 / 1e6
			}
		}
	}
}

// tateTimes writes the Tate catalogue so many times over, each copy with accession numbers of its own.
func tateTimes(b *testing.B, copies int) string {
	packed := must(os.Open(testenv.Shared(b, tate)))(b)
	defer packed.Close()
	rows := must(csv.NewReader(must(gzip.NewReader(packed))(b)).ReadAll())(b)
	file := must(os.Create(filepath.Join(b.TempDir(), "tate.csv")))(b)
	defer file.Close()
	table := csv.NewWriter(file)
	must(0, table.Write(rows[0]))(b)
	for i := range copies {
		for _, row := range rows[1:] {
			must(0, table.Write(slices.Concat([]string{fmt.Sprint(row[0], "x", i)}, row[1:])))(b)
		}
	}
	table.Flush()
	return must(file.Name(), table.Error())(b)
}

// BenchmarkTenTimesTate has the same import at a tenth of the size for its peer.
func BenchmarkTenTimesTate(b *testing.B) {
	large := filepath.Join(b.TempDir(), "ten.deer")
	once, _ := timeImport(b, filepath.Join(b.TempDir(), "one.deer"), tateTimes(b, 1))
	tenfold, peak := timeImport(b, large, tateTimes(b, 10))
	b.ReportMetric(tenfold.Seconds(), "import-s")
	b.ReportMetric(tenfold.Seconds()/once.Seconds(), "x-once")
	b.ReportMetric(peak, "peak-MB")
	c := must(catalog.Open(context.Background(), large))(b)
	defer c.Close()
	reportFacetTimes(b, c)
}
