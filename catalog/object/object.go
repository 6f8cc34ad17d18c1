// Package object reads and edits the things that a catalogue describes.
package object

import (
	"context"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Object is one catalogued thing, without its pages.
type Object struct {
	ID         string
	Title      string
	Kind       draft.Kind
	Collection string
	Direction  draft.Direction
	Layout     draft.Layout
	Address    string // where it can be fetched again, if anywhere
	Listed     bool   // known from its container's list only; its pages are still to be fetched
	Removed    bool   // taken out of the library
	ByHand     bool   // made by Create, so that it has no source
	Statements []Statement
	Members    []string
	Containers []string // those that it is a member of
	Edited     []string // the properties that a person has set or emptied
}

// Statement is a value with who last set it, and when.
type Statement struct {
	draft.Statement
	By string // "system", "expert" or "user"
	At time.Time
}

// Imported reports whether the value is as its source gave it.
func (s Statement) Imported() bool { return s.By == statements.System }

// Provenance says who set the value, and when.
func (s Statement) Provenance() string {
	when := i18n.Str("Time", i18n.Time(s.At))
	switch s.By {
	case statements.System:
		return i18n.T("object.by_system", when)
	case statements.User:
		return i18n.T("object.by_user", when)
	}
	return i18n.T("object.by_expert", when)
}

// InLanguage gives the statements without their translations: of each property, those in the
// language in use or else in its first language, and those that have none.
func (o Object) InLanguage() []Statement {
	base := func(tag string) string {
		language, _, _ := strings.Cut(strings.ToLower(tag), "-")
		return language
	}
	chosen := map[string]string{}
	for _, s := range o.Statements {
		if chosen[s.Property] == "" || base(s.Lang) == i18n.Current() {
			chosen[s.Property] = base(s.Lang)
		}
	}
	return slices.DeleteFunc(slices.Clone(o.Statements), func(s Statement) bool { return s.Lang != "" && base(s.Lang) != chosen[s.Property] })
}

// Values lists the values of a property, without their translations.
func (o Object) Values(property string) []string {
	var values []string
	for _, s := range o.InLanguage() {
		if s.Property == property && !slices.Contains(values, s.Value) {
			values = append(values, s.Value)
		}
	}
	return values
}

// Value is the first value of a property, or "".
func (o Object) Value(property string) string {
	if values := o.Values(property); len(values) > 0 {
		return values[0]
	}
	return ""
}

// Get gives the object with this id. An unknown copy ("ID-_COPY") gives the preferred one.
func Get(ctx context.Context, c *catalog.Catalog, id string) (Object, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Object, error) {
		row, id, err := find(tx, id)
		if err != nil {
			return Object{}, err
		}
		o, _, err := store.Row(tx, func(o *Object) []any {
			return []any{&o.Title, &o.Kind, &o.Collection, &o.Direction, &o.Layout, &o.Address, &o.Listed, &o.Removed, &o.ByHand}
		}, `SELECT title, kind, collection.name, direction, layout, address, listed, removed, instr(origin, ?2) = 1
			FROM object JOIN collection ON collection.id = object.collection WHERE object.id = ?1`, row, handMade)
		if err != nil {
			return o, err
		}
		o.ID = id
		if o.Statements, err = loadStatements(tx, row); err != nil {
			return o, err
		}
		if o.Edited, err = statements.Edited(tx, row); err != nil {
			return o, err
		}
		if o.Containers, err = store.Values[string](tx, `SELECT name FROM member JOIN object ON object.id = container
			WHERE member.object = ? AND NOT removed ORDER BY member.id`, row); err != nil {
			return o, err
		}
		o.Members, err = store.Values[string](tx, `SELECT name FROM member JOIN object ON object.id = member.object
			WHERE container = ? AND NOT removed ORDER BY position`, row)
		return o, err
	})
}

// TrueID is the id of the object that Get would give.
func TrueID(ctx context.Context, c *catalog.Catalog, id string) (string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (string, error) {
		_, id, err := find(tx, id)
		return id, err
	})
}

// findExactly is for edits, where one copy must not stand in for another.
func findExactly(tx *store.Tx, id string) (int64, string, error) {
	row, found, err := find(tx, id)
	if err == nil && found != norm.NFC.String(id) {
		err = unknown(id)
	}
	return row, found, err
}

func unknown(id string) error { return i18n.Err("object.unknown", i18n.Str("ID", id)) }

// find gives the row and the true id of the object that id means.
func find(tx *store.Tx, id string) (int64, string, error) {
	type match struct {
		row int64
		id  string
	}
	id = norm.NFC.String(id)
	base, _, _ := strings.Cut(id, "-_")
	// The preferred copy is the one without a copy id, or else the first that was imported.
	// "-`" is the first text after all that start with "-_".
	m, found, err := store.Row(tx, func(m *match) []any { return []any{&m.row, &m.id} },
		"SELECT id, name FROM object WHERE name = ?1 OR name = ?2 OR name > ?2 || '-_' AND name < ?2 || '-`' "+
			"ORDER BY name <> ?1, removed, name <> ?2, id LIMIT 1", id, base)
	if err == nil && !found {
		err = unknown(id)
	}
	return m.row, m.id, err
}

// IsUnknown reports whether err says that no object has the id.
func IsUnknown(err error) bool { return i18n.Is(err, "object.unknown") }

func loadStatements(tx *store.Tx, subject int64) ([]Statement, error) {
	stored, err := statements.Load(tx, subject)
	all := make([]Statement, len(stored))
	for i, s := range stored {
		all[i] = Statement(s)
	}
	return all, err
}
