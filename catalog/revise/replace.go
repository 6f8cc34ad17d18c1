// Package revise works on the values of many records at once: it counts, completes, merges and replaces them.
//
// Records are read a few at a time. Where a function takes a Progress, that may be nil.
package revise

import (
	"context"
	"hash/maphash"
	"slices"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/amend"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Progress hears how many records are done.
type Progress = func(done, total int)

// Change is one value before and after. An empty After removes it.
type Change struct {
	ID, Title     string // of its object
	Property      string
	Before, After string
	// Skip leaves it out when its plan is applied.
	Skip bool
}

// Plan is what a replacement would do.
type Plan struct {
	Changes         []Change // the first ones, oldest object first
	Values, Objects int      // how many of each it would alter in all

	asked   Replacement
	pattern pattern
	seed    maphash.Seed
	targets []target
}

// target knows a value again without holding its text.
type target struct {
	row int32
	sum uint64
}

func (p *Plan) target(r *amend.Record, s draft.Statement) target {
	return target{int32(r.Row), maphash.Comparable(p.seed, [3]string{s.Property, s.Lang, s.Value})}
}

// Preview plans a replacement in these objects, and spells out at most limit of its changes.
func Preview(ctx context.Context, c *catalog.Catalog, ids []string, r Replacement, limit int, progress Progress) (*Plan, error) {
	pattern, err := r.compile()
	if err != nil {
		return nil, err
	}
	p := &Plan{asked: r, pattern: pattern, seed: maphash.MakeSeed()}
	return p, read(ctx, c, ids, amend.Scan{Only: r.Property, Worth: pattern.mayMatch, Progress: progress}, func(record *amend.Record) {
		for _, s := range record.Statements {
			after, altered := pattern.apply(s.Property, s.Value)
			if !altered {
				continue
			}
			if p.targets = append(p.targets, p.target(record, s.Statement)); len(p.Changes) < limit {
				p.Changes = append(p.Changes, Change{ID: record.ID, Title: record.Title, Property: s.Property, Before: s.Value, After: after})
			}
		}
		if len(p.targets) > p.Values {
			p.Values, p.Objects = len(p.targets), p.Objects+1
		}
	})
}

func read(ctx context.Context, c *catalog.Catalog, ids []string, scan amend.Scan, visit func(*amend.Record)) error {
	_, err := store.Read(ctx, c, func(tx *store.Tx) (none struct{}, err error) {
		if scan.Rows, err = amend.Rows(tx, ids); err != nil {
			return none, err
		}
		return none, scan.Each(tx, func(r *amend.Record) error {
			visit(r)
			return nil
		})
	})
	return err
}

// Outcome counts what was altered.
type Outcome struct {
	Values, Objects int
	// Skipped counts the planned values that were no longer there, and Stale names their objects.
	Skipped int
	Stale   []string
}

// Apply makes the plan's changes and no others, as one change of the catalogue.
func (p *Plan) Apply(ctx context.Context, c *catalog.Catalog, progress Progress) (o Outcome, err error) {
	waiting, scan := map[int32][]target{}, amend.Scan{Progress: progress}
	for i, t := range p.targets {
		if i < len(p.Changes) && p.Changes[i].Skip {
			continue
		}
		if waiting[t.row] = append(waiting[t.row], t); len(waiting[t.row]) == 1 {
			scan.Rows = append(scan.Rows, t.row)
		}
		o.Skipped++
	}
	err = store.Change(ctx, c, func(e *store.Edit) (err error) {
		o.Objects, err = amend.Change(e, scan, func(r *amend.Record) error {
			left := waiting[int32(r.Row)]
			altered, err := rewrite(r, func(s draft.Statement) string {
				at := slices.Index(left, p.target(r, s))
				if at < 0 {
					return s.Value
				}
				left = slices.Delete(left, at, at+1)
				after, _ := p.pattern.apply(s.Property, s.Value)
				return after
			})
			if o.Values += altered; len(left) > 0 {
				o.Stale = append(o.Stale, r.ID)
			}
			return err
		})
		e.Message = i18n.M("change.replace", i18n.Count(o.Objects), i18n.Str("Find", brief(p.asked.Find)), i18n.Str("With", brief(p.asked.With)))
		return err
	})
	o.Skipped -= o.Values
	return o, err
}

// rewrite gives each of a record's values the text that become says, and counts those that differ.
func rewrite(r *amend.Record, become func(draft.Statement) string) (altered int, err error) {
	values := map[string][]draft.Statement{}
	var names []string
	for _, s := range r.Statements {
		if after := become(s.Statement); after != s.Value {
			s.Statement = draft.Statement{Property: s.Property, Value: after, Lang: s.Lang, Field: s.Field}
			altered, names = altered+1, append(names, s.Property)
		}
		values[s.Property] = append(values[s.Property], s.Statement)
	}
	for _, name := range slices.Compact(names) {
		if err := r.Set(name, values[name]); err != nil {
			return 0, err
		}
	}
	return altered, nil
}

// brief keeps a text short enough for the history.
func brief(text string) string {
	const longest = 40
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return text
}
