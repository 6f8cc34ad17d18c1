// Package binding orders and labels an object's pages.
package binding

import (
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/opening"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// Canonical is the name of the binding that every object has.
const Canonical = ""

// Book is an object as one of its bindings presents it.
type Book struct {
	Object            object.Object
	Binding           string
	Version           int
	Author, Reasoning string // of a named binding
	// Model is the structure. For the canonical binding it is the pages, paired into leaves.
	Model    collation.Model
	Pages    []Page
	Start    int // the page to open first
	Contents []Section
	// Loose holds the object's pages that the binding lacks, such as a scan since replaced.
	Loose []Page
	// Lenders holds the other objects that it has pages of.
	Lenders []object.Object

	strays []Page // the placeholders of other bindings, which only a reference leads to
}

// Page is a page in a binding.
type Page struct {
	Object    string // its holder, which may be another than the book's
	Direct    string
	Reference string // through this binding; empty for a loose page
	Label     string
	Leaf      collation.LeafID
	Behaviour draft.Behaviour
	Shifted   bool
	// Placeholder says that it stands for a side of which there is no picture.
	Placeholder bool
	Size        image.Point // the extent of its coordinates, if known
	Views       []picture.View
	Home        Home
}

// Home is where a page stands in its holder's canonical binding.
type Home struct {
	Label    string
	Position int // from 1; 0 if it is not in that binding
	Pages    int
}

// Section is a line in the table of contents.
type Section struct {
	Label string
	Depth int
	Page  int // or draft.NoPage
}

// Holder is the object that a page belongs to.
func (book Book) Holder(page Page) object.Object {
	if i := slices.IndexFunc(book.Lenders, func(o object.Object) bool { return o.ID == page.Object }); i >= 0 {
		return book.Lenders[i]
	}
	return book.Object
}

// Index is the position of the page with this direct reference, or -1.
func (book Book) Index(direct string) int {
	return slices.IndexFunc(book.Pages, func(p Page) bool { return p.Direct == direct })
}

// Page gives the page with this direct reference, bound or loose.
func (book Book) Page(direct string) (Page, bool) {
	if i := book.Index(direct); i >= 0 {
		return book.Pages[i], true
	}
	for _, page := range slices.Concat(book.Loose, book.strays) {
		if page.Direct == direct {
			return page, true
		}
	}
	return Page{}, false
}

// Find gives the position of the page that a person means by "17v", "fol. 17v", "xii" or "#5".
func (book Book) Find(typed string) (int, error) {
	labels := make([]string, len(book.Pages))
	for i, page := range book.Pages {
		labels[i] = page.Label
	}
	i, ok := foliation.Find(labels, typed)
	if !ok {
		return 0, i18n.Err("binding.no_such_page", i18n.Str("ID", book.Object.ID), i18n.Str("Label", typed))
	}
	return i, nil
}

// Openings pairs the pages as they face each other.
func (book Book) Openings() []opening.Opening {
	all := make([]opening.Page, len(book.Pages))
	for i, page := range book.Pages {
		all[i] = opening.Page{Label: page.Label, Behaviour: page.Behaviour, Shifted: page.Shifted}
	}
	if book.Binding == Canonical {
		return opening.Pair(all, book.Object.Layout)
	}
	// Here the leaves say which side a page is, whatever its label: that of a reversed leaf is wrong.
	extra := map[collation.LeafID]bool{}
	for _, leaf := range book.Model.Leaves {
		extra[leaf.ID] = leaf.Extra
	}
	for i, side := range book.Model.Sides() {
		label := all[i].Label
		if extra[side.Leaf] || foliation.Spans(label) || foliation.TwoPages(label) {
			continue
		}
		if all[i].Label = "1r"; side.Verso {
			all[i].Label = "1v"
		}
	}
	return opening.Pair(all, book.Object.Layout)
}

// Run gives the pages from one label to another, both included. An empty label stands for
// the book's first or last page.
func (book Book) Run(from, to string) (first, count int, err error) {
	last := len(book.Pages) - 1
	if strings.TrimSpace(from) != "" {
		first, err = book.Find(from)
	}
	if strings.TrimSpace(to) != "" && err == nil {
		last, err = book.Find(to)
	}
	if err == nil && last < first && len(book.Pages) > 0 {
		err = i18n.Err("binding.backwards", i18n.Str("From", from), i18n.Str("To", to))
	}
	return first, last - first + 1, err
}
