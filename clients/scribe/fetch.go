package scribe

import (
	"bytes"
	"cmp"
	"context"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

const fetchesAtOnce = 3

// Load is transcript.Get, after fetching the text that the page's source links, if that is still to do.
func Load(ctx context.Context, desk *clients.Desk, page binding.Page) (transcript.Stored, bool, error) {
	links, err := transcript.Links(ctx, desk.Catalog, page.Direct)
	if err == nil && len(links) > 0 && links[0].Awaited {
		_, _, err = fetch(ctx, desk, links[0], page)
	}
	if err != nil {
		return transcript.Stored{}, false, err
	}
	return transcript.Get(ctx, desk.Catalog, page.Direct)
}

// fetch keeps the first text that a link's addresses give. That they give none is kept too, unless one has failed.
func fetch(ctx context.Context, desk *clients.Desk, link transcript.Link, page binding.Page) (found, changed bool, err error) {
	var failure error
	for _, address := range link.Addresses {
		reply, err := desk.Network.Get(ctx, transport.Request{URL: address})
		if err != nil {
			failure = cmp.Or(failure, err)
			continue
		}
		switch text, err := readReply(reply.Body, link, page); {
		case err != nil:
			failure = cmp.Or(failure, i18n.Wrap(err, "transcript.unreadable", i18n.Str("Name", address)))
		case len(text.Lines) > 0:
			changed, err = link.Keep(ctx, desk.Catalog, address, text)
			return true, changed, err
		}
	}
	if failure != nil {
		return false, false, failure
	}
	changed, err = link.Keep(ctx, desk.Catalog, link.Addresses[0], transcript.Text{})
	return false, changed, err
}

func readReply(data []byte, link transcript.Link, page binding.Page) (transcript.Text, error) {
	data, err := formats.Unpack(data)
	if err != nil {
		return transcript.Text{}, err
	}
	if bytes.HasPrefix(bytes.TrimLeft(data, "\ufeff \t\r\n"), []byte("{")) && bytes.Contains(data, []byte(`":`)) {
		return iiif.ParseText(data, link.Canvas, link.Size)
	}
	doc, err := fulltext.Parse(data)
	if err != nil {
		return transcript.Text{}, err
	}
	return doc.PageFor(imageName(page), page.Label)
}

// fetchAll gets every linked text of a book, and stops early when the server is out of reach.
func fetchAll(ctx context.Context, desk *clients.Desk, book binding.Book, progress func(done, total int)) (Result, error) {
	links, err := transcript.Links(ctx, desk.Catalog, directs(book)...)
	if err != nil {
		return Result{}, err
	}
	var result Result
	var mu sync.Mutex
	group, working := errgroup.WithContext(transport.Background(ctx))
	group.SetLimit(fetchesAtOnce)
	done := 0
	for _, link := range links {
		group.Go(func() error {
			if err := working.Err(); err != nil {
				return err
			}
			page, _ := book.Page(link.Direct)
			found, changed, err := fetch(working, desk, link, page)
			if transport.Unreachable(err) || err != nil && working.Err() != nil {
				return err
			}
			mu.Lock()
			defer mu.Unlock()
			result.count(link, found, changed, err)
			done++
			progress(done, len(links))
			return nil
		})
	}
	err = group.Wait()
	if result.Warnings = fulltext.Few(result.Warnings); len(links) == 0 {
		result.Warnings = []error{i18n.Err("transcript.no_links", i18n.Str("ID", book.Object.ID))}
	}
	return result, err
}

func (r *Result) count(link transcript.Link, found, changed bool, err error) {
	switch {
	case err != nil:
		r.fail(err)
	case found && link.Awaited:
		r.Added++
	case changed && !link.Awaited:
		r.Updated++
	case found:
		r.Unchanged++
	}
}
