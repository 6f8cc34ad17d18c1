package viscoll

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/i18n"
)

// leavesAt gives the leaves with these numbers, where there are any.
func (p *project) leavesAt(orders ...jsontree.Value) (leaves []collation.LeafID) {
	for _, order := range orders {
		if i, found := p.indexes[order.Int()]; found {
			leaves = append(leaves, p.model.Leaves[i].ID)
		}
	}
	return leaves
}

// readSewing reads the threads of groups: through the fold at one leaf, or from one leaf to another.
func (p *project) readSewing() {
	for _, order := range p.groups.orders {
		group := p.groups.entries[order]
		p.sew(collation.Sewn, p.leavesAt(group.Get("sewing").List()...))
		p.sew(collation.Tacketed, p.leavesAt(group.Get("tacketed").List()...))
	}
}

func (p *project) sew(method collation.Method, leaves []collation.LeafID) {
	if len(leaves) == 0 {
		return
	}
	leaf, a := &p.model.Leaves[leaves[0]-1], collation.Attachment{Method: method}
	if last := leaves[len(leaves)-1]; last != leaf.ID {
		a.To = last
	}
	leaf.Attachments = append(leaf.Attachments, a)
}

// readDirection goes by the script of most rectos, since a project has no direction of its own.
func (p *project) readDirection() {
	balance := 0
	for _, recto := range p.rectos.entries {
		switch strings.ToLower(said(recto, "script_direction")) {
		case "right-to-left":
			balance++
		case "left-to-right":
			balance--
		}
	}
	p.model.RightToLeft = balance > 0
}

func (p *project) readMaterials() {
	for i, order := range p.orders {
		material := said(p.leaves.entries[order], "material")
		if material == "" {
			continue
		}
		at := slices.IndexFunc(p.model.Notes, func(n collation.Note) bool { return n.Text == material })
		if at < 0 {
			at, p.model.Notes = len(p.model.Notes), append(p.model.Notes, collation.Note{Text: material, Topic: i18n.T("viscoll.material")})
		}
		p.model.Notes[at].Leaves = append(p.model.Notes[at].Leaves, p.model.Leaves[i].ID)
	}
}

func (p *project) readTerms(terms table) {
	for _, order := range terms.orders {
		entry := terms.entries[order]
		objects := entry.Get("objects")
		words := slices.DeleteFunc([]string{said(entry, "title"), said(entry, "description")}, func(s string) bool { return s == "" })
		note := collation.Note{Text: strings.Join(words, ": "), Topic: said(entry, "taxonomy", "type"), Leaves: p.leavesAt(objects.Get("Leaf").List()...)}
		for _, group := range objects.Get("Group").List() {
			note.Leaves = append(note.Leaves, p.visited[group.Int()]...)
		}
		for _, side := range objects.Get("Recto").List() {
			note.Leaves = append(note.Leaves, p.leavesAt(p.rectos.entries[side.Int()].Get("parentOrder"))...)
		}
		for _, side := range objects.Get("Verso").List() {
			note.Leaves = append(note.Leaves, p.leavesAt(p.versos.entries[side.Int()].Get("parentOrder"))...)
		}
		if note.Text != "" {
			p.model.Notes = append(p.model.Notes, note)
		}
	}
}
