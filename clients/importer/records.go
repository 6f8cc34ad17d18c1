package importer

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

var recordExtensions = []string{".xml", ".rdf", ".mrc", ".marc", ".iso", ".csv", ".tsv", ".xlsx", ".json", ".jsonl", ".ndjson", ".gz"}

// HoldsRecords reports whether a source is a file of records, of which Peek can give a preview.
func HoldsRecords(desk *clients.Desk, source string) bool {
	path, err := pathOf(source)
	return err == nil && !(&reader{desk: desk}).isOwn(path) && Options{}.isFeed(path)
}

// Peek says how Import would read a file of records.
func Peek(ctx context.Context, desk *clients.Desk, source string, options Options) (ingest.Preview, error) {
	path, err := pathOf(source)
	if err == nil {
		_, err = os.Stat(path)
	}
	if err == nil && ((&reader{desk: desk}).isOwn(path) || !options.isFeed(path)) {
		err = i18n.Err("import.no_records")
	}
	if err != nil {
		return ingest.Preview{}, cannotImport(source, err)
	}
	return ingest.Peek(ctx, desk.Catalog, *options.fileFeed(path), options.Collection)
}

// isFeed takes for records whatever is no picture, no web page and no description of a book.
func (o Options) isFeed(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || slices.Contains(imageExtensions, strings.ToLower(filepath.Ext(path))) {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	return o.Dialect.Format != "" || mayBeRecords(headOf(file))
}

// headOf unpacks as much as formats.Detect may need.
func headOf(file io.ReadSeeker) []byte {
	const short, long = 64 << 10, 16 << 20
	var content io.Reader = file
	if packed, err := gzip.NewReader(file); err == nil {
		content = packed
	} else if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil
	}
	head, _ := io.ReadAll(io.LimitReader(content, short)) // whoever reads it all will report a failure
	if formats.Detect(head) == formats.JSON {
		rest, _ := io.ReadAll(io.LimitReader(content, long))
		head = append(head, rest...)
	}
	return head
}

func mayBeRecords(head []byte) bool {
	return len(bytes.TrimSpace(head)) > 0 && imaging.Sniff(head) == "" && !isDescription(head) && !isBinding(head) && formats.Detect(head) != formats.HTML
}

// replyHoldsRecords asks more of a reply than of a file, since a server's error message in JSON,
// XML or plain text would make a record too.
func replyHoldsRecords(body []byte) bool {
	if !mayBeRecords(headOf(bytes.NewReader(body))) {
		return false
	}
	source, err := formats.OpenRecords(bytes.NewReader(body), record.Dialect{})
	if err != nil {
		return false
	}
	count := 0
	for r, err := range source.Records {
		if err == nil && len(r.Fields) > 1 {
			count++
		}
		if r.Format.Standard() && err == nil || count > 1 {
			return true
		}
	}
	return false
}

func (o Options) fileFeed(path string) *ingest.Feed {
	return &ingest.Feed{Origin: path, Mapping: o.Mapping, Dialect: o.Dialect, Direction: o.Direction, Open: func() (io.ReadCloser, int64, error) {
		info, err := os.Stat(path)
		if err != nil {
			return nil, 0, err
		}
		file, err := os.Open(path)
		return file, info.Size(), err
	}}
}

func (o Options) replyFeed(address string, body []byte) *ingest.Feed {
	feed := o.fileFeed(address)
	feed.Open = func() (io.ReadCloser, int64, error) {
		return io.NopCloser(bytes.NewReader(body)), int64(len(body)), nil
	}
	return feed
}

// feedsIn lists a folder's files of records, which go into one collection named after it.
func (o Options) feedsIn(dir string) (feeds []ingest.Source) {
	entries, _ := os.ReadDir(dir) // reading its pictures has reported a failure
	for _, entry := range entries {
		name := entry.Name()
		path := filepath.Join(dir, name)
		if !strings.HasPrefix(name, ".") && !strings.HasPrefix(name, "~$") && slices.Contains(recordExtensions, strings.ToLower(filepath.Ext(name))) && o.isFeed(path) {
			feed := o.fileFeed(path)
			feed.Home, feeds = filepath.Base(dir), append(feeds, ingest.Source{Feed: feed})
		}
	}
	return feeds
}
