// Package pages reads and writes the rows of pages and their pictures.
package pages

import (
	"fmt"
	"image"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// Page is a stored page, with the label that its source gave it.
type Page struct {
	draft.Page
	Row    int64
	Object string
	Direct string
	// Placeholder says that it stands for a side without a picture, and has no source.
	Placeholder bool
	// Strayed says that a file was found from a former folder of the catalogue, not by its stored path.
	Strayed bool
}

// Load gives the pages for which the condition on table page holds, oldest first.
func Load(tx *store.Tx, where string, args ...any) ([]Page, error) {
	all, err := store.Rows(tx, func(p *Page) []any {
		return []any{&p.Row, &p.Object, &p.Direct, &p.Label, &p.Canvas, &p.Behaviour, &p.Size.X, &p.Size.Y, &p.Placeholder}
	}, `SELECT page.id, object.name, direct, label, canvas, behaviour, width, height, page.id IN (SELECT page FROM placeholder)
		FROM page JOIN object ON object.id = page.object WHERE `+where+" ORDER BY page.id", args...)
	if err != nil || len(all) == 0 {
		return nil, err
	}
	return all, loadViews(tx, all)
}

func loadViews(tx *store.Tx, all []Page) error {
	type row struct {
		picture.Picture
		page, view          int
		label, crop, target string
	}
	ids := make([]int64, len(all))
	for i, p := range all {
		ids[i] = p.Row
	}
	rows, err := store.Rows(tx, func(r *row) []any {
		return []any{&r.page, &r.view, &r.label, &r.Kind, &r.Location, &r.Size.X, &r.Size.Y,
			&r.Frame, &r.Checksum, &r.Bytes, &r.API, &r.Fallback, &r.crop, &r.target}
	}, `SELECT wanted.key, view, view_label, kind, location, width, height, frame, checksum, bytes, api, fallback, crop, target
		FROM json_each(?) wanted CROSS JOIN picture ON picture.page = wanted.value ORDER BY wanted.key, view, picture.id`, store.List(ids))
	for i, r := range rows {
		p := &all[r.page]
		if len(p.Views) == 0 || r.view != rows[i-1].view {
			p.Views = append(p.Views, picture.View{Label: r.label})
		}
		if r.Kind == picture.File {
			stored := r.Location
			r.Location = Locate(tx.File(), stored, r.Bytes)
			p.Strayed = p.Strayed || Relative(tx.File(), r.Location) != stored
		}
		r.Crop, r.Target = rectangle(r.crop), rectangle(r.target)
		last := &p.Views[len(p.Views)-1]
		last.Pictures = append(last.Pictures, r.Picture)
	}
	return err
}

// rectangle, unlike picture.ParseRegion, allows a picture to overhang the page's origin.
func rectangle(text string) image.Rectangle {
	if text == "" {
		return image.Rectangle{}
	}
	var x, y, w, h int
	if _, err := fmt.Sscanf(text, "%d,%d,%d,%d", &x, &y, &w, &h); err != nil {
		return image.Rectangle{}
	}
	return image.Rect(x, y, x+w, y+h)
}

// Add stores a new page of an object.
func Add(tx *store.Tx, object int64, direct string, page draft.Page) (int64, error) {
	row, err := tx.Insert("INSERT INTO subject (kind) VALUES ('page')")
	if err != nil {
		return 0, err
	}
	err = tx.Exec("INSERT INTO page (id, object, direct, label, canvas, behaviour, width, height) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
		row, object, direct, page.Label, page.Canvas, page.Behaviour, max(page.Size.X, 0), max(page.Size.Y, 0))
	if err != nil {
		return 0, err
	}
	return row, addViews(tx, row, page.Views)
}

// Update replaces all that is known of a page but its direct reference.
func Update(tx *store.Tx, row int64, page draft.Page) error {
	err := tx.Exec("UPDATE page SET label = ?, canvas = ?, behaviour = ?, width = ?, height = ? WHERE id = ?",
		page.Label, page.Canvas, page.Behaviour, max(page.Size.X, 0), max(page.Size.Y, 0), row)
	if err != nil {
		return err
	}
	if err := tx.Exec("DELETE FROM picture WHERE page = ?", row); err != nil {
		return err
	}
	return addViews(tx, row, page.Views)
}

func addViews(tx *store.Tx, page int64, views []picture.View) error {
	for i, view := range views {
		for _, p := range view.Pictures {
			location := p.Location
			if p.Kind == picture.File {
				location = Relative(tx.File(), p.Location)
			}
			err := tx.Exec(`INSERT INTO picture (page, view, view_label, kind, location, width, height,
				frame, checksum, bytes, api, fallback, crop, target) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
				page, i, view.Label, p.Kind, location, p.Size.X, p.Size.Y,
				p.Frame, p.Checksum, p.Bytes, p.API, p.Fallback, picture.FormatRegion(p.Crop), picture.FormatRegion(p.Target))
			if err != nil {
				return err
			}
		}
	}
	return nil
}
