// Package granule resolves references: to an object ("kn28-0083ii"), to one image for ever
// ("kn28-0083ii_164.jpg"), to a page by its label ("|kn28-0083ii_82r"), the same through a
// named binding ("Miller|kn28-0083ii_82r"), and the links that carry them.
package granule

import (
	"context"
	"image"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/i18n"
)

// Target is the place that a reference leads to.
type Target struct {
	Object  string
	Binding string // that the reference went through
	Direct  string // empty when it names the whole object
	Label   string
	Lender  string // the page's holder, where Binding has borrowed it from another object
	Region  image.Rectangle
	View    int
	// Notice says what has become of the cited label or binding. The target is the
	// image that was quoted all the same. Or it says that the object is from another source.
	Notice string
}

// IsUnknown reports whether err says that a reference names nothing in this catalogue.
func IsUnknown(err error) bool { return i18n.Is(err, "granule.unknown") }

// Resolve finds what a reference, a link or a known web address names.
func Resolve(ctx context.Context, c *catalog.Catalog, text string) (Target, error) {
	if IsLink(text) {
		link, err := ParseLink(text)
		if err != nil {
			return Target{}, err
		}
		return Follow(ctx, c, link)
	}
	r := resolver{ctx, c}
	target, err := r.anySpelling(text, r.resolve)
	if IsUnknown(err) {
		return r.anySpelling(text, r.withoutBar)
	}
	return target, err
}

// anySpelling gives what find makes of the first spelling of text that it knows.
func (r resolver) anySpelling(text string, find func(string) (Target, bool, error)) (Target, error) {
	var nearMiss error
	for _, spelling := range spellings(text) {
		target, found, err := find(spelling)
		if found {
			return target, err
		}
		if err != nil && !isMiss(err) {
			return target, err
		}
		if err != nil {
			nearMiss = err // the last spelling is the barest, and reads best
		}
	}
	if nearMiss != nil {
		return Target{}, nearMiss
	}
	return Target{}, i18n.Err("granule.unknown", i18n.Str("Reference", strings.TrimSpace(text)))
}

// isMiss reports whether err says that the object is there, but not the binding or the page.
func isMiss(err error) bool {
	return i18n.Is(err, "binding.unknown") || i18n.Is(err, "binding.no_such_page")
}

// Follow resolves a link, and notes when the reference that it cites has moved on.
func Follow(ctx context.Context, c *catalog.Catalog, link Link) (Target, error) {
	r := resolver{ctx, c}
	target, found, err := r.inSource(link)
	if !found && err == nil {
		target, err = r.outsideSource(link)
	}
	if err != nil {
		return target, err
	}
	target.Region, target.View = link.Region, link.View
	// Under another id, the cited reference is that of another catalogue.
	if !strings.Contains(link.Via, "|") || target.Direct != link.Reference || target.Notice != "" {
		return target, nil
	}
	if name, _, _ := strings.Cut(link.Via, "|"); strings.TrimSpace(name) != "" {
		return r.throughBinding(link, target)
	}
	now, found, err := r.mapped(link.Via)
	switch {
	case err != nil && !isMiss(err):
		return target, err
	case found && now.Direct == target.Direct:
		target.Label = now.Label
	case found:
		target.Notice = i18n.T("granule.leads_elsewhere", i18n.Str("Reference", link.Via), i18n.Str("Direct", now.Direct))
	default:
		target.Notice = i18n.T("granule.gone", i18n.Str("Reference", link.Via))
	}
	return target, nil
}

type resolver struct {
	ctx     context.Context
	catalog *catalog.Catalog
}

func (r resolver) resolve(text string) (Target, bool, error) {
	if IsAddress(text) {
		return r.address(text)
	}
	if strings.Contains(text, "|") {
		return r.mapped(text)
	}
	if target, found, err := r.page("page.direct = ?", text); found || err != nil {
		return target, found, err
	}
	id, isObject, err := r.object(text)
	if err != nil || id == text {
		return Target{Object: id}, isObject, err
	}
	if target, found, err := r.inexactDirect(text); found || err != nil {
		return target, found, err
	}
	return Target{Object: id}, isObject, nil
}

// withoutBar takes "ID_LABEL" for a canonical reference, as CEEC's own addresses do.
func (r resolver) withoutBar(text string) (Target, bool, error) {
	target, found, err := r.mapped("|" + text)
	if isMiss(err) {
		return Target{}, false, nil
	}
	return target, found, err
}

// object gives the id that this one means. An unknown copy has no "_" in its name, or else
// "ID-_COPY_164.jpg" would pass for one.
func (r resolver) object(id string) (string, bool, error) {
	meant, err := object.TrueID(r.ctx, r.catalog, id)
	if _, copyName, _ := strings.Cut(id, "-_"); object.IsUnknown(err) || err == nil && meant != id && strings.Contains(copyName, "_") {
		return "", false, nil
	}
	return meant, err == nil, err
}

// page finds the first page for which the condition holds, with its canonical label.
// A placeholder is found in its own binding.
func (r resolver) page(where string, args ...any) (Target, bool, error) {
	target, err := store.Read(r.ctx, r.catalog, func(tx *store.Tx) (Target, error) {
		t, _, err := store.Row(tx, func(t *Target) []any { return []any{&t.Object, &t.Direct, &t.Label, &t.Binding} },
			`SELECT object.name, page.direct, coalesce(placement.label, stand.label, page.label), coalesce(named.name, '')
			FROM page JOIN object ON object.id = page.object
			LEFT JOIN binding ON binding.object = object.id AND binding.name = ''
			LEFT JOIN placement ON placement.binding = binding.id AND placement.page = page.id
			LEFT JOIN placeholder ON placeholder.page = page.id
			LEFT JOIN placement stand ON stand.page = placeholder.page LEFT JOIN binding named ON named.id = stand.binding
			WHERE `+where+" ORDER BY object.removed, placement.id IS NULL, page.id LIMIT 1", args...)
		return t, err
	})
	return target, target.Direct != "", err
}

// inexactDirect finds a direct reference without its extension, or of a copy that is not here.
func (r resolver) inexactDirect(text string) (Target, bool, error) {
	_, copies, err := r.readings(text)
	if err != nil {
		return Target{}, false, err
	}
	candidates := []string{text}
	for _, split := range copies {
		candidates = append(candidates, split.id+"_"+split.rest)
	}
	for _, direct := range candidates {
		// "/" is the character after ".". An extension starts with a letter and holds no other dot.
		target, found, err := r.page(`(page.direct = ?1 OR page.direct > ?1 || '.' AND page.direct < ?1 || '/' AND instr(?1, '_') > 0
			AND substr(page.direct, length(?1) + 2) GLOB '[A-Za-z]*' AND instr(substr(page.direct, length(?1) + 2), '.') = 0)`, direct)
		if found || err != nil {
			return target, found, err
		}
	}
	return Target{}, false, nil
}
