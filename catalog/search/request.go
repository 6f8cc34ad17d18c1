// Package search finds a catalogue's objects: by plain words, CQL and CAQL, by facets and by time.
package search

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/i18n"
)

// Request says which objects to list, and in which order. Its zero value is the whole library by title.
type Request struct {
	Query string `json:"query,omitempty"`
	// Typing takes the last of plain words for the beginning of one.
	Typing bool `json:"typing,omitempty"`
	// Strict reads the query as CQL, also where it could be plain words.
	Strict bool `json:"strict,omitempty"`

	Kind       draft.Kind `json:"kind,omitempty"`
	Collection string     `json:"collection,omitempty"`
	Kept       bool       `json:"kept,omitempty"` // only what is kept offline
	// Each of these three brings its own order. Members that a container only lists show in it alone.
	Container string `json:"container,omitempty"`
	List      string `json:"list,omitempty"`
	Run       int64  `json:"run,omitempty"` // the hits of an earlier search

	Chosen Choices `json:"chosen,omitempty"`
	Years  Years   `json:"years,omitzero"`

	// Sort is an index such as "dc.date", or a property. It outranks the query's sortBy.
	Sort       string `json:"sort,omitempty"`
	Descending bool   `json:"descending,omitempty"`
}

// Narrows reports whether the request has a query, a facet's value or years.
func (r Request) Narrows() bool { return r.Query != "" || r.Chosen != "" || r.Years.Set }

// Shelf is the request without what narrows and sorts it.
func (r Request) Shelf() Request {
	return Request{Kind: r.Kind, Collection: r.Collection, Kept: r.Kept, Container: r.Container, List: r.List, Run: r.Run}
}

// String sums up what the request asks for.
func (r Request) String() string {
	parts := []string{r.Query}
	for _, choice := range r.Chosen.All() {
		parts = append(parts, choice.Value)
	}
	parts = append(parts, r.Years.String(), r.Collection, r.List, r.Container)
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// Years keeps the objects with a date that touches these years, both included. Year 0 is 1 BCE.
type Years struct {
	From int  `json:"from"`
	To   int  `json:"to"`
	Set  bool `json:"set"`
}

// ParseYears reads any date or range, such as "1800-1850" or "15th century". If it cannot, the years are not set.
func ParseYears(text string) Years {
	b, _ := rangeOf(text)
	if b.date == nil {
		return Years{}
	}
	return Years{dating.Day(b.date.Low).Year(), dating.Day(b.date.High).Year(), true}
}

func (y Years) days() dating.Range {
	return dating.Range{From: dating.YearStart(y.From), To: dating.YearEnd(y.To)}
}

// String is "" for years that are not set.
func (y Years) String() string {
	if !y.Set {
		return ""
	}
	return y.days().String()
}

// Facet is a way to browse by values.
type Facet string

// The facets of values. The fourth way to browse, When, is a Timeline.
const (
	Who   Facet = "who"   // creators and contributors
	Where Facet = "where" // places shown, covered, or held at
	What  Facet = "what"  // subjects, types and media
)

var facetNumbers = map[Facet]index.Facet{Who: index.Who, Where: index.Where, What: index.What}

// Facets lists the facets of values.
func Facets() []Facet { return []Facet{Who, Where, What} }

// Label is the facet in a person's words.
func (f Facet) Label() string {
	switch f {
	case Who:
		return i18n.T("search.who")
	case Where:
		return i18n.T("search.where")
	default:
		return i18n.T("search.what")
	}
}

// Choice is one value of a facet.
type Choice struct {
	Facet Facet  `json:"facet"`
	Value string `json:"value"`
}

// Choices are the values that an object must all have. They are held as text, so that requests
// can be compared.
type Choices string

// All lists them in the order in which they were chosen.
func (c Choices) All() (all []Choice) {
	_ = json.Unmarshal([]byte(c), &all) // "" is none
	return all
}

// Toggle adds a choice, or takes it away if it is there.
func (c Choices) Toggle(choice Choice) Choices {
	all := c.All()
	if i := slices.Index(all, choice); i < 0 {
		all = append(all, choice)
	} else if all = slices.Delete(all, i, i+1); len(all) == 0 {
		return ""
	}
	text, _ := json.Marshal(all) // strings cannot fail
	return Choices(text)
}
