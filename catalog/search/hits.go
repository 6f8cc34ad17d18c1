package search

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// Hit is one object found, with its record. If it has since left the library, only ID is set.
type Hit struct {
	ID, Title  string
	Score      float64 // 0 where there were no words to rank by
	Statements []draft.Statement
	// Match is the first value beside the title that has a word of the query that the title lacks.
	Match *Match
	// Passage is the first that has words which the whole record lacks. Match then shows it.
	Passage *Passage
}

// Match is a value that a query's words are in.
type Match struct {
	Label string // of its property, or its field's own name
	Value string
	Marks []Mark
}

// Near cuts the value to about this many bytes round its first mark, at spaces if it has any.
func (m Match) Near(length int) Match {
	if len(m.Value) <= length || len(m.Marks) == 0 {
		return m
	}
	first := m.Marks[0]
	from, to := max(0, first.Start-length/4), min(len(m.Value), max(first.End, first.Start+length*3/4))
	if space := strings.IndexByte(m.Value[from:first.Start], ' '); from > 0 && space >= 0 {
		from += space + 1
	}
	if space := strings.LastIndexByte(m.Value[first.End:to], ' '); to < len(m.Value) && space >= 0 {
		to = first.End + space
	}
	for !utf8.RuneStart(m.Value[from]) {
		from++
	}
	for to < len(m.Value) && !utf8.RuneStart(m.Value[to]) {
		to--
	}
	near := Match{Label: m.Label}
	if from > 0 {
		near.Value = "…"
	}
	for _, mark := range m.Marks {
		if shift := len(near.Value) - from; mark.Start < to {
			near.Marks = append(near.Marks, Mark{mark.Start + shift, min(mark.End, to) + shift})
		}
	}
	if near.Value += m.Value[from:to]; to < len(m.Value) {
		near.Value += "…"
	}
	return near
}

// Mark is a matched stretch of a text, in bytes.
type Mark struct{ Start, End int }

// Hits reads the objects from one position up to another. Both are cut to what there is.
func (r *Results) Hits(ctx context.Context, from, to int) ([]Hit, error) {
	to = max(0, min(to, len(r.docs)))
	from = max(0, min(from, to))
	rows := r.snapshot.Rows(r.docs[from:to])
	hits := make([]Hit, len(rows))
	for i := range hits {
		if hits[i].ID = r.ID(from + i); r.scores != nil {
			hits[i].Score = float64(r.scores[from+i])
		}
	}
	_, err := store.Read(ctx, r.catalog, func(tx *store.Tx) (struct{}, error) { return struct{}{}, r.fillAll(tx, hits, rows) })
	return hits, err
}

func (r *Results) fillAll(tx *store.Tx, hits []Hit, rows []int32) error {
	records, err := index.LoadRecords(tx, "object.id IN (SELECT value FROM json_each(?))", store.List(rows))
	if err != nil {
		return err
	}
	for i, row := range rows {
		at, found := slices.BinarySearchFunc(records, int64(row), func(r index.Record, row int64) int { return cmp.Compare(r.Row, row) })
		if !found {
			continue
		}
		hit := &hits[i]
		if hit.Passage, err = r.firstPassage(tx, int64(row), r.fill(hit, records[at])); err != nil {
			return err
		}
		if hit.Passage != nil {
			hit.Match = &hit.Passage.Match
		}
	}
	return nil
}

// fill gives the terms that only a passage can explain.
func (r *Results) fill(hit *Hit, record index.Record) []term {
	hit.Title, hit.Statements = statements.Title(record.Statements, record.ID), make([]draft.Statement, len(record.Statements))
	for i, s := range record.Statements {
		hit.Statements[i] = s.Statement
	}
	title := draft.Statement{Property: property.Title, Value: hit.Title}
	unexplained := slices.DeleteFunc(slices.Clone(r.terms), func(t term) bool { return len(marks([]term{t}, title)) > 0 })
	if len(unexplained) == 0 {
		return nil
	}
	for value := range record.Values() {
		if value.Property != index.ID && len(marks(unexplained, value)) > 0 {
			hit.Match = &Match{property.Label(value.Property), value.Value, marks(r.terms, value)}
			if value.Property == index.Unmapped || value.Property == index.Superseded {
				hit.Match.Label = value.Field
			}
			break
		}
	}
	doc := r.snapshot.DocsOf([]int32{int32(record.Row)})[0]
	return slices.DeleteFunc(unexplained, func(t term) bool { return t.inRecords.Has(doc) })
}

// Marks gives the stretches of a statement's value that the query's words match, in order.
// For a source's own field, leave Property empty.
func (r *Results) Marks(s draft.Statement) []Mark { return marks(r.terms, s) }

func marks(terms []term, s draft.Statement) []Mark {
	var value []words.Word
	var all []Mark
	for _, t := range terms {
		if !t.scope.Covers(index.Slot{Property: s.Property, Field: s.Field}) {
			continue
		}
		if value == nil {
			value = slices.Collect(words.All(s.Value))
		}
		all = append(all, t.marksIn(value)...)
	}
	return merge(all)
}

func (t term) marksIn(value []words.Word) (all []Mark) {
	for _, start := range t.phrase.In(value) {
		all = append(all, Mark{value[start].Start, value[start+len(t.phrase.Masks)-1].End})
	}
	return all
}

// merge sorts marks, and joins those that overlap.
func merge(all []Mark) (merged []Mark) {
	slices.SortFunc(all, func(a, b Mark) int { return a.Start - b.Start })
	for _, m := range all {
		if last := len(merged) - 1; last >= 0 && m.Start <= merged[last].End {
			merged[last].End = max(merged[last].End, m.End)
		} else {
			merged = append(merged, m)
		}
	}
	return merged
}
