package ingest

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// known is an object that the catalogue has.
type known struct {
	row, collection int64
	id, title       string
	origin, digest  string
	removed         bool
}

func (s *session) objects(where string, args ...any) ([]known, error) {
	return store.Rows(s.Tx, func(k *known) []any {
		return []any{&k.row, &k.collection, &k.id, &k.title, &k.origin, &k.digest, &k.removed}
	}, "SELECT id, collection, name, title, origin, digest, removed FROM object WHERE "+where+" ORDER BY removed, id", args...)
}

// origin is a draft's origin as it is stored: the same after a move with the catalogue, and
// after a server's switch to https.
func (s *session) origin(origin string) string {
	if filepath.IsAbs(origin) {
		return pages.Relative(s.File(), origin)
	}
	return withoutScheme(origin)
}

func withoutScheme(address string) string {
	return strings.TrimPrefix(strings.TrimPrefix(address, "https://"), "http://")
}

// identify finds the object that an earlier import made of this draft. With an id given,
// only the object of that id counts.
func (s *session) identify(d draft.Object, id string) (known, bool, error) {
	candidates, err := s.fromSameOrigin(d)
	if err != nil {
		return known{}, false, err
	}
	if len(candidates) == 0 || id != "" {
		moved, err := s.withSameFiles(d, id)
		if err != nil {
			return known{}, false, err
		}
		candidates = append(candidates, moved...)
	}
	for _, k := range candidates {
		if id == "" || k.id == id {
			return k, true, nil
		}
	}
	if taken, err := s.taken(id); err != nil || !taken {
		return known{}, false, err
	}
	return known{}, false, i18n.Err("ingest.id_taken", i18n.Str("ID", id))
}

func (s *session) fromSameOrigin(d draft.Object) ([]known, error) {
	all, err := s.objects("origin <> '' AND origin = ? OR address <> '' AND address = ?", s.origin(d.Origin), d.Address)
	if err != nil {
		return nil, err
	}
	var same []known
	for _, k := range all {
		// Manifests made from a template share an id, so one with nothing else in common is another book.
		if len(d.Pages) > 0 && !filepath.IsAbs(d.Origin) && k.title != titleOf(d) {
			old, err := pages.Load(s.Tx, "page.object = ?", k.row)
			if err != nil {
				return nil, err
			}
			if len(old) > 0 && !slices.ContainsFunc(match(old, d.Pages), func(p *pages.Page) bool { return p != nil }) {
				continue
			}
		}
		same = append(same, k)
	}
	return same, nil
}

func titleOf(d draft.Object) string {
	for _, s := range d.Statements {
		if s.Property == property.Title {
			return s.Value
		}
	}
	return ""
}

// withSameFiles finds objects whose folder has moved: most of their files are in the draft,
// and they either have its name or have lost their own files.
func (s *session) withSameFiles(d draft.Object, id string) ([]known, error) {
	shared := map[int64]int{}
	for _, page := range d.Pages {
		if p, ok := mainPicture(page); ok && p.Checksum != "" {
			owners, err := store.Values[int64](s.Tx, `SELECT DISTINCT page.object FROM picture JOIN page ON page.id = picture.page
				WHERE checksum = ? AND checksum <> ''`, p.Checksum)
			if err != nil {
				return nil, err
			}
			for _, owner := range owners {
				shared[owner]++
			}
		}
	}
	var moved []known
	for owner, count := range shared {
		if s.stored[owner] || 2*count < len(d.Pages) {
			continue
		}
		all, err := s.objects("id = ? AND kind = ?", owner, d.Kind)
		if err != nil {
			return nil, err
		}
		old, err := pages.Load(s.Tx, "page.object = ?", owner)
		if err != nil {
			return nil, err
		}
		for _, k := range all {
			if k.id == id || 2*count >= len(old) && (k.id == safeID(d.ID) || !slices.ContainsFunc(old, hasItsFile)) {
				moved = append(moved, k)
			}
		}
	}
	slices.SortFunc(moved, func(a, b known) int { return int(a.row - b.row) })
	return moved, nil
}

func hasItsFile(page pages.Page) bool {
	p, ok := mainPicture(page.Page)
	return ok && p.Kind == picture.File && pages.Exists(p.Location)
}
