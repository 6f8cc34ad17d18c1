package codex

import (
	"strings"

	"github.com/deerdesk/deerdesk/assets/sample/internal/script"
)

const (
	linesPerPage = 20
	lineHeight   = 72.0
	letterHeight = 36.0
	columnWidth  = 970.0
)

// line is a line of text set on a ruled row of its page.
type line struct {
	text   string
	row    int
	indent float64
	// closing marks the last line of a paragraph, which is not justified.
	closing bool
}

// pictureRows is how many ruled rows the miniature takes.
func (d design) pictureRows() int {
	switch {
	case d.showpiece:
		return 12
	case d.scene != nil:
		return 9
	}
	return 0
}

// initialRows is the height of the letter that opens a chapter.
func (d design) initialRows() int {
	if d.showpiece {
		return 4
	}
	return 3
}

// compose sets the chapter in the widest writing that fits, as a scribe
// spreads or crowds the letters to end with the page.
func (ch chapter) compose() (pages [][]line, spread float64) {
	for spread = 1.12; ; spread -= 0.005 {
		if pages, fits := ch.flow(script.Hand{Size: letterHeight, Spread: spread}); fits {
			return pages, spread
		}
	}
}

func (ch chapter) flow(hand script.Hand) (pages [][]line, fits bool) {
	pages = make([][]line, len(ch.pages))
	rest := ch.text[1:]
	for i, page := range ch.pages {
		first := page.pictureRows()
		if i == 0 {
			first++ // the rubric
		}
		for row := first; row < linesPerPage && rest != ""; row++ {
			next := line{row: row}
			if i == 0 && row < first+page.initialRows() {
				next.indent = float64(page.initialRows()) * lineHeight
			}
			next.text, rest = breakLine(rest, hand, columnWidth-next.indent, row < linesPerPage-1)
			next.closing = rest == "" || rest[0] == '\n'
			rest = strings.TrimSpace(rest)
			pages[i] = append(pages[i], next)
		}
	}
	return pages, rest == ""
}

// breakLine takes from text as much of a paragraph as fits in width.
func breakLine(text string, hand script.Hand, width float64, hyphenate bool) (head, rest string) {
	for i := 1; i <= len(text); i++ {
		ends := i == len(text) || text[i] == '\n'
		candidate := text[:i]
		if !ends && text[i] != ' ' {
			if !hyphenate || !beginsSyllable(text, i) {
				continue
			}
			candidate += "-"
		}
		if head != "" && hand.Width(candidate) > width*1.02 {
			break
		}
		head, rest = candidate, text[i:]
		if ends {
			break
		}
	}
	return head, rest
}

// beginsSyllable finds only the safe breaks: before a consonant and vowel,
// with some of the word on either side and no cluster torn apart.
func beginsSyllable(text string, i int) bool {
	const vowels = "aeiouAEIOU"
	before, after := text[strings.LastIndexAny(text[:i], " \n")+1:i], text[i:]
	if len(before) < 2 || !strings.ContainsAny(before, vowels) || strings.IndexAny(after, " \n.,") < 3 {
		return false
	}
	cluster := strings.ContainsAny(after[:1], "hlr") && strings.ContainsAny(text[i-1:i], "bcdfgpt")
	return !cluster && !strings.ContainsAny(after[:1], vowels) && strings.ContainsAny(after[1:2], vowels)
}
