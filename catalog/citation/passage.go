// Package citation writes down where a page or a detail is found: as a footnote, in the
// common styles, for reference managers, and as a document of quotations.
package citation

import (
	"cmp"
	"image"
	"regexp"
	"time"

	"github.com/deerdesk/deerdesk/i18n"
)

// Work is what a citation says about an object. Any field may be empty.
type Work struct {
	ID, Title   string
	Creators    []string
	Date        string
	Place       string // where it is held, not where it was made
	Library     string
	Shelfmark   string
	Attribution string
	Rights      string
	Manuscript  bool // else a picture
}

// Passage is a quoted page of a work, or a region of that page.
type Passage struct {
	Work      Work
	Label     string          // as the source has it: "3v", "f. 3v", "12", "Upper board", "-"
	Position  int             // from 1; cited when the label says nothing
	Pages     int             // in the object; a lone picture needs no locator
	Region    image.Rectangle // in full-size pixels; empty for the whole page
	Rebound   Rebound
	Direct    string
	Reference string
	Link      string // a deerdesk: link
	URL       string // public; may be empty
	Note      string
	Tags      []string
	Quoted    time.Time
	Detail    []byte // JPEG; may be nil
	Notice    string // says that the reference now leads elsewhere
}

// Rebound is where a named binding puts a page, if that is to be cited too.
type Rebound struct {
	Binding string
	Label   string // may be empty
	Of      string // the book that it binds, if that is not the page's holder
}

// manuscriptMark in its shelfmark tells a single leaf or a fragment from a picture.
var manuscriptMark = regexp.MustCompile(`(?i)(^|[ ,])(mss?|hs|cod|codex|clm|cgm|fragm\pL*)([ .]|$)`)

// tidy puts every field on one line, and gives the work a title if nothing else names it.
func (w Work) tidy() Work {
	for _, field := range []*string{&w.ID, &w.Title, &w.Date, &w.Place, &w.Library, &w.Shelfmark, &w.Attribution, &w.Rights} {
		*field = oneLine(*field)
	}
	w.Creators = oneLineEach(w.Creators)
	w.Manuscript = w.Manuscript || manuscriptMark.MatchString(w.Shelfmark)
	if w.Title == "" {
		w.Title = cmp.Or(w.Shelfmark, w.ID, i18n.T("citation.untitled"))
	}
	return w
}
