package revise

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/cluster"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/amend"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Values lists the distinct values of a property with the number of these objects that have each, commonest first.
func Values(ctx context.Context, c *catalog.Catalog, ids []string, name string, progress Progress) ([]cluster.Value, error) {
	if err := amend.CheckProperty(name); err != nil {
		return nil, err
	}
	type tally struct {
		objects int
		last    int64
	}
	tallies := map[string]tally{}
	err := read(ctx, c, ids, amend.Scan{Only: name, Progress: progress}, func(r *amend.Record) {
		for _, s := range r.Statements {
			if t := tallies[s.Value]; t.last != r.Row {
				tallies[s.Value] = tally{t.objects + 1, r.Row}
			}
		}
	})
	values := make([]cluster.Value, 0, len(tallies))
	for text, t := range tallies {
		values = append(values, cluster.Value{Text: text, Count: t.objects})
	}
	slices.SortFunc(values, func(a, b cluster.Value) int { return cmp.Or(b.Count-a.Count, strings.Compare(a.Text, b.Text)) })
	return values, err
}

// Merger makes one value of several.
type Merger struct {
	From []string
	Into string
}

// Merge rewrites values of a property in these objects, as one change. No object ends up with a value twice.
func Merge(ctx context.Context, c *catalog.Catalog, ids []string, name string, mergers []Merger, progress Progress) (o Outcome, err error) {
	if err := amend.CheckProperty(name); err != nil {
		return o, err
	}
	into := map[string]string{}
	for _, m := range mergers {
		if m.Into = statements.Tidy(m.Into); m.Into == "" {
			return o, i18n.Err("revise.merge_into_nothing")
		}
		for _, from := range m.From {
			into[statements.Tidy(from)] = m.Into
		}
	}
	become := func(s draft.Statement) string {
		if s.Property != name {
			return s.Value
		}
		return cmp.Or(into[s.Value], s.Value)
	}
	// Finding them by one property first is faster than decoding every record whole.
	scan := amend.Scan{Progress: progress}
	err = read(ctx, c, ids, amend.Scan{Only: name, Progress: progress}, func(r *amend.Record) {
		if slices.ContainsFunc(r.Statements, func(s statements.Statement) bool { return become(s.Statement) != s.Value }) {
			scan.Rows = append(scan.Rows, int32(r.Row))
		}
	})
	if err != nil {
		return o, err
	}
	err = store.Change(ctx, c, func(e *store.Edit) (err error) {
		o.Objects, err = amend.Change(e, scan, func(r *amend.Record) error {
			altered, err := rewrite(r, become)
			o.Values += altered
			return err
		})
		e.Message = i18n.M("change.merge", i18n.Count(o.Objects), i18n.Str("Field", property.Label(name)))
		return err
	})
	return o, err
}

// Agreement is what several records have in common.
type Agreement struct {
	Shared  []draft.Statement // the values that all have, with property and language only
	Various []string          // the properties in which some have further values
}

// Compare finds what these objects agree on.
func Compare(ctx context.Context, c *catalog.Catalog, ids []string, progress Progress) (a Agreement, err error) {
	first := true
	err = read(ctx, c, ids, amend.Scan{Progress: progress}, func(r *amend.Record) {
		own := make([]draft.Statement, len(r.Statements))
		for i, s := range r.Statements {
			own[i] = draft.Statement{Property: s.Property, Value: s.Value, Lang: s.Lang}
		}
		if first {
			a.Shared, first = slices.Clone(own), false
		}
		differs := func(s draft.Statement, others []draft.Statement) bool {
			lacking := !slices.Contains(others, s)
			if lacking && !slices.Contains(a.Various, s.Property) {
				a.Various = append(a.Various, s.Property)
			}
			return lacking
		}
		a.Shared = slices.DeleteFunc(a.Shared, func(s draft.Statement) bool { return differs(s, own) })
		for _, s := range own {
			differs(s, a.Shared)
		}
	})
	return a, err
}
