package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Feed is a file or a reply that holds records.
type Feed struct {
	Origin string // its absolute path, or its address
	// Open gives its bytes, and how many they are if that is known.
	Open func() (content io.ReadCloser, size int64, err error)
	// Mapping is nil for the one that it was last imported with, or else its crosswalk or a suggestion.
	Mapping   *mapping.Mapping
	Dialect   record.Dialect  // outranks the mapping's
	Direction draft.Direction // of facsimiles
	Home      string          // the collection for a new dataset, in the place of one named after the feed
}

// A chunk ends at either bound. The head, from which a mapping is suggested, is some chunks long.
const (
	chunkRecords = 250
	chunkBytes   = 1 << 20
	headChunks   = 8
)

// item is a record or a stream's error.
type item struct {
	record.Record
	err error
}

// reading is a feed that is being read ahead, on a goroutine of its own.
type reading struct {
	record.Source
	head   [][]item
	chunks <-chan []item
	size   int64
	bytes  *countingReader
	stop   func() // ends the goroutine, and closes the feed
}

type countingReader struct {
	io.Reader
	count atomic.Int64
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.count.Add(int64(n))
	return n, err
}

// over fills what a dialect leaves open from another.
func over(d, under record.Dialect) record.Dialect {
	return record.Dialect{
		Format: cmp.Or(d.Format, under.Format), Encoding: cmp.Or(d.Encoding, under.Encoding), Separator: cmp.Or(d.Separator, under.Separator),
		Header: cmp.Or(d.Header, under.Header), Sheet: cmp.Or(d.Sheet, under.Sheet), Records: cmp.Or(d.Records, under.Records),
	}
}

// startReading opens a feed and reads its head.
func startReading(ctx context.Context, feed Feed, dialect record.Dialect) (*reading, error) {
	content, size, err := feed.Open()
	if err != nil {
		return nil, err
	}
	r := &reading{size: size, bytes: &countingReader{Reader: content}}
	if r.Source, err = formats.OpenRecords(r.bytes, dialect); err != nil {
		return nil, errors.Join(err, content.Close())
	}
	ctx, cancel := context.WithCancel(ctx)
	chunks := make(chan []item, 2)
	var work sync.WaitGroup
	work.Go(func() {
		defer close(chunks)
		cut(ctx, r.Records, chunks)
	})
	r.chunks, r.stop = chunks, func() {
		cancel()
		work.Wait()
		_ = content.Close() // it was only read
	}
	for len(r.head) < headChunks {
		chunk, more := <-chunks
		if !more {
			break
		}
		r.head = append(r.head, chunk)
	}
	return r, nil
}

// cut sends a stream's items in chunks.
func cut(ctx context.Context, records record.Stream, chunks chan<- []item) {
	var chunk []item
	bytes := 0
	defer func() {
		if cause := recover(); cause != nil { // a reader's fault must cost the rest of its file, not the program
			chunk = append(chunk, item{err: i18n.Wrap(fmt.Errorf("%v", cause), "ingest.reader_failed")})
		}
		if len(chunk) > 0 {
			send(ctx, chunks, chunk)
		}
	}()
	for r, err := range records {
		chunk, bytes = append(chunk, item{r, err}), bytes+len(r.Body)
		for _, f := range r.Fields {
			bytes += len(f.Value)
		}
		if len(chunk) < chunkRecords && bytes < chunkBytes {
			continue
		}
		if !send(ctx, chunks, chunk) {
			return
		}
		chunk, bytes = make([]item, 0, chunkRecords), 0
	}
}

func send[T any](ctx context.Context, to chan<- T, value T) bool {
	select {
	case to <- value:
		return true
	case <-ctx.Done():
		return false
	}
}

// sample gives the head's records that have any fields.
func (r *reading) sample() (records []record.Record) {
	for _, chunk := range r.head {
		for _, it := range chunk {
			if it.err == nil && !it.Deleted {
				records = append(records, it.Record)
			}
		}
	}
	return records
}

// all yields the head's chunks, and then the others.
func (r *reading) all(yield func([]item) bool) {
	for len(r.head) > 0 {
		chunk := r.head[0]
		if r.head[0], r.head = nil, r.head[1:]; !yield(chunk) {
			return
		}
	}
	for chunk := range r.chunks {
		if !yield(chunk) {
			return
		}
	}
}

// estimate guesses how many records there are from the share of the bytes that these have taken.
func (r *reading) estimate(done int) int {
	read := r.bytes.count.Load()
	if r.size <= 0 || read == 0 || read >= r.size {
		return 0
	}
	return int(int64(done) * r.size / read)
}
