package diagram

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	margin     = 36.0
	columns    = 3
	cardWidth  = 290.0
	cardGap    = 20.0
	headHeight = 32.0
	pageWidth  = 2*margin + columns*cardWidth + (columns-1)*cardGap
	looseRows  = 12 // leaves in no quire, to a card
)

// page is a document that grows downwards.
type page struct {
	figure
	model collation.Model
	depth float64 // how much of it is used
}

// Whole draws a document of all quires with their labels, the formula in both styles, and a legend.
// The folds of a right-to-left book are at the right.
func Whole(m collation.Model, title string) []byte {
	p := page{figure{canvas: &canvas{}, layout: newLayout(m), Options: Options{}.complete(), mirrored: m.RightToLeft}, m, margin}
	p.paragraph(title, lettering{colour: p.Ink, size: 22})
	p.depth += 4
	p.paragraph(m.Formula(collation.VisColl), lettering{colour: p.Ink, size: 13})
	p.depth += 4
	p.paragraph(m.Formula(collation.Superscript), lettering{colour: p.Ink, size: 13})
	p.depth += 16
	for row := range slices.Chunk(p.cards(), columns) {
		tallest := 0
		for column, rows := range row {
			p.drawCard(rows, column)
			tallest = max(tallest, rows.to-rows.from)
		}
		p.depth += headHeight + float64(tallest)*p.Pitch + cardGap
	}
	p.drawLegend()

	var document canvas
	document.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	document.open(pageWidth, p.depth+margin)
	document.title(title)
	fmt.Fprintf(&document, "\n"+`<rect width="%s" height="%s" fill="#ffffff"/>`+"\n", decimal(pageWidth), decimal(p.depth+margin))
	document.Write(p.Bytes())
	return document.close()
}

// paragraph breaks lines by a generous guess at the width of letters, since the typeface is the viewer's.
func (p *page) paragraph(text string, l lettering) {
	l.room = int((pageWidth - 2*margin) / (l.size * 0.54))
	for words := strings.Fields(text); len(words) > 0; {
		n, length := 1, utf8.RuneCountInString(words[0])
		for ; n < len(words); n++ {
			if length += 1 + utf8.RuneCountInString(words[n]); length > l.room {
				break
			}
		}
		p.text(margin, p.depth+l.size, strings.Join(words[:n], " "), l)
		words, p.depth = words[n:], p.depth+l.size*1.45
	}
}

// cards puts the blocks that lie in no quire together.
func (p *page) cards() []span {
	var cards []span
	for _, block := range p.blocks {
		if n := len(cards) - 1; n >= 0 && block.to-cards[n].from <= looseRows && len(p.quiresIn(span{cards[n].from, block.to})) == 0 {
			cards[n].to = block.to
		} else {
			cards = append(cards, block)
		}
	}
	return cards
}

func (p *page) quiresIn(rows span) []collation.QuireID {
	return slices.Compact(slices.DeleteFunc(slices.Clone(p.quires[rows.from:rows.to]), func(q collation.QuireID) bool { return q == 0 }))
}

func (p *page) heading(rows span) string {
	var names []string
	for _, q := range p.model.Quires {
		if !slices.Contains(p.quires[rows.from:rows.to], q.ID) {
			continue
		}
		name := p.model.QuireName(q.ID)
		if q.Certainty >= collation.FairlyCertain {
			name += "?"
		}
		if q.Signature != "" {
			name += " (" + q.Signature + ")"
		}
		names = append(names, name)
	}
	switch {
	case len(names) > 0:
		return i18n.T("collation.diagram.quires", i18n.Count(len(names)), i18n.Str("Names", strings.Join(names, ", ")))
	case slices.ContainsFunc(p.leaves[rows.from:rows.to], func(l collation.Leaf) bool { return !l.Flyleaf && !l.Extra }):
		return i18n.T("collation.diagram.loose")
	}
	return i18n.T("collation.diagram.flyleaves")
}

func (p *page) drawCard(rows span, column int) {
	const labelGap, labelRoom = 8, 15
	f := p.figure
	if f.mirrored {
		column = columns - 1 - column
	}
	left := margin + float64(column)*(cardWidth+cardGap)
	f.rows, f.left, f.top = rows, left, p.depth+headHeight
	if f.mirrored {
		f.left += cardWidth - f.Width
	}
	f.text(f.x(0), p.depth+15, p.heading(rows), lettering{p.Ink, 13, f.mirrored, 38})
	f.draw(line(left, p.depth+23, left+cardWidth, p.depth+23), stroke{p.Muted, 0.6, 0.6, ""})
	f.drawRows()
	p.drawSubquires(f)
	for i := rows.from; i < rows.to; i++ {
		leaf, style := p.leaves[i], lettering{p.Ink, 11, f.mirrored, labelRoom}
		if leaf.Mode == collation.Missing || leaf.Extra {
			style.colour = p.Muted
		}
		if leaf.Quire != p.quires[i] {
			style.room = labelRoom / 2
		}
		if leaf.Label != "" {
			f.text(f.x(f.Width+labelGap), f.y(float64(i))+4, leaf.Label, style)
		}
	}
}

// drawSubquires brackets and names the leaves that lie directly in each.
func (p *page) drawSubquires(f figure) {
	const bracket = cardWidth - 36
	var last int
	for first := f.rows.from; first < f.rows.to; first = last + 1 {
		quire := p.leaves[first].Quire
		for last = first; last+1 < f.rows.to && p.leaves[last+1].Quire == quire; {
			last++
		}
		if quire == p.quires[first] {
			continue
		}
		top, bottom := f.y(float64(first)-0.3), f.y(float64(last)+0.3)
		f.draw(line(f.x(bracket-3), top, f.x(bracket), top).with('L', f.x(bracket), bottom).with('L', f.x(bracket-3), bottom), stroke{p.Muted, 0.7, 1, ""})
		f.text(f.x(bracket+4), (top+bottom)/2+3.5, p.model.QuireName(quire), lettering{p.Muted, 10, f.mirrored, 6})
	}
}

// drawRows leaves out what leads to other cards, since nothing clips it here.
func (f figure) drawRows() {
	for i := f.rows.from; i < f.rows.to; i++ {
		f.drawLeaf(i)
		for _, a := range f.leaves[i].Attachments {
			if j, ok := f.index[a.To]; ok && (j < f.rows.from || j >= f.rows.to) {
				f.attach(i, a, min(max(float64(j), float64(f.rows.from)-0.4), float64(f.rows.to)-0.6))
			} else {
				f.drawAttachment(i, a)
			}
		}
		f.drawMarks(i)
	}
}
