package main

import (
	"bufio"
	"context"
	"encoding/xml"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/search"
	folding "github.com/deerdesk/deerdesk/catalog/words"
)

func must[T any](value T, err error) func(testing.TB) T {
	return func(tb testing.TB) T {
		tb.Helper()
		if err != nil {
			tb.Fatal(err)
		}
		return value
	}
}

// startZebra has Zebra index the Tate catalogue and serve it on loopback.
func startZebra(b *testing.B) (address string, indexing time.Duration) {
	testenv.Program(b, "zebraidx")
	free := must(new(net.ListenConfig).Listen(b.Context(), "tcp", "127.0.0.1:0"))(b)
	host := free.Addr().String()
	must(0, free.Close())(b)
	_, port, _ := strings.Cut(host, ":")
	zebra := exec.CommandContext(b.Context(), testenv.Shared(b, "tools/peer-zebra"), filepath.Join(b.TempDir(), "zebra"), "--port", port)
	output := must(zebra.StdoutPipe())(b)
	must(0, zebra.Start())(b)
	b.Cleanup(func() { _ = zebra.Wait() }) // the context has ended it
	var seconds float64
	must(fmt.Sscanf(must(bufio.NewReader(output).ReadString('\n'))(b), "zebra index: %f s", &seconds))(b)
	for range 100 {
		if connection, err := new(net.Dialer).DialContext(b.Context(), "tcp", host); err == nil {
			must(0, connection.Close())(b)
			break
		}
		time.Sleep(50 * time.Millisecond)
	}
	return "http://" + host + "/Default", time.Duration(seconds * float64(time.Second))
}

// answerAsZebraDoes gives a count and 50 records as XML over HTTP, so that both sides do the same work.
func answerAsZebraDoes(c *catalog.Catalog) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		found, err := search.Run(r.Context(), c, search.Request{Query: r.FormValue("query"), Strict: true})
		var hits []search.Hit
		if err == nil {
			hits, err = found.Hits(r.Context(), 0, 50)
		}
		if err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
		var reply strings.Builder
		fmt.Fprintf(&reply, "<reply><numberOfRecords>%d</numberOfRecords><records>", found.Len())
		for _, hit := range hits {
			reply.WriteString("<record>")
			for _, s := range hit.Statements {
				reply.WriteString("<" + s.Property + ">")
				_ = xml.EscapeText(&reply, []byte(s.Value)) // a builder takes everything
				reply.WriteString("</" + s.Property + ">")
			}
			reply.WriteString("</record>")
		}
		fmt.Fprint(w, reply.String(), "</records></reply>")
	}
}

func timeQuery(b *testing.B, server, query string) time.Duration {
	address := server + "?version=1.2&operation=searchRetrieve&maximumRecords=50&recordSchema=dc&query=" + url.QueryEscape(query)
	request := must(http.NewRequestWithContext(b.Context(), http.MethodGet, address, nil))(b)
	began := time.Now()
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		b.Fatal(err)
	}
	defer response.Body.Close()
	body := must(io.ReadAll(response.Body))(b)
	took := time.Since(began)
	var reply struct {
		Total   int        `xml:"numberOfRecords"`
		Records []struct{} `xml:"records>record"`
	}
	// Zebra as it is set up does not fold accents, so only the number of records is compared.
	if err := xml.Unmarshal(body, &reply); err != nil || len(reply.Records) != min(50, reply.Total) || reply.Total == 0 {
		b.Fatalf("%s at %s: %v, %.300s", query, server, err, body)
	}
	return took
}

func percentile(times []time.Duration, share float64) float64 {
	slices.Sort(times)
	return times[int(share*float64(len(times)-1)+0.5)].Seconds() * 1000
}

// BenchmarkTateBesideZebra times the import as a whole process, and then the same queries on both, in turn.
func BenchmarkTateBesideZebra(b *testing.B) {
	zebra, indexing := startZebra(b)
	path := filepath.Join(b.TempDir(), "tate.deer")
	importing, _ := timeImport(b, path, testenv.Shared(b, tate))
	b.ReportMetric(importing.Seconds(), "import-s")
	b.ReportMetric(indexing.Seconds(), "zebra-import-s")
	b.ReportMetric(importing.Seconds()/indexing.Seconds(), "import-x-zebra")

	c := must(catalog.Open(context.Background(), path))(b)
	defer c.Close()
	ours := httptest.NewServer(answerAsZebraDoes(c))
	defer ours.Close()
	worst := 0.0
	for query := range tateCounts {
		var mine, theirs []time.Duration
		for range 41 {
			mine, theirs = append(mine, timeQuery(b, ours.URL, query)), append(theirs, timeQuery(b, zebra, query))
		}
		worst = max(worst, percentile(mine, 0.5)/percentile(theirs, 0.5))
		b.Logf("%s: %.1f ms, Zebra %.1f ms", query, percentile(mine, 0.5), percentile(theirs, 0.5))
	}
	b.ReportMetric(worst, "worst-query-x-zebra")
	reportFacetTimes(b, c)
}

// reportFacetTimes ranks and counts what people would type: words of records drawn evenly from the
// catalogue, so that common words are as common here. Half are still being typed.
func reportFacetTimes(b *testing.B, c *catalog.Catalog) {
	const queries = 200
	all := must(search.Run(b.Context(), c, search.Request{Sort: "deer.id"}))(b)
	var times []time.Duration
	for i := range queries {
		at := i * all.Len() / queries
		statements := must(all.Hits(b.Context(), at, at+1))(b)[0].Statements
		var typed []string
		for j := range 1 + i%3 {
			choice := strings.Fields(statements[(i+j)%min(len(statements), 4)].Value)
			typed = append(typed, strings.Join(folding.Split(choice[i%len(choice)]), " "))
		}
		began := time.Now()
		found := must(search.Run(b.Context(), c, search.Request{Query: strings.Join(typed, ", "), Typing: i%2 == 0}))(b)
		must(found.Hits(b.Context(), 0, 50))(b)
		must(found.Overview(b.Context(), 10))(b)
		times = append(times, time.Since(began))
	}
	b.ReportMetric(percentile(times, 0.5), "facets-median-ms")
	b.ReportMetric(percentile(times, 0.9), "facets-p90-ms")
}
