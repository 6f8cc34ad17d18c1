package granule

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// address finds a manifest, a canvas, an image or an image service that the catalogue knows.
func (r resolver) address(text string) (Target, bool, error) {
	address, fragment, _ := strings.Cut(text, "#")
	_, bare, _ := strings.Cut(address, "://")
	plain, secure := "http://"+bare, "https://"+bare
	id, err := store.Read(r.ctx, r.catalog, func(tx *store.Tx) (string, error) {
		return store.Value[string](tx, `SELECT name FROM object WHERE origin = ? OR address <> '' AND address IN (?, ?)
			ORDER BY removed, id LIMIT 1`, bare, plain, secure)
	})
	if id != "" || err != nil {
		return Target{Object: id}, id != "", err
	}
	target, found, err := r.page(`page.id IN (SELECT id FROM page WHERE canvas <> '' AND canvas IN (?1, ?2, ?3)
		UNION SELECT page FROM picture WHERE location IN (?1, ?2))`, plain, secure, text)
	if !found || err != nil {
		return target, false, err
	}
	target.View, err = store.Read(r.ctx, r.catalog, func(tx *store.Tx) (int, error) {
		return store.Value[int](tx, "SELECT view FROM picture JOIN page ON page.id = picture.page WHERE direct = ? AND location IN (?, ?)",
			target.Direct, plain, secure)
	})
	if region, ok := strings.CutPrefix(fragment, "xywh="); ok && err == nil {
		target.Region, err = picture.ParseRegion(strings.TrimPrefix(region, "pixel:"))
	}
	return target, true, err
}

// inSource looks for a link's page in the manifest that it names, which a colleague may have
// under another id. The rest of a remote page's direct reference comes from its image's
// address, and so is the same in both catalogues.
func (r resolver) inSource(link Link) (Target, bool, error) {
	if !IsAddress(link.Source) {
		return Target{}, false, nil
	}
	if target, found, err := r.page("page.direct = ? AND object.address = ?", link.Reference, link.Source); found || err != nil {
		return target, found, err
	}
	here, found, err := r.address(link.Source)
	if !found || err != nil {
		return Target{}, false, err
	}
	rests := []string{link.Reference}
	for _, split := range slices.Backward(splits(link.Reference)) {
		rests = append(rests, split.rest)
	}
	for _, rest := range rests {
		target, found, err := r.page("object.name = ?1 AND page.direct IN (?2, ?1 || '_' || ?2)", here.Object, rest)
		if found || err != nil {
			return target, found, err
		}
	}
	return Target{}, false, nil
}

// outsideSource resolves a link by its reference alone. An object from another source may be the
// same book after its library has moved it, or another book with the same id.
func (r resolver) outsideSource(link Link) (Target, error) {
	target, err := r.anySpelling(link.Reference, r.resolve)
	if err != nil || !IsAddress(link.Source) {
		return target, err
	}
	source, _, err := r.address(link.Source)
	if source.Object != target.Object {
		target.Notice = i18n.T("granule.other_source", i18n.Str("Source", link.Source), i18n.Str("ID", target.Object))
	}
	return target, err
}
