package main

import (
	"context"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
)

type searchJSON struct {
	Total    int                          `json:"total"`
	Hits     []hitJSON                    `json:"hits"`
	Run      int64                        `json:"run,omitempty"`
	Facets   map[search.Facet][]countJSON `json:"facets,omitempty"`
	Timeline []barJSON                    `json:"timeline,omitempty"`
}

type hitJSON struct {
	ID    string       `json:"id"`
	Title string       `json:"title"`
	Score float64      `json:"score"`
	Match *matchJSON   `json:"match,omitempty"`
	Page  *passageJSON `json:"page,omitempty"`
}

type passageJSON struct {
	Label  string `json:"label"`
	Direct string `json:"direct"`
	Line   int    `json:"line,omitempty"` // from 1
	Note   int64  `json:"note,omitempty"`
	Region []int  `json:"region,omitempty"`
	Text   string `json:"text"`
}

func passageOf(p search.Passage) passageJSON {
	entry := passageJSON{Label: p.Label, Direct: p.Direct, Note: p.Note, Region: regionJSON(p.Region), Text: p.Value}
	if p.Note == 0 {
		entry.Line = p.Line + 1
	}
	return entry
}

type matchJSON struct {
	Field string `json:"field"`
	Value string `json:"value"`
}

type countJSON struct {
	Value string `json:"value"`
	Count int    `json:"count"`
}

type barJSON struct {
	From  int `json:"from"`
	To    int `json:"to"`
	Count int `json:"count"`
}

type xcqlJSON struct {
	XCQL string `json:"xcql"`
}

func (c *cli) reportHits(ctx context.Context, found *search.Results, f searchFlags) error {
	hits, err := found.Hits(ctx, f.offset, f.offset+min(f.limit, found.Len()))
	if err != nil {
		return err
	}
	result, rows := searchJSON{Total: found.Len(), Hits: []hitJSON{}}, [][]string{}
	if f.request.Narrows() && f.offset == 0 {
		result.Run, _ = found.Remember(ctx) // a catalogue that cannot be written to can still be searched
	}
	for _, hit := range hits {
		entry := hitJSON{ID: hit.ID, Title: hit.Title, Score: hit.Score}
		line := marked(hit.Title, found.Marks(draft.Statement{Property: property.Title, Value: hit.Title}))
		if m := hit.Match; m != nil {
			entry.Match = &matchJSON{m.Label, m.Value}
			near := m.Near(60)
			line = i18n.T("cli.search.match", i18n.Str("Title", line), i18n.Str("Field", m.Label), i18n.Str("Value", marked(near.Value, near.Marks)))
		}
		if hit.Passage != nil {
			entry.Page = new(passageOf(*hit.Passage))
		}
		result.Hits, rows = append(result.Hits, entry), append(rows, row(hit.ID, line))
	}
	rows = append(rows, row(i18n.T("cli.search.total", i18n.Count(found.Len()))))
	if f.facets > 0 {
		overview, err := found.Overview(ctx, f.facets)
		if err != nil {
			return err
		}
		rows = append(rows, result.addOverview(overview)...)
	}
	return report(c, result, rows...)
}

// marked puts matches between asterisks.
func marked(text string, marks []search.Mark) string {
	var line strings.Builder
	end := 0
	for _, m := range marks {
		line.WriteString(text[end:m.Start] + "*" + text[m.Start:m.End] + "*")
		end = m.End
	}
	return line.String() + text[end:]
}

func (result *searchJSON) addOverview(o search.Overview) (rows [][]string) {
	result.Facets = map[search.Facet][]countJSON{}
	for _, facet := range o.Facets {
		result.Facets[facet.Facet], rows = []countJSON{}, append(rows, row(), row(facet.Facet.Label()))
		for _, value := range facet.Values {
			result.Facets[facet.Facet] = append(result.Facets[facet.Facet], countJSON(value))
			rows = append(rows, row(strconv.Itoa(value.Count), value.Value))
		}
	}
	rows = append(rows, row(), row(i18n.T("search.when")))
	for i, count := range o.Timeline.Counts {
		if years := o.Timeline.Years(i, i); count > 0 {
			result.Timeline, rows = append(result.Timeline, barJSON{years.From, years.To, count}), append(rows, row(strconv.Itoa(count), years.String()))
		}
	}
	return rows
}
