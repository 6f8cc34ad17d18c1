package viscoll

import (
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/i18n"
)

// The types of the notes in which Write keeps what VisColl has no place for.
const (
	notePage     = "deerdesk-page"
	noteLabel    = "deerdesk-label"
	noteReversed = "deerdesk-reversed"
	noteFlyleaf  = "deerdesk-flyleaf"
)

// loose is the type of a q whose leaf lies in no quire. The schema wants a quire for every leaf.
const loose = "loose"

func modeOf(word string) (collation.Mode, error) {
	switch mode := collation.Mode(strings.ToLower(word)); mode {
	case collation.Added, collation.Replaced, collation.Missing:
		return mode, nil
	case "", "original", "none", "false", "hook", "endleaf":
		return collation.Original, nil
	}
	return collation.Original, i18n.Err("viscoll.bad_mode", i18n.Str("Mode", word))
}

func methodOf(word string) collation.Method {
	word = strings.ToLower(word)
	known := []collation.Method{collation.Sewn, collation.Pasted, collation.Tipped, collation.Drummed, collation.Stitched, collation.Tacketed}
	switch {
	case slices.Contains(known, collation.Method(word)):
		return collation.Method(word)
	case strings.Contains(word, "drum"):
		return collation.Drummed
	case strings.Contains(word, "partial"):
		return collation.Tipped
	case strings.HasPrefix(word, "glued"):
		return collation.Pasted
	}
	return collation.Other
}

func textureOf(term string) collation.Texture {
	texture := collation.Texture(strings.TrimRight(strings.TrimSuffix(strings.ToLower(term), "side"), " -"))
	if slices.Contains(textures, texture) {
		return texture
	}
	return ""
}

var textures = []collation.Texture{collation.Hair, collation.Flesh, collation.Felt, collation.Wire}

func isYes(word string) bool {
	return slices.Contains([]string{"yes", "true", "1"}, strings.ToLower(word))
}

func certaintyOf(e *xmltree.Element) collation.Certainty {
	if n, _ := strconv.Atoi(e.Attr("certainty")); n >= int(collation.Certain) && n <= int(collation.Uncertain) {
		return collation.Certainty(n)
	}
	return 0
}

// doubtOf is for where the schema demands a certainty, so that a 1 says nothing.
func doubtOf(e *xmltree.Element) collation.Certainty {
	if certainty := certaintyOf(e); certainty != collation.Certain {
		return certainty
	}
	return 0
}

// valueOf reads an attribute, which earlier models wrote as text.
func valueOf(e *xmltree.Element, attribute string) string {
	if value := e.Attr(attribute); value != "" {
		return value
	}
	return e.Text()
}

func targetsOf(e *xmltree.Element) []string {
	return strings.Fields(strings.ReplaceAll(e.Attr("target"), "#", " "))
}

// targetOf allows for the spaces that converters leave in ids.
func targetOf(e *xmltree.Element) string { return strings.TrimPrefix(e.Attr("target"), "#") }

// sideOf gives the side that VisColl calls left or right, and VCEditor recto or verso, or nil.
func sideOf(leaf *collation.Leaf, name string, rightToLeft bool) *collation.Side {
	switch strings.ToLower(name) {
	case "recto", sideName(false, rightToLeft):
		return &leaf.Recto
	case "verso", sideName(true, rightToLeft):
		return &leaf.Verso
	}
	return nil
}

func sideName(verso, rightToLeft bool) string {
	if verso == rightToLeft {
		return "right"
	}
	return "left"
}

// conjoin joins two leaves by their indexes. One of them may say nothing, but neither may name a third.
func conjoin(m collation.Model, a, b int) error {
	first, second := &m.Leaves[a], &m.Leaves[b]
	switch {
	case a == b:
		return i18n.Err("viscoll.own_conjoint")
	case first.Conjoint != 0 && first.Conjoint != second.ID:
		return twoConjoints(m, first.ID, first.Conjoint, second.ID)
	case second.Conjoint != 0 && second.Conjoint != first.ID:
		return twoConjoints(m, second.ID, second.Conjoint, first.ID)
	}
	first.Conjoint, second.Conjoint = second.ID, first.ID
	return nil
}

func twoConjoints(m collation.Model, leaf, one, other collation.LeafID) error {
	return i18n.Err("viscoll.two_conjoints", i18n.Str("Leaf", m.Name(leaf)), i18n.Str("One", m.Name(one)), i18n.Str("Other", m.Name(other)))
}
