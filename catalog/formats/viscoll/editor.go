package viscoll

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// table is one of a project's collections, whose entries are numbered from 1.
type table struct {
	orders  []int
	entries map[int]jsontree.Value
}

func tableOf(v jsontree.Value) table {
	t := table{entries: map[int]jsontree.Value{}}
	for i, entry := range append(v.Members(), v.Elements()...) {
		order, err := strconv.Atoi(entry.Key)
		if err != nil {
			order = i + 1
		}
		t.orders, t.entries[order] = append(t.orders, order), entry
	}
	slices.Sort(t.orders)
	t.orders = slices.Compact(t.orders)
	return t
}

// project is a VCEditor export.
type project struct {
	groups, leaves, rectos, versos table

	model   collation.Model
	orders  []int                      // of the model's leaves
	indexes map[int]int                // the reverse
	visited map[int][]collation.LeafID // the leaves of each group
}

func readProject(root jsontree.Value) (t Textblock, err error) {
	about := root.Get("project")
	t = Textblock{Title: line(about.Get("title")), Shelfmark: line(about.Get("shelfmark")), Date: line(about.Get("metadata").Get("date"))}
	p := project{
		groups: tableOf(root.Get("Groups")), leaves: tableOf(root.Get("Leafs")), rectos: tableOf(root.Get("Rectos")), versos: tableOf(root.Get("Versos")),
		indexes: map[int]int{}, visited: map[int][]collation.LeafID{},
	}
	if err := p.readStructure(); err != nil {
		return t, err
	}
	for i, order := range p.orders {
		if err := p.readLeaf(i, p.leaves.entries[order]); err != nil {
			return t, i18n.Wrap(err, "viscoll.at_leaf", i18n.Str("Leaf", strconv.Itoa(order)))
		}
	}
	p.readSewing()
	p.readDirection()
	p.readMaterials()
	p.readTerms(tableOf(root.Get("Terms", "Notes")))
	t.Model, err = finish(p.model)
	return t, err
}

func line(v jsontree.Value) string { return plaintext.Line(v.Text()) }

// said is a parameter's value, or "" for VCEditor's "None".
func said(entry jsontree.Value, keys ...string) string {
	if value := line(entry.Get("params").Get(keys...)); !strings.EqualFold(value, "none") {
		return value
	}
	return ""
}

func (p *project) readStructure() error {
	for _, order := range p.groups.orders {
		if _, seen := p.visited[order]; !seen && p.groups.entries[order].Get("parentOrder").Int() == 0 {
			if err := p.readGroup(order, 0, 0); err != nil {
				return err
			}
		}
	}
	for _, order := range p.leaves.orders {
		if _, placed := p.indexes[order]; !placed {
			p.place(order, 0)
		}
	}
	return nil
}

func (p *project) place(order int, quire collation.QuireID) {
	p.indexes[order], p.orders = len(p.orders), append(p.orders, order)
	p.model.Leaves = append(p.model.Leaves, collation.Leaf{ID: collation.LeafID(len(p.orders)), Quire: quire})
}

// readGroup takes a booklet of quires for those quires.
func (p *project) readGroup(order int, quire collation.QuireID, depth int) error {
	group, first := p.groups.entries[order], len(p.orders)
	members := group.Get("memberOrders").Texts()
	p.visited[order] = nil
	if !strings.EqualFold(said(group, "type"), "booklet") || !slices.ContainsFunc(members, func(m string) bool { return strings.HasPrefix(m, "Group") }) {
		q := collation.Quire{ID: collation.QuireID(len(p.model.Quires) + 1), Parent: quire}
		if title := said(group, "title"); !plainTitle.MatchString(title) {
			q.Label = title
		}
		p.model.Quires, quire = append(p.model.Quires, q), q.ID
	}
	for _, member := range members {
		kind, number, _ := strings.Cut(member, "_")
		n, _ := strconv.Atoi(number)
		_, placed := p.indexes[n]
		_, seen := p.visited[n]
		switch {
		case kind == "Leaf" && p.leaves.entries[n].Exists() && !placed:
			p.place(n, quire)
		case kind == "Group" && p.groups.entries[n].Exists() && !seen && depth < maxNesting:
			if err := p.readGroup(n, quire, depth+1); err != nil {
				return err
			}
		default:
			return i18n.Err("viscoll.bad_member", i18n.Str("Group", strconv.Itoa(order)), i18n.Str("Member", member))
		}
	}
	for _, leaf := range p.model.Leaves[first:] {
		p.visited[order] = append(p.visited[order], leaf.ID)
	}
	return nil
}

func (p *project) readLeaf(i int, entry jsontree.Value) (err error) {
	leaf := &p.model.Leaves[i]
	recto, verso := p.rectos.entries[entry.Get("rectoOrder").Int()], p.versos.entries[entry.Get("versoOrder").Int()]
	leaf.Recto = collation.Side{Texture: textureOf(said(recto, "texture"))}
	leaf.Verso = collation.Side{Texture: textureOf(said(verso, "texture"))}
	// Older projects number the sides, not the leaf.
	leaf.Label = cmp.Or(said(entry, "folio_number"), strings.TrimRight(said(recto, "folio_number"), "Rr"))
	if front, back := said(recto, "page_number"), said(verso, "page_number"); leaf.Label == "" && front != "" && back != "" {
		leaf.Label, leaf.Recto.Label, leaf.Verso.Label = front+"/"+back, front, back
	}
	leaf.Flyleaf = strings.EqualFold(said(entry, "type"), "endleaf")
	stub := said(entry, "stub")
	leaf.Stub = stub != "" && !strings.EqualFold(stub, "no") && stub != "false"
	if leaf.Mode, err = modeOf(said(entry, "type")); err != nil {
		return err
	}
	if method := said(entry, "attached_above"); method != "" && i > 0 {
		leaf.Attachments = append(leaf.Attachments, collation.Attachment{Method: methodOf(method), To: leaf.ID - 1})
	}
	if method := said(entry, "attached_below"); method != "" && i+1 < len(p.orders) {
		leaf.Attachments = append(leaf.Attachments, collation.Attachment{Method: methodOf(method), To: leaf.ID + 1})
	}
	conjoint := entry.Get("conjoined_leaf_order")
	if conjoint.Int() == 0 {
		return nil
	}
	other, found := p.indexes[conjoint.Int()]
	if !found {
		return i18n.Err("viscoll.no_such_leaf", i18n.Str("ID", conjoint.Text()))
	}
	return conjoin(p.model, i, other)
}
