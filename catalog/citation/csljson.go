package citation

import (
	"encoding/json"
	"strings"
)

type cslItem struct {
	ID              string    `json:"id"`
	Type            string    `json:"type"`
	Title           string    `json:"title"`
	Author          []cslName `json:"author,omitempty"`
	Issued          cslDate   `json:"issued,omitzero"`
	Archive         string    `json:"archive,omitempty"`
	ArchiveLocation string    `json:"archive_location,omitempty"`
	ArchivePlace    string    `json:"archive-place,omitempty"`
	CallNumber      string    `json:"call-number,omitempty"`
	URL             string    `json:"URL,omitempty"`
	Accessed        cslDate   `json:"accessed,omitzero"`
	Keyword         string    `json:"keyword,omitempty"`
	Abstract        string    `json:"abstract,omitempty"`
	Note            string    `json:"note,omitempty"`
}

type cslName struct {
	Family  string `json:"family,omitempty"`
	Given   string `json:"given,omitempty"`
	Literal string `json:"literal,omitempty"`
}

type cslDate struct {
	Parts   [][]int `json:"date-parts,omitempty"`
	Circa   bool    `json:"circa,omitempty"`
	Literal string  `json:"literal,omitempty"`
}

func cslJSON(passages []Passage) string {
	items := make([]cslItem, len(passages))
	for i, key := range citationKeys(passages) {
		items[i] = newCSLItem(key, passages[i])
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(items) // strings and numbers always encode, and a Builder takes everything
	return b.String()
}

// newCSLItem puts the person's note into the abstract, because processors read a line such as
// "title: x" in the note field as an instruction.
func newCSLItem(key string, p Passage) cslItem {
	w := p.Work.tidy()
	item := cslItem{
		ID: key, Type: "graphic", Title: w.Title, Issued: cslDate{Literal: w.Date},
		Archive: w.Library, ArchiveLocation: p.location(w.Shelfmark), CallNumber: w.Shelfmark,
		ArchivePlace: w.Place, URL: p.publicURL(),
		Keyword: strings.Join(oneLineEach(p.Tags), ", "), Abstract: strings.TrimSpace(p.Note),
	}
	if link := p.appLink(); link != "" {
		item.Note = "<" + link + ">"
	}
	if w.Manuscript {
		item.Type = "manuscript"
	}
	for _, n := range w.names() {
		if n.given == "" {
			item.Author = append(item.Author, cslName{Literal: n.family})
		} else {
			item.Author = append(item.Author, cslName{Family: n.family, Given: n.given})
		}
	}
	if d, ok := parseDating(w.Date); ok {
		item.Issued = cslDate{Parts: d.points, Circa: d.circa}
	}
	if item.URL != "" && !p.Quoted.IsZero() {
		item.Accessed = cslDate{Parts: dayOf(p.Quoted).points}
	}
	return item
}
