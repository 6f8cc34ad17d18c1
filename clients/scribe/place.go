package scribe

import (
	"cmp"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/i18n"
)

const nowhere = -1

// placer finds the pages of a book that texts are for. Each page takes its text from one file.
type placer struct {
	book   binding.Book
	labels []string
	byName map[string]int // nowhere for a name that several pages share
	taken  map[int]bool
}

func newPlacer(book binding.Book) *placer {
	p := &placer{book: book, byName: map[string]int{"": nowhere}, taken: map[int]bool{}}
	for i, page := range book.Pages {
		p.labels = append(p.labels, page.Label)
		for _, name := range []string{page.Direct, imageName(page)} {
			if other, known := p.byName[fulltext.Stem(name)]; known && other != i {
				p.byName[fulltext.Stem(name)] = nowhere
			} else {
				p.byName[fulltext.Stem(name)] = i
			}
		}
	}
	return p
}

var imageRequest = regexp.MustCompile(`/(info\.json|[^/]+/[^/]+/!?\d+/(default|native|color|gray)\.\w+)$`)

func (p *placer) named(name string) int {
	if plain, err := url.PathUnescape(name); err == nil && !strings.Contains(name, "://") {
		name = plain
	}
	if i, known := p.byName[fulltext.Stem(imageRequest.ReplaceAllString(name, ""))]; known {
		return i
	}
	return nowhere
}

// labelled takes a label that repeats for its next page from a position on.
func (p *placer) labelled(label string, from int) int {
	if key := foliation.Key(label); key != "" {
		if i := slices.IndexFunc(p.labels[from:], func(l string) bool { return l == label }); i >= 0 {
			return from + i
		}
	}
	if i, found := foliation.Find(p.labels, label); found && label != "" {
		return i
	}
	return nowhere
}

// ofFile is the page that a file is named after, by its image or by its folio.
func (p *placer) ofFile(path string) int {
	if i := p.named(path); i != nowhere {
		return i
	}
	stem := fulltext.Stem(path)
	if label := foliation.FromFileNames([]string{stem + ".jpg"})[0]; foliation.SideOf(label) != "" {
		return p.labelled(label, 0)
	}
	if folio, is := foliation.Parse(stem); is && slices.Contains(p.labels, folio.String()) {
		return slices.Index(p.labels, folio.String())
	}
	return nowhere
}

// positions gives each of a document's pages its place in the book.
func (p *placer) positions(doc fulltext.Document, path string) []int {
	at, next := make([]int, len(doc.Pages)), 0
	anonymous := !slices.ContainsFunc(doc.Pages, func(page fulltext.Page) bool { return page.Label != "" || p.named(page.Image) != nowhere })
	own := p.ofFile(path)
	if len(p.labels) == 1 {
		own = 0
	}
	for i, page := range doc.Pages {
		switch named := p.named(page.Image); {
		case len(doc.Pages) == 1 && own != nowhere, len(p.labels) == 1:
			at[i] = own
		case named != nowhere:
			at[i] = named
		case page.Label != "":
			at[i] = p.labelled(page.Label, next)
		case anonymous && len(doc.Pages) > 1 && max(own, 0)+i < len(p.labels):
			at[i] = max(own, 0) + i
		case i == 0:
			at[i] = own
		default:
			at[i] = nowhere
		}
		next = max(next, at[i]+1)
	}
	return at
}

// place gives a document's texts their pages, and an error for each that has none.
func (p *placer) place(doc fulltext.Document, path string) (arrivals []transcript.Arrival, strays []error) {
	if own := p.named(path); own != nowhere && !slices.ContainsFunc(doc.Pages, func(page fulltext.Page) bool { return p.named(page.Image) != nowhere }) {
		doc = fulltext.Document{Pages: []fulltext.Page{{Text: doc.Whole()}}} // named after one image, it is all that image's
	}
	parts := map[int][]fulltext.Page{} // a page's columns may each have a marker
	var order []int
	for i, at := range p.positions(doc, path) {
		switch page := doc.Pages[i]; {
		case len(page.Lines) == 0, p.taken[at]:
		case at == nowhere && len(doc.Pages) == 1 && page.Label == "":
			strays = append(strays, i18n.Err("transcript.file_unplaced", i18n.Str("Name", filepath.Base(path)), i18n.Str("ID", p.book.Object.ID)))
		case at == nowhere:
			strays = append(strays, i18n.Err("transcript.page_unplaced", i18n.Str("Name", filepath.Base(path)), i18n.Str("ID", p.book.Object.ID),
				i18n.Str("Label", cmp.Or(page.Label, page.Image, "#"+strconv.Itoa(i+1)))))
		default:
			if parts[at] == nil {
				order = append(order, at)
			}
			parts[at] = append(parts[at], fulltext.Page{Text: page.Text})
		}
	}
	for _, at := range order {
		p.taken[at] = true
		arrivals = append(arrivals, transcript.Arrival{Direct: p.book.Pages[at].Direct, Text: fulltext.Document{Pages: parts[at]}.Whole(), Path: path})
	}
	return arrivals, strays
}
