// Package codex is the made-up bestiary: its text, its binding and its pages.
package codex

import (
	"fmt"
	"strings"
	"sync"
)

const leavesPerQuire = 4

// boundOrder lists the leaves as they are bound, by their place as written.
// In the second quire the inner bifolium has been folded round the outer one.
var boundOrder = [...]int{0, 1, 2, 3, 5, 4, 7, 6}

// Page is one side of a leaf.
type Page struct {
	// Folio counts the leaves from 1 in their present order.
	Folio int
	Verso bool
	// written is the page's place, from 0, in the order of writing.
	written int
}

// content is what the scribe put on a page.
type content struct {
	design
	chapter *chapter
	number  int
	opens   bool
	lines   []line
	spread  float64
}

// contents are in the order of writing.
var contents = sync.OnceValue(func() []content {
	var all []content
	for number := range chapters {
		ch := &chapters[number]
		pages, spread := ch.compose()
		for i, lines := range pages {
			all = append(all, content{ch.pages[i], ch, number, i == 0, lines, spread})
		}
	}
	return all
})

// Pages lists the pages in their present order.
func Pages() []Page {
	var pages []Page
	for i, leaf := range boundOrder {
		pages = append(pages, Page{i + 1, false, 2 * leaf}, Page{i + 1, true, 2*leaf + 1})
	}
	return pages
}

// Label is the folio and its side, such as "3v".
func (p Page) Label() string {
	if p.Verso {
		return fmt.Sprintf("%dv", p.Folio)
	}
	return fmt.Sprintf("%dr", p.Folio)
}

// Chapter is the title of the chapter on the page, and whether it begins here.
func (p Page) Chapter() (title string, begins bool) {
	return p.content().chapter.title, p.content().opens
}

func (p Page) content() content { return contents()[p.written] }

// signature names the quire and the leaf's intended place in it.
func (p Page) signature() string {
	leaf := p.written / 2
	return fmt.Sprintf("%c.%s.", 'a'+leaf/leavesPerQuire, strings.Repeat("i", leaf%leavesPerQuire+1))
}

// catchword is the first words of the leaf meant to follow; a recto and the
// last page have none.
func (p Page) catchword() string {
	if !p.Verso || p.written+1 == len(contents()) || contents()[p.written+1].opens {
		return ""
	}
	return strings.Join(strings.Fields(contents()[p.written+1].lines[0].text)[:2], " ")
}
