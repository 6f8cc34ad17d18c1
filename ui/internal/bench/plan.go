package bench

import (
	"math"
	"slices"
	"sort"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// The measures of the board.
const (
	pitch       = 50 // of a leaf's row
	headHeight  = 32
	cardFoot    = 6
	cardGap     = 14
	leastWidth  = 236
	mostWidth   = 340
	foldsWidth  = 72 // of the diagram
	looseAtOnce = 8  // leaves in no quire that share a card
	// Short cards share a column up to this height, unless one line has room for all.
	columnHeight = looseAtOnce*pitch + 2*(headHeight+cardFoot) + cardGap
)

// card is a quire with its subquires, or a stretch of leaves that are in none.
type card struct {
	quire    collation.QuireID
	from, to int // indexes of leaves
	column   int // counted through all lines
	at       fyne.Position
}

func (c card) height() float32 { return headHeight + float32(c.to-c.from)*pitch + cardFoot }

// rowTop is the upper edge of a leaf's row.
func (c card) rowTop(index int) float32 { return c.at.Y + headHeight + float32(index-c.from)*pitch }

// rowAt is the leaf whose row, were the card endless, would hold y.
func (c card) rowAt(y float32) int {
	return c.from + int(math.Floor(float64((y-c.rowTop(c.from))/pitch)))
}

// plan says where everything lies: cards in columns, and columns in lines, as words are on a page.
type plan struct {
	cards             []card
	columns           int // in a line
	cardWidth, height float32
}

func newPlan(m collation.Model, width float32) plan {
	p := plan{cards: cardsOf(m), columns: max(int((width-cardGap)/(leastWidth+cardGap)), 1)}
	var column int
	var top, used float32 = cardGap, 0
	for i := range p.cards {
		c := &p.cards[i]
		if used > 0 && (len(p.cards) <= p.columns || used+c.height() > columnHeight) {
			if column, used = column+1, 0; column%p.columns == 0 {
				top = p.height
			}
		}
		c.column, c.at = column, fyne.NewPos(0, top+used)
		used += c.height() + cardGap
		p.height = max(p.height, top+used)
	}
	p.columns = min(p.columns, column+1)
	p.cardWidth = float32(int(min(max((width-cardGap)/float32(p.columns)-cardGap, leastWidth), mostWidth)))
	for i, c := range p.cards {
		p.cards[i].at.X = cardGap + float32(c.column%p.columns)*(p.cardWidth+cardGap)
	}
	return p
}

func cardsOf(m collation.Model) (cards []card) {
	outer := map[collation.QuireID]collation.QuireID{}
	for _, quire := range m.Quires {
		outer[quire.ID] = outermost(m, quire.ID)
	}
	for i, leaf := range m.Leaves {
		quire, last := outer[leaf.Quire], len(cards)-1
		if leaf.Extra {
			quire = gatheringAt(m, i)
		}
		if last >= 0 && cards[last].quire == quire && (quire != 0 || i-cards[last].from < looseAtOnce) {
			cards[last].to++
		} else {
			cards = append(cards, card{quire: quire, from: i, to: i + 1})
		}
	}
	return cards
}

// cardOf is the card that holds a leaf.
func (p plan) cardOf(index int) card {
	return p.cards[sort.Search(len(p.cards)-1, func(i int) bool { return p.cards[i].to > index })]
}

// nearest is the card closest to a point, and whether the point is on it. There must be a card.
func (p plan) nearest(at fyne.Position) (nearest card, on bool) {
	least := float32(math.MaxFloat32)
	for _, c := range p.cards {
		across, down := max(c.at.X-at.X, at.X-c.at.X-p.cardWidth, 0), max(c.at.Y-at.Y, at.Y-c.at.Y-c.height(), 0)
		// The room below a short card belongs to it, and not to its taller neighbour.
		if distance := 8*across + down; distance < least {
			nearest, least = c, distance
		}
	}
	return nearest, least == 0
}

// travel is the leaf that a key leads to from another, which is -1 for none.
func (p plan) travel(from int, key fyne.KeyName) (to int, moves bool) {
	last := p.cards[len(p.cards)-1].to - 1
	columns, across := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyRight: 1, fyne.KeyPageUp: -p.columns, fyne.KeyPageDown: p.columns}[key]
	rows, down := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyHome: -last, fyne.KeyEnd: last + 1}[key]
	if !across || from < 0 {
		return min(max(from+rows, 0), last), across || down
	}
	start := func(column int) int {
		if at := slices.IndexFunc(p.cards, func(c card) bool { return c.column >= column }); at >= 0 {
			return p.cards[at].from
		}
		return last + 1
	}
	here := p.cardOf(from).column
	return max(min(start(here+columns)+from-start(here), start(here+columns+1)-1), 0), true
}
