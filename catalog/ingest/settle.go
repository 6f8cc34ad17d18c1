package ingest

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// maxHeld bounds the records that wait for the end of their feed, and the objects that they are compared with.
const maxHeld = 2000

// namesakes lists the earlier objects with an entry's key that no record has been found for.
func (r *run) namesakes(e *entry) ([]known, error) {
	global := strings.HasPrefix(e.key, globalKey)
	if !r.renewed && !global {
		return nil, nil
	}
	all, err := r.objects("origin = ? AND +id < ? AND (? OR +dataset = ?)", e.key, r.earliest, global, r.dataset.Row)
	return slices.DeleteFunc(all, func(k known) bool { return r.seen[k.row] || e.Depth == 0 && r.options.ID != "" && k.id != r.options.ID }), err
}

// settle gives an entry its object. One that might be an earlier object's later state, or might
// not, is held until all the sure cases have been taken.
func (r *run) settle(e *entry) error {
	namesakes, err := r.namesakes(e)
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(namesakes, func(k known) bool { return k.digest == e.digest }); i >= 0 {
		return r.renew(e, namesakes[i])
	}
	canWait := len(r.held) < maxHeld && e.Depth == 0 && !e.Container
	switch {
	case len(namesakes) == 1 && namesakes[0].called == e.called, len(namesakes) > 0 && !canWait:
		return r.renew(e, namesakes[0])
	case len(namesakes) > 0, canWait && r.renewed && strings.HasPrefix(e.key, contentKey):
		r.held = append(r.held, e)
	default:
		r.fresh = append(r.fresh, e)
	}
	return nil
}

// likeness is an earlier object with its source's fields.
type likeness struct {
	known
	fields map[record.Field]bool
}

func (l likeness) shares(e *entry) (shared int) {
	for _, f := range e.Fields {
		if l.fields[f] {
			shared++
		}
	}
	return shared
}

// settleHeld pairs each held entry with the likeliest of the objects that are left.
func (r *run) settleHeld() error {
	vanished, err := r.vanished()
	if err != nil {
		return err
	}
	for _, e := range r.held {
		candidates := vanished
		if !strings.HasPrefix(e.key, contentKey) {
			namesakes, err := r.namesakes(e)
			if err != nil {
				return err
			}
			if candidates, err = r.likenesses(namesakes); err != nil {
				return err
			}
		}
		if best, found := r.likeliest(e, candidates); !found {
			r.fresh = append(r.fresh, e)
		} else if err := r.renew(e, best); err != nil {
			return err
		}
	}
	return nil
}

// likeliest takes a record without an identifier for an earlier one only if one field, or at
// most a third of them, has changed.
func (r *run) likeliest(e *entry, candidates []likeness) (best known, found bool) {
	most := -1
	for _, l := range candidates {
		shared := l.shares(e)
		size := max(len(e.Fields), len(l.fields))
		near := shared > 0 && size-shared <= max(1, size/3)
		if shared > most && !r.seen[l.row] && (near || !strings.HasPrefix(e.key, contentKey)) {
			best, found, most = l.known, true, shared
		}
	}
	return best, found
}

// vanished lists the dataset's objects without an identifier that no record has been found for.
func (r *run) vanished() ([]likeness, error) {
	if !slices.ContainsFunc(r.held, func(e *entry) bool { return strings.HasPrefix(e.key, contentKey) }) {
		return nil, nil
	}
	rows, err := store.Numbers(r.Tx, "SELECT id AS n FROM object WHERE dataset = ? AND id < ? AND substr(origin, 1, 1) = ?", r.dataset.Row, r.earliest, contentKey)
	if err != nil {
		return nil, err
	}
	rows = slices.DeleteFunc(rows, func(row int32) bool { return r.seen[int64(row)] })
	objects, err := r.objects("id IN (SELECT value FROM json_each(?))", store.List(rows[:min(len(rows), maxHeld)]))
	if err != nil {
		return nil, err
	}
	return r.likenesses(objects)
}

func (r *run) likenesses(objects []known) ([]likeness, error) {
	all := make([]likeness, len(objects))
	for i, k := range objects {
		text, err := store.Value[string](r.Tx, "SELECT fields FROM source WHERE object = ?", k.row)
		if err != nil {
			return nil, err
		}
		fields, err := statements.DecodeFields(text)
		if err != nil {
			return nil, err
		}
		all[i] = likeness{k, make(map[record.Field]bool, len(fields))}
		for _, f := range fields {
			all[i].fields[f] = true
		}
	}
	return all, nil
}

// withdraw takes the object of a deleted record out of the library.
func (r *run) withdraw(e *entry) error {
	if strings.HasPrefix(e.key, contentKey) {
		r.neverHad++
		return nil
	}
	namesakes, err := r.namesakes(e)
	if err != nil || len(namesakes) == 0 || namesakes[0].removed {
		r.neverHad++
		return err
	}
	r.result.Deleted++
	r.seen[namesakes[0].row], r.touched = true, append(r.touched, namesakes[0].id)
	return r.Exec("UPDATE object SET removed = 1 WHERE id = ?", namesakes[0].row)
}
