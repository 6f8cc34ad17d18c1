package ingest

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// known is an object that the catalogue has.
type known struct {
	row, collection int64
	id, called      string
	origin          string
	address, digest string
	listed, removed bool
}

func (s *session) objects(where string, args ...any) ([]known, error) {
	return store.Rows(s.Tx, func(k *known) []any {
		return []any{&k.row, &k.collection, &k.id, &k.called, &k.origin, &k.address, &k.digest, &k.listed, &k.removed}
	}, "SELECT id, collection, name, called, origin, address, digest, listed, removed FROM object WHERE "+where+" ORDER BY +removed, id", args...)
}

// origin is a draft's origin as it is stored: the same after a move with the catalogue, and
// after a server's switch to https.
func (s *session) origin(origin string) string {
	if filepath.IsAbs(origin) {
		return pages.Relative(s.File(), pages.Real(origin))
	}
	return withoutScheme(origin)
}

func withoutScheme(address string) string {
	return strings.TrimPrefix(strings.TrimPrefix(address, "https://"), "http://")
}

// identify finds the object that an earlier import made of this draft. With an id given,
// only the object of that id counts.
func (s *session) identify(d draft.Object, digest, id string) (known, bool, error) {
	candidates, err := s.objects("origin <> '' AND origin = ? OR address <> '' AND address = ?", s.origin(d.Origin), d.Address)
	if err != nil {
		return known{}, false, err
	}
	candidates = slices.DeleteFunc(candidates, func(k known) bool { return id != "" && k.id != id })
	if i := slices.IndexFunc(candidates, func(k known) bool { return k.digest == digest }); i >= 0 {
		return candidates[i], true, nil
	}
	for _, k := range candidates {
		if same, err := s.isSameBook(k, d); same || err != nil {
			return k, same, err
		}
	}
	if id != "" {
		return s.named(d, id)
	}
	return s.withSameFiles(d)
}

// boundPages gives the pages of an object that are in its canonical binding.
func (s *session) boundPages(object int64) ([]pages.Page, error) {
	return pages.Load(s.Tx, "page.id IN (SELECT page FROM placement WHERE binding = (SELECT id FROM binding WHERE object = ? AND name = ''))", object)
}

// isSameBook decides on an object from the draft's origin. Manifests made from a template
// share an id, and other pictures may have come to lie at a path.
func (s *session) isSameBook(k known, d draft.Object) (bool, error) {
	local := filepath.IsAbs(d.Origin)
	if len(d.Pages) == 0 || !local && k.called == titleOf(d) {
		return true, nil
	}
	old, err := s.boundPages(k.row)
	if err != nil || len(old) == 0 || shareAnImage(old, d.Pages) {
		return err == nil, err
	}
	return local && !slices.ContainsFunc(old, s.files.survives), nil
}

// named takes the object of this id for the draft's if they have half its pages in common,
// as they do after the source has moved. Any two books may number their images alike, so that
// counts only under one title.
func (s *session) named(d draft.Object, id string) (known, bool, error) {
	all, err := s.objects("name = ?", id)
	if err != nil {
		return known{}, false, err
	}
	for _, k := range all {
		old, err := s.boundPages(k.row)
		if err != nil {
			return known{}, false, err
		}
		shared := slices.DeleteFunc(match(old, d.Pages), func(p *pages.Page) bool { return p == nil })
		if len(shared) > 0 && 2*len(shared) >= len(d.Pages) && (k.called == titleOf(d) || shareAnImage(old, d.Pages)) {
			return k, true, nil
		}
	}
	if taken, err := s.taken(id); err != nil || !taken {
		return known{}, false, err
	}
	return known{}, false, i18n.Err("ingest.id_taken", i18n.Str("ID", id))
}

func titleOf(d draft.Object) string {
	for _, s := range d.Statements {
		if s.Property == property.Title {
			return s.Value
		}
	}
	return ""
}

// withSameFiles finds an object whose files have moved, or the catalogue from them. The two have
// half their files in common, and it has the draft's very paths, or its name, or has lost its files.
func (s *session) withSameFiles(d draft.Object) (known, bool, error) {
	shared, err := s.sharedFiles(d)
	if err != nil {
		return known{}, false, err
	}
	places := map[string]bool{}
	for _, page := range d.Pages {
		places[place(page)] = true
	}
	isHere := func(p pages.Page) bool { return places[place(p.Page)] && s.files.inPlace(p) }
	var here, namesakes, bereft []known
	for _, owner := range slices.Sorted(maps.Keys(shared)) {
		all, err := s.objects("id = ? AND kind = ?", owner, cmp.Or(d.Kind, draft.Item))
		if err != nil {
			return known{}, false, err
		}
		old, err := s.boundPages(owner)
		switch {
		case err != nil:
			return known{}, false, err
		case len(all) == 0 || 2*shared[owner] < len(old):
		case slices.ContainsFunc(old, isHere):
			here = append(here, all[0])
		case all[0].id == safeID(d.ID):
			namesakes = append(namesakes, all[0])
		case !slices.ContainsFunc(old, s.files.inPlace):
			bereft = append(bereft, all[0])
		}
	}
	if likeliest := slices.Concat(here, namesakes, bereft); len(likeliest) > 0 {
		return likeliest[0], true, nil
	}
	return known{}, false, nil
}

// sharedFiles counts the draft's pages that other objects have, for those that have half of them.
func (s *session) sharedFiles(d draft.Object) (map[int64]int, error) {
	uses := map[string]int{} // all the pages of a PDF have one checksum
	for _, page := range d.Pages {
		if p, _ := mainPicture(page); p.Checksum != "" {
			uses[p.Checksum]++
		}
	}
	shared := map[int64]int{}
	for checksum, count := range uses {
		owners, err := store.Values[int64](s.Tx, `SELECT DISTINCT page.object FROM picture JOIN page ON page.id = picture.page
			WHERE checksum = ? AND checksum <> '' AND page.object <= ?`, checksum, s.lastKnown)
		if err != nil {
			return nil, err
		}
		for _, owner := range owners {
			shared[owner] += count
		}
	}
	maps.DeleteFunc(shared, func(owner int64, count int) bool { return s.stored[owner] != nil || 2*count < len(d.Pages) })
	return shared, nil
}
