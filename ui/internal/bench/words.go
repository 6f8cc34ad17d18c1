package bench

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// term is a value with its name.
type term[T comparable] struct {
	value T
	name  i18n.Message
}

var (
	modes = []term[collation.Mode]{
		{collation.Original, i18n.M("bench.mode.original")}, {collation.Added, i18n.M("bench.mode.added")},
		{collation.Replaced, i18n.M("bench.mode.replaced")}, {collation.Missing, i18n.M("bench.mode.missing")},
	}
	textures = []term[collation.Texture]{
		{"", i18n.M("bench.unsaid")}, {collation.Hair, i18n.M("bench.texture.hair")}, {collation.Flesh, i18n.M("bench.texture.flesh")},
		{collation.Felt, i18n.M("bench.texture.felt")}, {collation.Wire, i18n.M("bench.texture.wire")},
	}
	certainties = []term[collation.Certainty]{
		{0, i18n.M("bench.unsaid")}, {collation.Certain, i18n.M("bench.certainty.certain")},
		{collation.FairlyCertain, i18n.M("bench.certainty.fairly")}, {collation.Uncertain, i18n.M("bench.certainty.uncertain")},
	}
	methods = []term[collation.Method]{
		{"", i18n.M("bench.unsaid")}, {collation.Sewn, collation.Sewn.Name()}, {collation.Pasted, collation.Pasted.Name()},
		{collation.Tipped, collation.Tipped.Name()}, {collation.Drummed, collation.Drummed.Name()},
		{collation.Stitched, collation.Stitched.Name()}, {collation.Tacketed, collation.Tacketed.Name()},
		{collation.Other, collation.Other.Name()},
	}
)

func nameOf[T comparable](terms []term[T], value T) string {
	for _, t := range terms {
		if t.value == value {
			return t.name.String()
		}
	}
	return fmt.Sprint(value)
}

func capitalised(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return strings.ToUpper(text[:size]) + text[size:]
}

func labelOf(m collation.Model, leaf collation.Leaf) string {
	label := cmp.Or(leaf.Label, m.Name(leaf.ID))
	if c := leaf.Certainty; slices.Contains([]collation.Certainty{c.Label, c.Mode, c.Quire, c.Conjoint}, collation.Uncertain) {
		return i18n.T("bench.uncertain_mark", i18n.Str("What", label))
	}
	return label
}

// notable lists what sets a leaf apart from an ordinary one.
func (b *Screen) notable(leaf collation.Leaf) (notes []string) {
	if holder := b.holder(leaf); holder != "" {
		notes = append(notes, i18n.T("bench.from", i18n.Str("Title", holder)))
	}
	if leaf.Mode != collation.Original {
		notes = append(notes, nameOf(modes, leaf.Mode))
	}
	if leaf.Stub {
		notes = append(notes, i18n.T("bench.stub"))
	}
	if leaf.Reversed {
		notes = append(notes, i18n.T("bench.reversed"))
	}
	if leaf.Flyleaf {
		notes = append(notes, i18n.T("bench.flyleaf"))
	}
	if leaf.Extra {
		notes = append(notes, i18n.T("bench.extra"))
	}
	return notes
}

func texturesOf(leaf collation.Leaf) string {
	if leaf.Recto.Texture == "" || leaf.Verso.Texture == "" {
		return ""
	}
	return nameOf(textures, leaf.Recto.Texture) + " | " + nameOf(textures, leaf.Verso.Texture)
}

func signatureOf(quire collation.Quire) string {
	if quire.Signature == "" {
		return ""
	}
	return i18n.T("bench.signed", i18n.Str("Signature", quire.Signature))
}

// structureOf says where a leaf lies and what holds it there.
func structureOf(m collation.Model, leaf collation.Leaf) (facts []string) {
	if leaf.Quire != 0 {
		facts = append(facts, i18n.T("bench.the_quire", i18n.Str("Quire", m.QuireName(leaf.Quire))))
	}
	if leaf.Conjoint != 0 {
		facts = append(facts, i18n.T("bench.conjoint_with", i18n.Str("Leaf", m.Name(leaf.Conjoint))))
	} else if leaf.Quire != 0 {
		facts = append(facts, i18n.T("bench.singleton"))
	}
	for _, a := range leaf.Attachments {
		fact := nameOf(methods, a.Method)
		if a.To != 0 {
			fact = i18n.T("bench.attached_to", i18n.Str("Method", fact), i18n.Str("Leaf", m.Name(a.To)))
		}
		facts = append(facts, fact)
	}
	return facts
}

func bindingName(name string) string { return cmp.Or(name, i18n.T("bench.canonical")) }

func bylineOf(info binding.Info) string {
	if info.Name == binding.Canonical {
		return ""
	}
	return widgets.Dotted(info.Author, i18n.T("bench.version", i18n.Int("Number", info.Version)))
}
