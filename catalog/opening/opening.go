// Package opening pairs pages into the spreads that a reader of the book sees.
package opening

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
)

// None stands for the page that an opening lacks.
const None = -1

// Page is what pairing needs to know of a page.
type Page struct {
	Label     string
	Behaviour draft.Behaviour
	Shifted   bool // a person has moved it, and those after it, to the other side
}

// Opening is a verso and the recto that faces it, as indexes of pages.
type Opening struct {
	Verso, Recto int
	// Alone marks a page that stands outside the pairing. It is held in Recto.
	Alone bool
}

// Sides gives the pages as they lie before the reader: left and right, or top and bottom.
func (o Opening) Sides(direction draft.Direction) (first, second int) {
	if direction == draft.RightToLeft || direction == draft.BottomToTop {
		return o.Recto, o.Verso
	}
	return o.Verso, o.Recto
}

// First is the page that is read first.
func (o Opening) First() int {
	if o.Verso != None {
		return o.Verso
	}
	return o.Recto
}

// Holding is the index of the opening with this page, or None.
func Holding(openings []Opening, page int) int {
	return slices.IndexFunc(openings, func(o Opening) bool { return o.Verso == page || o.Recto == page })
}

// Pair gives the openings in reading order. A page's side comes from its label where that
// tells, so that a slip does not spread; only otherwise do the sides alternate.
func Pair(pages []Page, layout draft.Layout) []Opening {
	isBook := layout == "" || layout == draft.Paged || slices.ContainsFunc(pages, func(p Page) bool { return p.Shifted })
	var openings []Opening
	waiting := None // the opening whose verso has no recto yet
	walk := sides{next: foliation.Recto}
	for i, side := range namedSides(pages) {
		page := pages[i]
		switch {
		case page.Behaviour == draft.NonPaged:
			openings = append(openings, Opening{None, i, true})
		case page.Behaviour == draft.FacingPages, foliation.Spans(page.Label), foliation.TwoPages(page.Label),
			!isBook && (side == "" || layout == draft.Continuous):
			openings = append(openings, Opening{None, i, true})
			waiting, walk.next = None, foliation.Verso
		case walk.take(page, side) == foliation.Verso:
			waiting = len(openings)
			openings = append(openings, Opening{Verso: i, Recto: None})
		case waiting != None:
			openings[waiting].Recto, waiting = i, None
		default:
			openings = append(openings, Opening{Verso: None, Recto: i})
		}
	}
	return openings
}

// namedSides gives the side that each page's label names, or "".
func namedSides(pages []Page) []foliation.Side {
	labels, named := make([]string, len(pages)), make([]foliation.Side, len(pages))
	for i, page := range pages {
		labels[i], named[i] = page.Label, foliation.SideOf(page.Label)
	}
	if !foliation.Lettered(labels) {
		return named
	}
	letters := map[string]foliation.Side{"a": foliation.Recto, "b": foliation.Verso}
	for i, label := range labels {
		if folio, _ := foliation.Parse(label); named[i] == "" {
			named[i] = letters[folio.Repeat]
		}
	}
	return named
}

// sides follows recto and verso through a book.
type sides struct {
	next       foliation.Side // where alternation puts the next page
	flipped    bool
	overridden bool // the shift in force was made against labels that name a side
}

func (s *sides) take(page Page, named foliation.Side) foliation.Side {
	if named != "" && !s.overridden {
		s.flipped = false
	}
	if page.Shifted {
		s.flipped = !s.flipped
		s.overridden = named != "" && s.flipped
	}
	side := named
	if side == "" {
		side = s.next
		if folio, ok := foliation.Parse(page.Label); ok && folio.Repeat == "" && !folio.Roman {
			side = [2]foliation.Side{foliation.Verso, foliation.Recto}[folio.Number%2]
		}
	}
	s.next = other(side)
	if s.flipped {
		return other(side)
	}
	return side
}

func other(side foliation.Side) foliation.Side {
	if side == foliation.Recto {
		return foliation.Verso
	}
	return foliation.Recto
}
