package courier

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/whereabouts"
	"github.com/deerdesk/deerdesk/i18n"
)

// attachment gives the leaves of a model the pages of a book.
type attachment struct {
	model collation.Model
	book  binding.Book
	// at gives for each page that the model has taken the index of its leaf.
	at map[string]int
}

// attach goes by the pages that the model has noted, if they are this book's, and else by folio
// numbers. The book's other pages are kept where they were among their neighbours.
func attach(m collation.Model, book binding.Book, noted map[string]whereabouts.Page) (collation.Model, []error) {
	ours := slices.ContainsFunc(book.Pages, func(p binding.Page) bool { return noted[p.Direct].Direct != "" })
	a := attachment{book: book, at: map[string]int{}}
	a.model = withPages(m, func(direct string) string {
		if ours {
			return noted[direct].Direct
		}
		return ""
	})
	a.model.RightToLeft = m.RightToLeft || book.Model.RightToLeft // most models leave the direction at its default
	a.byNotes()
	a.byNumbers(isPresent)
	a.byNumbers(func(leaf collation.Leaf) bool { return !isPresent(leaf) })
	var warnings []error
	id := i18n.Str("ID", book.Object.ID)
	if len(a.at) == 0 && a.byOrder() {
		warnings = append(warnings, i18n.Err("exchange.matched_in_order", id))
	}
	if labels := a.unmatched(); len(labels) > 0 && slices.ContainsFunc(book.Pages, hasPicture) {
		warnings = append(warnings, i18n.Err("exchange.leaves_unmatched", id, i18n.Count(len(labels)), some(labels)))
	}
	if labels := a.keepTheRest(); len(labels) > 0 {
		warnings = append(warnings, i18n.Err("exchange.pages_kept", id, i18n.Count(len(labels)), some(labels)))
	}
	return a.model, warnings
}

func hasPicture(page binding.Page) bool { return len(page.Views) > 0 }

func isPresent(leaf collation.Leaf) bool {
	return !leaf.Stub && !leaf.Extra && leaf.Mode != collation.Missing
}

func isBare(leaf collation.Leaf) bool {
	return leaf.Recto.Direct == "" && leaf.Verso.Direct == "" && len(leaf.Further) == 0
}

func sidesOf(leaf collation.Leaf) []collation.Placed {
	leaf.Extra = true // so that only sides with pages come
	return collation.Model{Leaves: []collation.Leaf{leaf}}.Sides()
}

// place is the index of the model's leaf that has taken a page of this one.
func (a *attachment) place(leaf collation.Leaf) (int, bool) {
	for _, side := range sidesOf(leaf) {
		if i, taken := a.at[side.Direct]; taken {
			return i, true
		}
	}
	return 0, false
}

func (a *attachment) byNotes() {
	for i, leaf := range a.model.Leaves {
		for _, side := range sidesOf(leaf) {
			a.at[side.Direct] = i
		}
	}
	for _, own := range a.book.Model.Leaves {
		i, found := a.place(own)
		for _, p := range own.Further {
			if _, taken := a.at[p.Direct]; found && !taken {
				p.Verso = p.Verso != a.model.Leaves[i].Reversed
				a.model.Leaves[i].Further, a.at[p.Direct] = append(a.model.Leaves[i].Further, p), i
			}
		}
	}
}

// numberOf is the same for all spellings of a folio number, and another for a page number.
func numberOf(label string) string {
	first, _, paginated := strings.Cut(strings.NewReplacer("–", "/", "-", "/").Replace(label), "/")
	if page, ok := foliation.Parse(first); ok && paginated && page.Side == "" && !page.Roman {
		return "page " + page.String()
	}
	if folio, ok := foliation.Parse(label); ok {
		folio.Side = ""
		return strings.ToLower(folio.String())
	}
	return strings.ToLower(foliation.Key(label))
}

func (a *attachment) byNumbers(wanted func(collation.Leaf) bool) {
	waiting := map[string][]collation.Leaf{}
	for _, own := range a.book.Model.Leaves {
		number, side := numberOf(own.Label), cmp.Or(own.Recto.Label, own.Verso.Label)
		if page, ok := foliation.Parse(side); ok && page.Side == "" && page.Repeat == "" && !page.Roman {
			number = "page " + page.String()
		}
		if _, taken := a.place(own); !taken && number != "" {
			waiting[number] = append(waiting[number], own)
		}
	}
	for i, leaf := range a.model.Leaves {
		if number := numberOf(leaf.Label); wanted(leaf) && isBare(leaf) && len(waiting[number]) > 0 {
			own := waiting[number][0]
			a.take(i, own, cmp.Or(own.Recto.Label, leaf.Recto.Label), cmp.Or(own.Verso.Label, leaf.Verso.Label))
			waiting[number] = waiting[number][1:]
		}
	}
}

// byOrder serves a book whose pictures are merely counted, if it has as many leaves as the model.
func (a *attachment) byOrder() bool {
	absent := func(leaf collation.Leaf) bool { return !isPresent(leaf) }
	own := slices.DeleteFunc(slices.Clone(a.book.Model.Leaves), absent)
	if len(own) == 0 || len(own) != len(slices.DeleteFunc(slices.Clone(a.model.Leaves), absent)) {
		return false
	}
	for i, leaf := range a.model.Leaves {
		if isPresent(leaf) {
			a.take(i, own[0], cmp.Or(leaf.Recto.Label, own[0].Recto.Label), cmp.Or(leaf.Verso.Label, own[0].Verso.Label))
			own = own[1:]
		}
	}
	return true
}

func (a *attachment) take(i int, own collation.Leaf, rectoLabel, versoLabel string) {
	leaf := &a.model.Leaves[i]
	leaf.Recto.Direct, leaf.Verso.Direct, leaf.Further = own.Recto.Direct, own.Verso.Direct, slices.Clone(own.Further)
	if leaf.Reversed {
		leaf.Recto.Direct, leaf.Verso.Direct = own.Verso.Direct, own.Recto.Direct
	} else {
		leaf.Recto.Label, leaf.Verso.Label = rectoLabel, versoLabel
	}
	for _, side := range sidesOf(own) {
		a.at[side.Direct] = i
	}
}

func (a *attachment) unmatched() (labels []string) {
	for _, leaf := range a.model.Leaves {
		if isPresent(leaf) && isBare(leaf) {
			labels = append(labels, a.model.Name(leaf.ID))
		}
	}
	return labels
}
