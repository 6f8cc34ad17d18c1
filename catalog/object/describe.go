package object

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/amend"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Description is a person's correction of a record. Its parts apply in their order here.
type Description struct {
	// Revert names the properties to give back to the source.
	Revert []string
	// Values replace all values of the properties they name. A blank one empties its property.
	Values []draft.Statement
	// Translations replace only the values of their property that are in their language.
	Translations []draft.Statement
	// Remove takes values away: in any language, where it names none. Add fills their place, or else appends.
	Remove, Add []draft.Statement
	// Direction replaces the reading direction, unless it is empty.
	Direction draft.Direction
	// Collection, if not nil, is the collection to move to. An empty name is none.
	Collection *string
}

// Describe corrects a record. What it changes, later imports leave alone; a value that stays keeps who set it.
func Describe(ctx context.Context, c *catalog.Catalog, id string, d Description) error {
	_, err := DescribeAll(ctx, c, []string{id}, d, nil)
	return err
}

// DescribeAll corrects many records in one change, and counts those that it altered. Progress may be nil.
func DescribeAll(ctx context.Context, c *catalog.Catalog, ids []string, d Description, progress func(done, total int)) (changed int, err error) {
	err = store.Change(ctx, c, func(e *store.Edit) error {
		rows, err := amend.Rows(e.Tx, ids)
		if err != nil {
			return err
		}
		if changed, err = d.apply(e, amend.Scan{Rows: rows, Progress: progress}); len(rows) == 1 {
			e.Message = i18n.M("change.describe", i18n.Str("ID", ids[0]))
		} else {
			e.Message = i18n.M("change.describe_many", i18n.Count(changed))
		}
		return err
	})
	return changed, err
}

func (d Description) properties() (names []string) {
	for _, s := range slices.Concat(d.Values, d.Translations, d.Remove, d.Add) {
		if !slices.Contains(names, s.Property) {
			names = append(names, s.Property)
		}
	}
	return names
}

func (d Description) apply(e *store.Edit, scan amend.Scan) (changed int, err error) {
	names, sources := d.properties(), amend.Sources{}
	for _, name := range slices.Concat(names, d.Revert) {
		if err := amend.CheckProperty(name); err != nil {
			return 0, err
		}
	}
	if d.Direction != "" {
		if d.Direction, err = ParseDirection(string(d.Direction)); err != nil {
			return 0, err
		}
	}
	return amend.Change(e, scan, func(r *amend.Record) error {
		if err := r.Revert(sources, d.Revert); err != nil {
			return err
		}
		for _, name := range names {
			if err := r.Set(name, d.valuesOf(name, r.Values(name))); err != nil {
				return err
			}
		}
		return d.place(e.Tx, r)
	})
}

func (d Description) place(tx *store.Tx, r *amend.Record) error {
	if d.Collection != nil {
		collection, err := amend.Collection(tx, *d.Collection)
		if err != nil {
			return err
		}
		if _, err := amend.Update(r, "collection", collection); err != nil {
			return err
		}
	}
	if d.Direction == "" {
		return nil
	}
	if altered, err := amend.Update(r, "direction", d.Direction); err != nil || !altered {
		return err
	}
	return statements.MarkEdited(tx, r.Row, statements.Direction)
}

// valuesOf gives what a property with these values is to have.
func (d Description) valuesOf(name string, values []draft.Statement) []draft.Statement {
	of := func(all []draft.Statement) []draft.Statement {
		return slices.DeleteFunc(slices.Clone(all), func(s draft.Statement) bool { return s.Property != name })
	}
	set, translations := of(d.Values), of(d.Translations)
	if len(set) > 0 {
		values = slices.Concat(set, translations)
	} else {
		values = exchange(values, translations, translations, sameLanguage)
	}
	return exchange(values, of(d.Remove), of(d.Add), func(has, named draft.Statement) bool {
		return (named.Lang == "" || sameLanguage(has, named)) &&
			(has.Value == statements.Tidy(named.Value) || slices.Contains(amend.Texts(name, named.Value), has.Value))
	})
}

func sameLanguage(has, named draft.Statement) bool {
	tag, err := amend.Tag(named.Lang)
	return has.Lang == named.Lang || err == nil && has.Lang == tag
}

// exchange takes out the values that any of out means, and puts in others where the first of them stood.
func exchange(values, out, in []draft.Statement, means func(has, named draft.Statement) bool) []draft.Statement {
	goes := func(has draft.Statement) bool {
		return slices.ContainsFunc(out, func(named draft.Statement) bool { return means(has, named) })
	}
	at := slices.IndexFunc(values, goes)
	if at < 0 {
		at = len(values)
	}
	return slices.Insert(slices.DeleteFunc(values, goes), at, in...)
}

// Sourced gives the statements of an object's source, as a Revert would bring them back. They are
// known for records, manifests and METS files; for the rest, it takes another import.
func Sourced(ctx context.Context, c *catalog.Catalog, id string) (said []draft.Statement, known bool, err error) {
	said, err = store.Read(ctx, c, func(tx *store.Tx) (said []draft.Statement, err error) {
		row, _, err := find(tx, id)
		if err == nil {
			said, known, err = amend.Sources{}.Said(tx, row)
		}
		return said, err
	})
	return said, known, err
}
