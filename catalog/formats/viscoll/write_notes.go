package viscoll

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

func (w *writer) addNote(note noteXML) {
	note.ID = "note-" + strconv.Itoa(len(w.Textblock.Notes)+1)
	w.Textblock.Notes = append(w.Textblock.Notes, note)
}

// noteSides keeps what a folio number does not tell: which pages a leaf has, and their labels.
func (w *writer) noteSides(leaf collation.Leaf) {
	target := w.target(leaf.ID)
	if leaf.Reversed {
		w.addNote(noteXML{Type: noteReversed, Target: target})
	}
	if leaf.Flyleaf {
		w.addNote(noteXML{Type: noteFlyleaf, Target: target})
	}
	var usual [2]string
	usual[0], usual[1] = sideLabels(leaf)
	for i, side := range []collation.Side{leaf.Recto, leaf.Verso} {
		name := sideName(i == 1, w.model.RightToLeft)
		if side.Direct != "" {
			w.addNote(noteXML{Type: notePage, Target: target, Side: name, Text: side.Direct})
		}
		if side.Label != "" && side.Label != usual[i] {
			w.addNote(noteXML{Type: noteLabel, Target: target, Side: name, Text: side.Label})
		}
	}
}

func (w *writer) addNotes() {
	for _, note := range w.model.Notes {
		if target := w.target(note.Leaves...); note.Topic == "" {
			w.addNote(noteXML{Type: "annotation", Target: cmp.Or(target, "#"), Text: note.Text})
		} else {
			w.addMap(mapXML{Target: target, Term: w.addTerm(note.Topic, note.Text)})
		}
	}
}

func (w *writer) addTextures() {
	for _, texture := range textures {
		var rectos, versos []collation.LeafID
		for _, leaf := range w.leaves {
			if leaf.Recto.Texture == texture {
				rectos = append(rectos, leaf.ID)
			}
			if leaf.Verso.Texture == texture {
				versos = append(versos, leaf.ID)
			}
		}
		var term pointerXML
		for i, leaves := range [][]collation.LeafID{rectos, versos} {
			if len(leaves) == 0 {
				continue
			}
			if term.Target == "" {
				term = w.addTerm(i18n.T("viscoll.texture"), string(texture))
			}
			w.addMap(mapXML{Target: w.target(leaves...), Side: sideName(i == 1, w.model.RightToLeft), Term: term})
		}
	}
}

func (w *writer) addTerm(topic, label string) pointerXML {
	i := slices.IndexFunc(w.Taxonomies, func(t taxonomyXML) bool { return t.Label == topic })
	if i < 0 {
		i = len(w.Taxonomies)
		w.Taxonomies = append(w.Taxonomies, taxonomyXML{ID: "taxonomy-" + strconv.Itoa(i+1), Label: topic})
	}
	taxonomy := &w.Taxonomies[i]
	id := taxonomy.ID + "-" + strconv.Itoa(len(taxonomy.Terms)+1)
	taxonomy.Terms = append(taxonomy.Terms, termXML{ID: id, Label: label})
	return pointerXML{Target: "#" + id}
}

func (w *writer) addMap(m mapXML) {
	if w.Mapping == nil {
		w.Mapping = &mappingXML{}
	}
	w.Mapping.Maps = append(w.Mapping.Maps, m)
}
