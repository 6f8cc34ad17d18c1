package granule

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// mapped resolves "BINDING|ID_LABEL". Ids and labels may both hold "_", so the longest known
// id goes first, and a copy stands in for another only when no id matches as written.
func (r resolver) mapped(text string) (Target, bool, error) {
	name, rest, _ := strings.Cut(text, "|")
	var exact, copies [][2]string
	for _, split := range splits(rest) {
		id, found, err := r.object(split[0])
		switch {
		case err != nil:
			return Target{}, false, err
		case found && id == split[0]:
			exact = append(exact, split)
		case found:
			copies = append([][2]string{{id, split[1]}}, copies...)
		}
	}
	var firstMiss error
	for _, split := range append(exact, copies...) {
		target, err := store.Read(r.ctx, r.catalog, func(tx *store.Tx) (Target, error) {
			return byLabel(tx, split[0], strings.TrimSpace(name), split[1])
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

// byLabel is stricter than going to a page in the reader: a reference must not land nearby.
func byLabel(tx *store.Tx, id, name, label string) (Target, error) {
	b, err := placements.Find(tx, id, name)
	if err != nil {
		return Target{}, err
	}
	target, found, err := store.Row(tx, func(t *Target) []any { return []any{&t.Direct, &t.Label} },
		`SELECT page.direct, coalesce(placement.label, page.label)
		FROM (SELECT page, key, 0 AS former FROM placement WHERE binding = ?1
			UNION ALL SELECT page, key, 1 FROM former_key WHERE binding = ?1) AS known
		JOIN page ON page.id = known.page
		LEFT JOIN placement ON placement.binding = ?1 AND placement.page = page.id
		WHERE known.key = ?2 COLLATE NOCASE OR known.key = ?3 COLLATE NOCASE
		ORDER BY known.key <> ?2, former LIMIT 1`, b.Row, label, foliation.Key(label))
	if err == nil && !found {
		err = i18n.Err("binding.no_such_page", i18n.Str("ID", id), i18n.Str("Label", label))
	}
	target.Object, target.Binding = id, name
	return target, err
}
