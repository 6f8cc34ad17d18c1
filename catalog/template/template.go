// Package template holds the forms that records are written in: four built in, and a person's own.
package template

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/amend"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Template is the fields to offer for one sort of record.
type Template struct {
	Key    string // names a built-in one in any language; empty for a person's own
	Name   string
	Fields []Field
}

// Field is a property, with the value that a new record starts with, if any.
type Field struct {
	Property string `json:"property"`
	Value    string `json:"value,omitempty"`
	Lang     string `json:"lang,omitempty"`
}

// All lists the built-in templates, and then the catalogue's own by name.
func All(ctx context.Context, c *catalog.Catalog) ([]Template, error) {
	return store.Read(ctx, c, load)
}

func load(tx *store.Tx) ([]Template, error) {
	rows, err := store.Rows(tx, func(row *[2]string) []any { return []any{&row[0], &row[1]} },
		"SELECT name, properties FROM template ORDER BY name COLLATE NOCASE")
	all := builtIn()
	for _, row := range rows {
		t := Template{Name: row[0]}
		if err := json.Unmarshal([]byte(row[1]), &t.Fields); err != nil {
			return nil, i18n.Wrap(err, "catalog.damaged")
		}
		all = append(all, t)
	}
	return all, err
}

// Get gives the template with this name or key, in any case.
func Get(ctx context.Context, c *catalog.Catalog, name string) (Template, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Template, error) { return find(tx, name) })
}

// find prefers a person's own, which may have the name of a built-in one in another language.
func find(tx *store.Tx, name string) (Template, error) {
	all, err := load(tx)
	if err != nil {
		return Template{}, err
	}
	name = statements.Tidy(name)
	for _, t := range slices.Backward(all) {
		if strings.EqualFold(t.Name, name) || t.Key != "" && strings.EqualFold(t.Key, name) {
			return t, nil
		}
	}
	return Template{}, i18n.Err("template.unknown", i18n.Str("Name", name))
}

func (t Template) encode() (string, error) {
	switch {
	case t.Name == "":
		return "", i18n.Err("template.no_name")
	case len(t.Fields) == 0:
		return "", i18n.Err("template.no_fields")
	}
	fields := slices.Clone(t.Fields)
	for i, f := range fields {
		if err := amend.CheckProperty(f.Property); err != nil {
			return "", err
		}
		tag, err := amend.Tag(f.Lang)
		if err != nil {
			return "", err
		}
		fields[i].Value, fields[i].Lang = statements.Tidy(f.Value), tag
	}
	text, err := json.Marshal(fields)
	return string(text), err
}

// Save keeps a person's template in the place of the one named former, if there is such a one. It replaces no other.
func Save(ctx context.Context, c *catalog.Catalog, t Template, former string) error {
	t.Name = statements.Tidy(t.Name)
	fields, err := t.encode()
	if err != nil {
		return err
	}
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.save_template", i18n.Str("Name", t.Name))
		old, _ := find(e.Tx, former) // none is a new one, and a failure shows again below
		switch other, err := find(e.Tx, t.Name); {
		case err == nil && (other.Key != "" || other.Name != old.Name):
			return i18n.Err("template.taken", i18n.Str("Name", other.Name))
		case err != nil && !i18n.Is(err, "template.unknown"):
			return err
		case old.Name == "" || old.Key != "":
			return e.Exec("INSERT INTO template (name, properties) VALUES (?, ?)", t.Name, fields)
		}
		return e.Exec("UPDATE template SET name = ?, properties = ? WHERE name = ?", t.Name, fields, old.Name)
	})
}

// Delete deletes one of a person's own templates. The records made from it stay as they are.
func Delete(ctx context.Context, c *catalog.Catalog, name string) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		t, err := find(e.Tx, name)
		if err != nil {
			return err
		}
		if t.Key != "" {
			return i18n.Err("template.built_in", i18n.Str("Name", t.Name))
		}
		e.Message = i18n.M("change.delete_template", i18n.Str("Name", t.Name))
		return e.Exec("DELETE FROM template WHERE name = ?", t.Name)
	})
}
