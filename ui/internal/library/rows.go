package library

import (
	"context"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	pageLength = 60
	// pagesHeld bounds the memory of a long scroll. It is far more than a screen shows.
	pagesHeld = 32
)

// row is what the list shows of one object.
type row struct {
	object.Summary
	values map[string]search.Match // by property, with repeated ones joined
	match  *search.Match
	// passage is set where the match is in a transcription or a note.
	passage *search.Passage
}

// hint is the title, and the passage that a cell has room for only a little of.
func (r row) hint() string {
	if r.passage == nil || r.match == nil {
		return r.Title
	}
	return r.Title + " · " + i18n.T("library.match_in", i18n.Str("Field", r.match.Label)) + " " + r.match.Near(160).Value
}

func readRows(ctx context.Context, c *catalog.Catalog, results *search.Results, from, to int) ([]row, error) {
	hits, err := results.Hits(ctx, from, to)
	if err != nil {
		return nil, err
	}
	ids := make([]string, len(hits))
	for i, hit := range hits {
		ids[i] = hit.ID
	}
	summaries, err := object.Summaries(ctx, c, ids...)
	rows := make([]row, len(summaries))
	for i, summary := range summaries {
		rows[i] = row{summary, valuesOf(results, hits[i]), hits[i].Match, hits[i].Passage}
	}
	return rows, err
}

// readSample reads a few rows from all over the results.
func readSample(ctx context.Context, c *catalog.Catalog, results *search.Results) (sample []row, err error) {
	const places, each = 8, 3
	for from := 0; from < results.Len() && err == nil; from += max(results.Len()/places, each) {
		var some []row
		some, err = readRows(ctx, c, results, from, from+each)
		sample = append(sample, some...)
	}
	return sample, err
}

func valuesOf(results *search.Results, hit search.Hit) map[string]search.Match {
	const longest = 2000 // bytes of one cell, after which further values are of no use
	values := map[string]search.Match{}
	title := draft.Statement{Property: property.Title, Value: hit.Title}
	for _, s := range hit.Statements {
		if s.Property == property.Title {
			if s.Value == hit.Title {
				title = s
			}
			continue
		}
		joined := values[s.Property]
		if len(joined.Value) > longest {
			continue
		}
		if joined.Value != "" {
			joined.Value += "; "
		}
		values[s.Property] = followedBy(joined, search.Match{Value: s.Value, Marks: results.Marks(s)})
	}
	values[property.Title] = search.Match{Value: hit.Title, Marks: results.Marks(title)}
	return values
}

func followedBy(first, second search.Match) search.Match {
	for _, mark := range second.Marks {
		first.Marks = append(first.Marks, search.Mark{Start: len(first.Value) + mark.Start, End: len(first.Value) + mark.End})
	}
	first.Value += second.Value
	return first
}

// inView drops the beginning of a value whose first mark would lie beyond this width.
func inView(m search.Match, width float32) search.Match {
	const perCharacter = 7
	room := max(int(width/perCharacter), 8)
	if len(m.Marks) == 0 || utf8.RuneCountInString(m.Value[:m.Marks[0].End]) <= room {
		return m
	}
	first := m.Marks[0]
	from := first.End
	for ; room > 1; room-- {
		_, size := utf8.DecodeLastRuneInString(m.Value[:from])
		from -= size
	}
	if from = min(from, first.Start); from == 0 {
		return m
	}
	from += max(strings.IndexByte(m.Value[from-1:first.Start], ' '), 0) // to a word's beginning, if there are spaces
	rest := search.Match{Value: m.Value[from:]}
	for _, mark := range m.Marks {
		rest.Marks = append(rest.Marks, search.Mark{Start: mark.Start - from, End: mark.End - from})
	}
	return followedBy(search.Match{Value: "…"}, rest)
}

func show(line *widgets.Line, m search.Match, width float32) {
	m = inView(m, width)
	line.SetMarked(m.Value, m.Marks...)
}

// showMatch says in which field a query's words are.
func showMatch(line *script.Label, m search.Match, width float32) {
	label := search.Match{Value: i18n.T("library.match_in", i18n.Str("Field", m.Label)) + " "}
	m = followedBy(label, inView(m, width-float32(6*utf8.RuneCountInString(label.Value))))
	line.SetMarked(m.Value, m.Marks...)
}

// rows reads what the cells show, so that no cell waits for the catalogue. It reads one page at a
// time, and the cells then in sight ask for the next: a drag of the scroll bar leaves no backlog.
type rows struct {
	session *shell.Session
	arrived func()
	loading shell.Latest
	ctx     context.Context
	results *search.Results
	// known stays through a reload, so that cells do not blink.
	known map[string]row
	asked map[int]bool
	busy  bool
}

func newRows(s *shell.Session, arrived func()) *rows {
	return &rows{session: s, arrived: arrived, known: map[string]row{}}
}

func (c *rows) reset(results *search.Results, first []row) {
	c.results, c.asked, c.busy, c.ctx = results, map[int]bool{}, false, c.loading.Next(c.session)
	c.keep(0, first)
}

func (c *rows) keep(page int, read []row) {
	if len(c.known) > pagesHeld*pageLength {
		clear(c.known)
		clear(c.asked)
	}
	c.asked[page] = true
	for _, r := range read {
		c.known[r.ID] = r
	}
}

// get gives the zero row until the real one is there, and for an index that is none.
func (c *rows) get(index int) row {
	if c.results == nil || index < 0 || index >= c.results.Len() {
		return row{}
	}
	if page, results := index/pageLength, c.results; !c.asked[page] && !c.busy {
		c.busy = true
		shell.Try(c.ctx, c.session, func(ctx context.Context) ([]row, error) {
			return readRows(ctx, c.session.Desk.Catalog, results, page*pageLength, (page+1)*pageLength)
		}, func(read []row, err error) {
			if c.busy = false; err != nil {
				c.session.Fail(err)
			}
			c.keep(page, read)
			c.arrived()
		})
	}
	return c.known[c.results.ID(index)]
}
