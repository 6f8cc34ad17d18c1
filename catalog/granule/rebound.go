package granule

import (
	"reflect"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// cited is a link that went through a named binding.
type cited struct {
	Link
	reading
	name string
}

// throughBinding opens the quoted image in the binding that was cited, if that still has it, and
// else at home. It says what has happened since.
func (r resolver) throughBinding(link Link, home Target) (Target, error) {
	name, rest, _ := strings.Cut(link.Via, "|")
	exact, copies, err := r.readings(strings.TrimSpace(rest))
	if err != nil {
		return home, err
	}
	return store.Read(r.ctx, r.catalog, func(tx *store.Tx) (Target, error) {
		for _, split := range append(exact, copies...) {
			if target, known, err := (cited{link, split, strings.TrimSpace(name)}).follow(tx, home); known || err != nil {
				return target, err
			}
		}
		return noted(home, i18n.T("granule.binding_absent", i18n.Str("Name", name))), nil
	})
}

func noted(t Target, sentences ...string) Target {
	if sentences = slices.DeleteFunc(sentences, func(s string) bool { return s == "" }); len(sentences) > 0 {
		t.Notice = i18n.T("granule.quoted_image", i18n.Str("Since", strings.Join(sentences, " ")))
	}
	return t
}

func renamed(name string, b placements.Binding) string {
	if placements.SameName(name, b.Name) {
		return ""
	}
	return i18n.T("granule.binding_renamed", i18n.Str("Name", name), i18n.Str("To", b.Name))
}

// follow reports whether the object has or had a binding of that name.
func (c cited) follow(tx *store.Tx, home Target) (Target, bool, error) {
	present, err := placements.Find(tx, c.id, c.name)
	if err != nil && !isMiss(err) {
		return home, false, err
	}
	b, givenUp, err := placements.Formerly(tx, c.id, c.name, c.Version)
	switch {
	case err != nil, !givenUp && present.Row == 0:
		return home, false, err
	case !givenUp, c.Version == 0 && present.Row != 0:
		b = present
	case b.Row == 0 && present.Row != 0:
		return noted(home, i18n.T("granule.binding_replaced", i18n.Str("Name", c.name))), true, nil
	case b.Row == 0:
		return noted(home, i18n.T("granule.binding_dropped", i18n.Str("Name", c.name))), true, nil
	}
	target, since, err := c.within(tx, b, home)
	return noted(target, append([]string{renamed(c.name, b)}, since...)...), true, err
}

// within looks for the quoted image in the binding as it is now.
func (c cited) within(tx *store.Tx, b placements.Binding, home Target) (target Target, since []string, err error) {
	placed, bound, err := store.Row(tx, func(p *placements.Placement) []any { return []any{&p.Label, &p.Key} },
		"SELECT label, key FROM placement WHERE binding = ? AND page = (SELECT id FROM page WHERE direct = ?)", b.Row, home.Direct)
	if err != nil {
		return home, nil, err
	}
	now, err := byLabel(tx, b, c.rest)
	if err != nil && !isMiss(err) {
		return home, nil, err
	}
	if target = home; bound {
		target.Object, target.Binding, target.Label = b.Object, b.Name, placed.Label
		if home.Object != b.Object {
			target.Lender = home.Object
		}
	} else {
		since = append(since, i18n.T("granule.leaf_removed", i18n.Str("Name", b.Name)))
	}
	if now.Direct != "" && now.Direct != home.Direct {
		since = append(since, i18n.T("granule.label_taken", i18n.Str("Reference", b.Reference(c.rest)), i18n.Str("Direct", now.Direct)))
	}
	if bound && (now.Direct != home.Direct || !strings.EqualFold(placed.Key, c.rest) && placed.Key != placements.Key(c.rest)) {
		since = append(since, i18n.T("granule.relabelled", i18n.Str("Reference", b.Reference(placed.Key))))
	}
	if len(since) > 0 || c.Version == 0 || c.Version >= b.Version {
		return target, since, nil
	}
	later, err := c.laterVersion(tx, b, home.Direct)
	return target, []string{later}, err
}

// laterVersion says how the binding differs from the version that was cited, or nothing if it does not.
func (c cited) laterVersion(tx *store.Tx, b placements.Binding, direct string) (string, error) {
	then, err := b.Model(tx, c.Version)
	if err != nil && !i18n.Is(err, "binding.no_such_version") { // as in a link from another catalogue
		return "", err
	}
	now, err := b.Model(tx, b.Version)
	if err != nil || reflect.DeepEqual(then, now) {
		return "", err
	}
	if moved(then, now, direct) {
		return i18n.T("granule.leaf_moved", i18n.Str("Name", b.Name), i18n.Int("Then", c.Version), i18n.Int("Now", b.Version)), nil
	}
	return i18n.T("granule.binding_changed", i18n.Str("Name", b.Name), i18n.Int("Then", c.Version), i18n.Int("Now", b.Version)), nil
}

// moved reports whether the leaf with this page is among those that have to move to make now of then.
func moved(then, now collation.Model, direct string) bool {
	sides := now.Sides()
	i := slices.IndexFunc(sides, func(side collation.Placed) bool { return side.Direct == direct })
	return i >= 0 && slices.ContainsFunc(collation.Compare(then, now).Rows, func(r collation.Row) bool {
		return r.B == sides[i].Leaf && (r.Moved || r.Reversed)
	})
}
