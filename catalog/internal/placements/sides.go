package placements

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// face is one side of the leaf itself, whichever way round it is bound.
type face struct {
	leaf collation.LeafID
	back bool
}

// directsOf gives each place where the model names a page.
func directsOf(m collation.Model) (all []*string) {
	for i := range m.Leaves {
		leaf := &m.Leaves[i]
		all = append(all, &leaf.Recto.Direct, &leaf.Verso.Direct)
		for n := range leaf.Further {
			all = append(all, &leaf.Further[n].Direct)
		}
	}
	return slices.DeleteFunc(all, func(direct *string) bool { return *direct == "" })
}

// label is what a side would be called after its leaf, "5v" for the back of 5, unless another is called so.
func (f face) label(leaf collation.Leaf, others []collation.Placed) string {
	named, err := collation.Model{Leaves: []collation.Leaf{leaf}}.SetLabel(leaf.ID, leaf.Label)
	if err != nil {
		return ""
	}
	label := named.Leaves[0].Recto.Label
	if f.back {
		label = named.Leaves[0].Verso.Label
	}
	if slices.ContainsFunc(others, func(side collation.Placed) bool { return side.Label == label }) {
		return ""
	}
	return label
}

// place makes the placements those of the model's sides. It takes the references of placeholders
// out of m, since a model names only real pages.
func (b Binding) place(tx *store.Tx, m collation.Model, inherited []Placement) error {
	rows, err := pageRows(tx, m)
	if err != nil {
		return err
	}
	old, err := b.Load(tx)
	if err != nil {
		return err
	}
	former, err := b.Former(tx)
	if err != nil {
		return err
	}
	blanks, err := b.placeholders(tx)
	if err != nil {
		return err
	}
	stood, sides := ByPage(slices.Concat(former, inherited, old)), m.Sides()
	next := make([]Placement, len(sides))
	for i, side := range sides {
		row := rows[side.Direct]
		if row == 0 {
			leaf, _ := m.Leaf(side.Leaf)
			f := face{leaf.ID, side.Verso != leaf.Reversed}
			side.Label = cmp.Or(side.Label, f.label(leaf, sides))
			if row = blanks[f]; row == 0 {
				if row, err = b.addPlaceholder(tx, f, side.Label); err != nil {
					return err
				}
			}
		}
		next[i] = Placement{Page: row, Label: stood[row].Label, Key: stood[row].Key}
		next[i].SetLabel(side.Label)
	}
	if err := b.noteBorrowing(tx, old, next); err != nil {
		return err
	}
	_, err = b.replace(tx, old, next)
	return err
}

// noteBorrowing marks a book that is kept offline as no longer whole when it gains a remote page.
func (b Binding) noteBorrowing(tx *store.Tx, old, next []Placement) error {
	was := ByPage(old)
	var arrivals []int64
	for _, p := range next {
		if _, stays := was[p.Page]; !stays {
			arrivals = append(arrivals, p.Page)
		}
	}
	return tx.Exec(`UPDATE kept SET whole = 0 WHERE object = ? AND EXISTS (
		SELECT 1 FROM json_each(?) JOIN picture ON picture.page = value WHERE kind <> ? AND NOT EXISTS (
			SELECT 1 FROM placement JOIN binding ON binding.id = placement.binding WHERE placement.page = value AND binding.object = ?))`,
		b.Object, store.List(arrivals), picture.File, b.Owner)
}

// pageRows finds the pages that the model names.
func pageRows(tx *store.Tx, m collation.Model) (map[string]int64, error) {
	places := directsOf(m)
	directs := make([]string, len(places))
	for i, place := range places {
		directs[i] = *place
	}
	const unknown, placeholder = 0, -1
	found, err := store.Values[int64](tx, `SELECT iif(page.id IN (SELECT page FROM placeholder), ?, coalesce(page.id, ?))
		FROM json_each(?) wanted LEFT JOIN page ON page.direct = wanted.value ORDER BY wanted.key`, placeholder, unknown, store.List(directs))
	rows := make(map[string]int64, len(found))
	for i, row := range found {
		switch row {
		case unknown:
			return nil, i18n.Err("granule.unknown", i18n.Str("Reference", directs[i]))
		case placeholder:
			*places[i] = ""
		default:
			rows[directs[i]] = row
		}
	}
	return rows, err
}

// placeholders gives the rows of those that are in the binding now.
func (b Binding) placeholders(tx *store.Tx) (map[face]int64, error) {
	type row struct {
		face
		page int64
	}
	rows, err := store.Rows(tx, func(r *row) []any { return []any{&r.leaf, &r.back, &r.page} },
		"SELECT leaf, back, page FROM placeholder JOIN placement USING (page) WHERE binding = ?", b.Row)
	all := make(map[face]int64, len(rows))
	for _, r := range rows {
		all[r.face] = r.page
	}
	return all, err
}

// addPlaceholder gives the same page again when a leaf comes back with an earlier version.
func (b Binding) addPlaceholder(tx *store.Tx, f face, label string) (int64, error) {
	sum := sha256.Sum256(fmt.Append(nil, b.Row, f.leaf, f.back, label))
	direct := fmt.Sprintf("%s_no-image~%x", b.Object, sum[:6])
	row, err := store.Value[int64](tx, "SELECT id FROM page WHERE direct = ?", direct)
	if err != nil || row != 0 {
		return row, err
	}
	if row, err = pages.Add(tx, b.Owner, direct, draft.Page{Label: label}); err != nil {
		return 0, err
	}
	return row, tx.Exec("INSERT INTO placeholder (page, leaf, back) VALUES (?, ?, ?)", row, f.leaf, f.back)
}
