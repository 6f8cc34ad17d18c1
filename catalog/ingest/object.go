package ingest

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

func (s *session) create(d draft.Object, id string) (o known, err error) {
	if o.id = id; id == "" {
		if o.id, err = s.newID(d.ID); err != nil {
			return o, err
		}
	}
	if o.row, err = s.Insert("INSERT INTO subject (kind) VALUES ('object')"); err != nil {
		return o, err
	}
	o.collection, o.address, o.listed = s.collection, d.Address, true
	err = s.Exec("INSERT INTO object (id, name, collection, kind, direction, layout, origin, address) VALUES (?, ?, ?, '', ?, '', '', ?)",
		o.row, o.id, o.collection, draft.LeftToRight, o.address)
	if err != nil {
		return o, err
	}
	return o, s.Exec("INSERT INTO binding (object, name) VALUES (?, '')", o.row)
}

// update brings an object up to date with its draft, and reports whether that changed it.
func (s *session) update(o known, d draft.Object, digest string) (changed bool, err error) {
	// An entry in a list says less than the object's own description.
	outranked := d.Listed && !o.listed
	collection, address := o.collection, o.address
	if s.options.Collection != "" {
		collection = s.collection
	}
	if d.Address != "" && !outranked {
		address = d.Address
	}
	if changed = o.removed || collection != o.collection || address != o.address; changed {
		if err := s.Exec("UPDATE object SET removed = 0, collection = ?, address = ? WHERE id = ?", collection, address, o.row); err != nil {
			return false, err
		}
	}
	if outranked || digest == o.digest {
		return changed, nil
	}
	edited, err := statements.Edited(s.Tx, o.row)
	if err != nil {
		return false, err
	}
	if slices.Contains(edited, statements.Direction) {
		d.Direction = ""
	}
	err = s.Exec(`UPDATE object SET kind = ?, direction = coalesce(nullif(?, ''), direction), layout = ?, origin = ?,
		called = ?, digest = ?, listed = ? WHERE id = ?`,
		cmp.Or(d.Kind, draft.Item), d.Direction, d.Layout, s.origin(d.Origin), titleOf(d), digest, d.Listed, o.row)
	if err != nil {
		return false, err
	}
	if err := s.storeRecord(o, d, edited); err != nil {
		return false, err
	}
	if d.Listed {
		return true, nil
	}
	return true, s.storePages(o, d)
}

func (s *session) storeRecord(o known, d draft.Object, edited []string) error {
	all, err := s.withEdits(o.row, statements.Imported(d.Statements, s.Now), edited)
	if err != nil {
		return err
	}
	if len(d.Source.Body) > 0 {
		if err := s.Exec(`INSERT INTO source (object, format, body) VALUES (?, ?, ?)
			ON CONFLICT DO UPDATE SET format = excluded.format, body = excluded.body`, o.row, d.Source.Format, d.Source.Body); err != nil {
			return err
		}
	}
	return statements.Save(s.Tx, o.row, o.id, all)
}

// withEdits puts what an object has for its edited properties in the place of the imported values.
func (s *session) withEdits(object int64, imported []statements.Statement, edited []string) ([]statements.Statement, error) {
	if len(edited) == 0 {
		return imported, nil
	}
	present, err := statements.Load(s.Tx, object)
	for _, property := range edited {
		imported = statements.Replace(imported, property, statements.Of(present, property))
	}
	return imported, err
}

// digest sums up what a draft says. It leaves out the source's bytes, in which a server's
// time stamp may change, and it is the same after a move together with the catalogue.
func (s *session) digest(d draft.Object) (string, error) {
	d.Origin, d.Address, d.Members, d.Partial, d.Source = s.origin(d.Origin), "", nil, false, draft.Source{}
	d.Pages = s.relative(d.Pages)
	sum := sha256.New()
	err := json.NewEncoder(sum).Encode(d)
	return hex.EncodeToString(sum.Sum(nil)[:16]), err
}

func (s *session) relative(all []draft.Page) []draft.Page {
	return relocated(all, func(p picture.Picture) string { return pages.Relative(s.File(), p.Location) })
}
