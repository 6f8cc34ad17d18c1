package viscoll

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/i18n"
)

// housekeeping lists the taxonomies in which VCEditor keeps its own state.
var housekeeping = []string{"manuscript_preferences", "manifests", "group_type", "group_members", "note_show", "term_show", "side_image"}

// plainTitle is a group's title that says no more than its place does.
var plainTitle = regexp.MustCompile(`(?i)^(|none|default|(quire|group|booklet)? ?[\d.]*)$`)

// leavesAt gives the leaves that an element targets, by themselves or by their quires. It
// reports false where all targets lie outside this textblock.
func (r *blockReader) leavesAt(e *xmltree.Element) (leaves []collation.LeafID, here bool) {
	targets := targetsOf(e)
	for _, target := range targets {
		if i, found := r.leafByID[target]; found {
			leaves = append(leaves, r.model.Leaves[i].ID)
		} else if quire := r.quires.byID[target]; quire != 0 {
			leaves = append(leaves, r.model.LeavesOf(quire)...)
		}
	}
	return leaves, len(leaves) > 0 || len(targets) == 0 || r.alone
}

// sideAt gives the side that an element names of a leaf, or nil.
func (r *blockReader) sideAt(e *xmltree.Element, leaf collation.LeafID) *collation.Side {
	return sideOf(&r.model.Leaves[leaf-1], e.Attr("side"), r.model.RightToLeft)
}

func (r *blockReader) readNotes() {
	for _, e := range append(r.block.All("note"), r.root.All("notes", "note")...) {
		kind := e.Attr("type")
		if quire := r.quires.byID[targetOf(e)]; quire != 0 && kind == noteLabel {
			r.model.Quires[quire-1].Label = e.Text()
			continue
		}
		switch leaves, here := r.leavesAt(e); {
		case kind == notePage || kind == noteLabel || kind == noteReversed || kind == noteFlyleaf:
			for _, leaf := range leaves {
				r.readOwnNote(e, leaf)
			}
		case here && e.Text() != "":
			r.model.Notes = append(r.model.Notes, collation.Note{Text: e.Text(), Leaves: leaves})
		}
	}
}

func (r *blockReader) readOwnNote(e *xmltree.Element, leaf collation.LeafID) {
	switch kind, side := e.Attr("type"), r.sideAt(e, leaf); {
	case kind == noteReversed:
		r.model.Leaves[leaf-1].Reversed = true
	case kind == noteFlyleaf:
		r.model.Leaves[leaf-1].Flyleaf = true
	case side != nil && kind == notePage:
		side.Direct = e.Text()
	case side != nil:
		side.Label = e.Text()
	}
}

type term struct {
	collation.Note
	taxonomy string
	used     bool
}

// readMapping makes one note of each term that is in use, but for textures and the titles of quires.
func (r *blockReader) readMapping() {
	var terms []*term
	byID := map[string]*term{}
	for _, taxonomy := range r.root.All("taxonomy") {
		topic := strings.TrimPrefix(taxonomy.Child("label").Text(), "List of values for ")
		for _, e := range taxonomy.All("term") {
			t := &term{Note: collation.Note{Text: cmp.Or(e.Child("label").Text(), e.Text()), Topic: topic}, taxonomy: taxonomy.Attr("id")}
			terms, byID[e.Attr("id")] = append(terms, t), t
		}
	}
	unknown := map[string]bool{}
	for _, mapped := range r.root.All("mapping", "map") {
		for _, e := range mapped.All("term") {
			for _, id := range targetsOf(e) {
				if t := byID[id]; t != nil {
					r.apply(t, mapped)
				} else if !unknown[id] && !strings.Contains(id, "://") {
					unknown[id] = true
					r.warnings = append(r.warnings, i18n.Err("viscoll.no_such_term", i18n.Str("ID", id)))
				}
			}
		}
	}
	for _, t := range terms {
		if t.used && t.Text != "" && !slices.Contains(housekeeping, t.taxonomy) {
			r.model.Notes = append(r.model.Notes, t.Note)
		}
	}
}

func (r *blockReader) apply(t *term, mapped *xmltree.Element) {
	if quire := r.quires.byID[targetOf(mapped)]; quire != 0 && t.taxonomy == "group_title" {
		if !plainTitle.MatchString(t.Text) {
			r.model.Quires[quire-1].Label = t.Text
		}
		return
	}
	leaves, here := r.leavesAt(mapped)
	texture := textureOf(t.Text)
	if texture == "" || len(leaves) == 0 || r.sideAt(mapped, leaves[0]) == nil {
		t.used, t.Leaves = t.used || here, append(t.Leaves, leaves...)
		return
	}
	for _, leaf := range leaves {
		r.sideAt(mapped, leaf).Texture = texture
	}
}
