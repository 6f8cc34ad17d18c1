package courier

import (
	"cmp"
	"context"
	"image"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/facsimile"
)

const (
	// facsimileBox gives about 190 pixels to the inch on A4.
	facsimileBox = 2000
	// picturesAhead is how many are fetched while one is written.
	picturesAhead = 2
)

type fetched struct {
	image *image.RGBA
	err   error
}

func (e *export) writeFacsimile(ctx context.Context, out io.Writer) error {
	w := facsimile.NewWriter(out, facsimile.Document{Title: e.title(), Author: e.Author, RightToLeft: e.direction() == draft.RightToLeft})
	titlePage := i18n.T("exchange.pdf.title_page")
	if err := w.AddText(titlePage, e.frontMatter()); err != nil {
		return err
	}
	front := w.Pages()
	if err := e.addPages(ctx, w); err != nil {
		return err
	}
	return w.Close(append([]facsimile.Bookmark{{Label: titlePage}}, bookmarksOf(e.parts(), front)...))
}

func (e *export) addPages(ctx context.Context, w *facsimile.Writer) error {
	ctx, cancel := context.WithCancel(ctx)
	var fetchers sync.WaitGroup
	defer fetchers.Wait()
	defer cancel()
	var coming []chan fetched
	var unseen, blank []string
	var cause error
	for i, page := range e.Pages {
		e.progress(i, len(e.Pages))
		for len(coming) <= picturesAhead && i+len(coming) < len(e.Pages) {
			next, result := e.Pages[i+len(coming)], make(chan fetched, 1)
			fetchers.Go(func() { result <- e.fetch(ctx, next) })
			coming = append(coming, result)
		}
		got := <-coming[0]
		if coming = coming[1:]; ctx.Err() != nil {
			return ctx.Err()
		}
		p := facsimile.Page{Label: cmp.Or(page.Label, "#"+strconv.Itoa(i+1)), Image: got.image, Credit: e.caption(page)}
		if got.err != nil {
			unseen, cause = append(unseen, p.Label), cmp.Or(cause, got.err)
		} else if got.image == nil {
			blank = append(blank, p.Label)
		}
		if got.image == nil {
			p.Notice = e.notice(page)
		}
		if err := w.Add(p); err != nil {
			return err
		}
	}
	e.progress(len(e.Pages), len(e.Pages))
	if len(blank) > 0 {
		e.warnings = append(e.warnings, i18n.Err("exchange.pdf.blank", i18n.Count(len(blank)), some(blank)))
	}
	if len(unseen) > 0 {
		e.warnings = append(e.warnings, i18n.Wrap(cause, "exchange.pdf.unseen", i18n.Count(len(unseen)), some(unseen)))
	}
	return nil
}

func (e *export) fetch(ctx context.Context, page binding.Page) fetched {
	if !hasPicture(page) {
		return fetched{}
	}
	img, err := e.desk.Gallery.Detail(ctx, page.Views[0], page.Size, image.Rectangle{}, facsimileBox)
	return fetched{img, err}
}

// caption says where the page is kept, and by what label if that is not the binding's.
func (e *export) caption(page binding.Page) string {
	if !hasPicture(page) {
		return ""
	}
	holder := e.Holder(page)
	home := shelved(holder)
	if holder.ID != e.Object.ID || page.Home.Label != page.Label {
		home = joined(", ", home, page.Home.Label)
	}
	return joined(" · ", append([]string{home}, holder.Values(property.Attribution)...)...)
}

func (e *export) notice(page binding.Page) string {
	if hasPicture(page) {
		return i18n.T("exchange.pdf.unreachable")
	}
	if leaf, _ := e.Model.Leaf(page.Leaf); leaf.Mode == collation.Missing {
		return i18n.T("exchange.pdf.lost")
	}
	return i18n.T("exchange.pdf.no_picture")
}

func (e *export) frontMatter() []facsimile.Paragraph {
	paragraphs := []facsimile.Paragraph{{Style: facsimile.Title, Text: cmp.Or(e.Object.Title, e.Object.ID)}}
	if home := shelved(e.Object); home != paragraphs[0].Text {
		paragraphs = append(paragraphs, facsimile.Paragraph{Text: home})
	}
	for _, section := range [][2]string{
		{i18n.T("exchange.binding"), e.byline()},
		{i18n.T("exchange.reasoning"), e.Reasoning},
		{i18n.T("exchange.collation"), e.formula()},
		{i18n.T("exchange.credits"), e.credits()},
	} {
		if section[1] != "" {
			paragraphs = append(paragraphs, facsimile.Paragraph{Style: facsimile.Heading, Text: section[0]})
		}
		for line := range strings.Lines(section[1]) {
			paragraphs = append(paragraphs, facsimile.Paragraph{Text: line})
		}
	}
	return paragraphs
}

func bookmarksOf(parts []part, front int) []facsimile.Bookmark {
	bookmarks := make([]facsimile.Bookmark, len(parts))
	for i, p := range parts {
		bookmarks[i] = facsimile.Bookmark{Label: p.label, Page: front + p.firstPage(), Below: bookmarksOf(p.parts, front)}
	}
	return bookmarks
}
