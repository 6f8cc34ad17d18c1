package note

import (
	"context"
	"image"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// source is the page that an annotation's target names.
type source struct {
	page   pages.Page
	view   int
	region image.Rectangle // that a link names
	canvas bool            // coordinates are the canvas's, not the picture's
	scaled image.Point     // the size that an image request asks for; a side that it leaves open is 0
}

// imageRequest is a whole, unturned image of a IIIF service, or the service's description.
var imageRequest = regexp.MustCompile(`^(.+?)/(?:info\.json|full/\^?(?:(\d*),(\d*)|full|max)/0/(?:default|native|color|gray)(?:\.\w+)?)$`)

// finder looks sources up, within one object if that is given.
type finder struct {
	catalog *catalog.Catalog
	object  string
}

// find gives a source without a page where nothing has that name.
func (f finder) find(ctx context.Context, name string) (source, error) {
	if granule.IsLink(name) {
		target, err := granule.Resolve(ctx, f.catalog, name)
		if err != nil || target.Direct == "" {
			return source{}, err
		}
		return f.at(ctx, target)
	}
	return store.Read(ctx, f.catalog, func(tx *store.Tx) (source, error) {
		found, err := f.byAddress(tx, name)
		if err != nil || found.page.Direct != "" || imageRequest.MatchString(name) {
			return found, err
		}
		return f.byFileName(tx, name)
	})
}

func (f finder) at(ctx context.Context, target granule.Target) (source, error) {
	page, err := store.Read(ctx, f.catalog, func(tx *store.Tx) (pages.Page, error) { return pageOf(tx, target.Direct) })
	return source{page: page, view: target.View, region: target.Region}, err
}

type candidate struct {
	direct, location string
	view             int
	canvas, current  bool
}

// candidates takes a query for the page, view, location and whether it is a canvas. The best come first.
func (f finder) candidates(tx *store.Tx, query string, args ...any) ([]candidate, error) {
	return store.Rows(tx, func(c *candidate) []any { return []any{&c.direct, &c.view, &c.location, &c.canvas, &c.current} },
		`WITH hit (page, view, location, canvas) AS (`+query+`)
		SELECT page.direct, hit.view, hit.location, hit.canvas, NOT removed AND EXISTS (SELECT 1 FROM placement WHERE page = page.id) AS current
		FROM hit JOIN page ON page.id = hit.page JOIN object ON object.id = page.object
		WHERE ?1 IN ('', object.name) ORDER BY current DESC, hit.canvas DESC, page.id`, append([]any{f.object}, args...)...)
}

func (f finder) byAddress(tx *store.Tx, address string) (found source, err error) {
	spellings := func(address string) []string {
		_, bare, _ := strings.Cut(address, "://")
		return []string{address, "http://" + bare, "https://" + bare}
	}
	whole, _, _ := strings.Cut(address, "#")
	names := append(spellings(address), spellings(whole)...)
	if m := imageRequest.FindStringSubmatch(whole); m != nil {
		names = append(names, spellings(m[1])...)
		found.scaled.X, _ = strconv.Atoi(m[2]) // absent is 0
		found.scaled.Y, _ = strconv.Atoi(m[3])
	}
	all, err := f.candidates(tx, `SELECT id, 0, '', 1 FROM page WHERE canvas <> '' AND canvas IN (SELECT value FROM json_each(?2))
		UNION ALL SELECT page, view, location, 0 FROM picture WHERE kind <> 'file' AND location IN (SELECT value FROM json_each(?2))
		UNION ALL SELECT id, 0, '', 0 FROM page WHERE direct = ?3`, store.List(names), address)
	if err == nil && len(all) == 0 && granule.IsAddress(address) {
		all, err = f.candidates(tx, "SELECT page, view, location, 0 FROM picture WHERE fallback IN (SELECT value FROM json_each(?2))", store.List(names))
	}
	if err != nil || len(all) == 0 {
		return source{}, err
	}
	found.view, found.canvas = all[0].view, all[0].canvas
	found.page, err = pageOf(tx, all[0].direct)
	return found, err
}

// byFileName takes, of the pictures with that name, the one whose folders agree furthest.
func (f finder) byFileName(tx *store.Tx, name string) (source, error) {
	path := name
	if u, err := url.Parse(name); err == nil && len(u.Scheme) > 1 {
		path = u.Path
	} else if plain, err := url.PathUnescape(name); err == nil {
		path = plain
	}
	wanted := segments(path)
	if len(wanted) == 0 {
		return source{}, nil
	}
	base := "/" + wanted[0]
	all, err := f.candidates(tx, `SELECT page, view, location, 0 FROM picture WHERE kind = 'file'
		AND (substr('/' || location, -length(?2)) = ?2 COLLATE NOCASE OR substr('/' || location, -length(?3)) = ?3 COLLATE NOCASE)`, base, norm.NFD.String(base))
	if err != nil || len(all) == 0 {
		return source{}, err
	}
	all = slices.DeleteFunc(slices.Clone(all), func(c candidate) bool { return c.current != all[0].current })
	agreement := func(c candidate) (n int) {
		for have := segments(c.location); n < min(len(have), len(wanted)) && strings.EqualFold(have[n], wanted[n]); {
			n++
		}
		return n
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return agreement(b) - agreement(a) })
	if len(all) > 1 && agreement(all[0]) == agreement(all[1]) {
		return source{}, i18n.Err("note.ambiguous", i18n.Str("Source", name), i18n.Str("One", all[0].direct), i18n.Str("Other", all[1].direct))
	}
	page, err := pageOf(tx, all[0].direct)
	return source{page: page, view: all[0].view}, err
}

// segments gives the parts of a path from any system, the last first.
func segments(path string) []string {
	parts := strings.FieldsFunc(norm.NFC.String(path), func(r rune) bool { return r == '/' || r == '\\' })
	slices.Reverse(parts)
	return parts
}
