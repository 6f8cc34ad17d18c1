package granule

import (
	"cmp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// reading is one way to take "ID_REST".
type reading struct{ id, rest string }

// readings lists the ways to cut text after the id of a known object. Ids and labels may both
// hold "_", so the longest id goes first. Those where one copy stands in for another are apart.
func (r resolver) readings(text string) (exact, copies []reading, err error) {
	for _, split := range splits(text) {
		id, found, err := r.object(split.id)
		switch {
		case err != nil:
			return nil, nil, err
		case found && id == split.id:
			exact = append(exact, split)
		case found:
			copies = append(copies, reading{id, split.rest})
		}
	}
	return exact, copies, nil
}

// mapped resolves "BINDING|ID_LABEL".
func (r resolver) mapped(text string) (Target, bool, error) {
	name, rest, _ := strings.Cut(text, "|")
	exact, copies, err := r.readings(strings.TrimSpace(rest))
	if err != nil {
		return Target{}, false, err
	}
	var firstMiss error
	for _, split := range append(exact, copies...) {
		target, err := store.Read(r.ctx, r.catalog, func(tx *store.Tx) (Target, error) {
			return byName(tx, split.id, strings.TrimSpace(name), split.rest)
		})
		if !isMiss(err) {
			return target, err == nil, err
		}
		if firstMiss == nil {
			firstMiss = err
		}
	}
	return Target{}, false, firstMiss
}

// byName follows a binding's former name, until another binding takes it.
func byName(tx *store.Tx, id, name, label string) (Target, error) {
	b, unknown := placements.Find(tx, id, name)
	if unknown == nil {
		return byLabel(tx, b, label)
	}
	b, _, err := placements.Formerly(tx, id, name, 0)
	if err != nil || b.Row == 0 {
		return Target{}, cmp.Or(err, unknown)
	}
	target, err := byLabel(tx, b, label)
	target.Notice = renamed(name, b)
	return target, err
}

// byLabel is stricter than going to a page in the reader: a reference must not land nearby.
func byLabel(tx *store.Tx, b placements.Binding, label string) (Target, error) {
	key := placements.Key(label)
	if plain, repeat, repeated := strings.Cut(label, "~"); repeated && repeat != "" && strings.Trim(repeat, "0123456789") == "" {
		key = placements.Key(plain) + "~" + repeat
	}
	// Keys ignore case, but "Iv" is not the key "iv": it is a spelling of "i-v".
	page, err := store.Value[int64](tx, `SELECT page FROM (
			SELECT page, key FROM placement WHERE binding = ?1 AND key IN (?2, ?3)
			UNION ALL SELECT page, key FROM former_key WHERE binding = ?1 AND key IN (?2, ?3))
		WHERE key = ?2 COLLATE BINARY OR key = ?3 COLLATE NOCASE ORDER BY key <> ?2 COLLATE BINARY LIMIT 1`, b.Row, label, key)
	if err == nil && page == 0 {
		page, err = byFolioWithin(tx, b, key)
	}
	if err != nil {
		return Target{}, err
	}
	// A page that has left the canonical binding keeps its reference. One taken out of a named binding does not.
	target, found, err := store.Row(tx, func(t *Target) []any { return []any{&t.Direct, &t.Label, &t.Lender} },
		`SELECT page.direct, coalesce(placement.label, page.label), iif(object.id = ?3, '', object.name)
		FROM page JOIN object ON object.id = page.object LEFT JOIN placement ON placement.binding = ?1 AND placement.page = page.id
		WHERE page.id = ?2 AND (?4 = '' OR placement.id IS NOT NULL)`, b.Row, page, b.Owner, b.Name)
	if err == nil && !found {
		err = i18n.Err("binding.no_such_page", i18n.Str("ID", b.Object), i18n.Str("Label", label))
		if b.Name != "" {
			err = i18n.Wrap(err, "granule.not_in_binding", i18n.Str("Name", b.Name), i18n.Str("ID", b.Object), i18n.Str("Label", label))
		}
	}
	target.Object, target.Binding = b.Object, b.Name
	return target, err
}

// byFolioWithin finds "141v" in "MS. Arabe 350 fol. 141v 92:19", if no other label has it too.
func byFolioWithin(tx *store.Tx, b placements.Binding, key string) (page int64, err error) {
	placed, err := b.Load(tx)
	for _, p := range placed {
		if folio, ok := foliation.Within(p.Label); ok && folio.String() == key {
			if page != 0 {
				return 0, nil
			}
			page = p.Page
		}
	}
	return page, err
}
