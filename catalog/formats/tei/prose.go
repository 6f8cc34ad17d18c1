package tei

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// prose describes each quire and each run of leaves outside quires, in the order of the book.
func prose(m collation.Model) (paragraphs []string) {
	leaves := slices.DeleteFunc(slices.Clone(m.Leaves), func(l collation.Leaf) bool { return l.Extra })
	parents := map[collation.QuireID]collation.QuireID{}
	for _, q := range m.Quires {
		parents[q.ID] = q.Parent
	}
	outermost := func(leaf collation.Leaf) collation.QuireID {
		id := leaf.Quire
		for steps := 0; parents[id] != 0 && steps < len(parents); steps++ {
			id = parents[id]
		}
		return id
	}
	if len(leaves) == 0 {
		paragraphs = append(paragraphs, i18n.T("tei.no_leaves"))
	}
	for len(leaves) > 0 {
		quire, end := outermost(leaves[0]), 1
		for end < len(leaves) && outermost(leaves[end]) == quire {
			end++
		}
		paragraphs, leaves = append(paragraphs, describeRun(m, quire, leaves[:end])), leaves[end:]
	}
	for _, note := range m.Notes {
		paragraphs = append(paragraphs, describeNote(m, note))
	}
	return paragraphs
}

// span names leaves by the first and the last that have a number.
func span(leaves []collation.Leaf) string {
	numbered := slices.DeleteFunc(slices.Clone(leaves), func(l collation.Leaf) bool { return l.Label == "" })
	switch len(numbered) {
	case 0:
		return i18n.T("tei.unnumbered")
	case 1:
		return i18n.T("tei.folio", i18n.Str("Label", numbered[0].Label))
	}
	return i18n.T("tei.folios", i18n.Str("First", numbered[0].Label), i18n.Str("Last", numbered[len(numbered)-1].Label))
}

func describeRun(m collation.Model, quire collation.QuireID, leaves []collation.Leaf) string {
	count, folios := i18n.Count(len(leaves)), i18n.Str("Folios", span(leaves))
	sentences := []string{i18n.T("tei.loose", count, folios)}
	if quire != 0 {
		sentences[0] = i18n.T("tei.quire", i18n.Str("Quire", m.QuireName(quire)), count, folios)
	}
	seen := map[collation.QuireID]bool{quire: true}
	for i, leaf := range leaves {
		if !seen[leaf.Quire] {
			seen[leaf.Quire] = true
			sentences = append(sentences, i18n.T("tei.subquire", i18n.Int("Position", i+1), i18n.Count(len(m.LeavesOf(leaf.Quire)))))
		}
		if traits := traitsOf(m, leaf); len(traits) > 0 {
			sentences = append(sentences, i18n.T("tei.leaf", i18n.Int("Position", i+1), i18n.Str("Folios", span(leaves[i:i+1])), i18n.Str("Traits", strings.Join(traits, ", "))))
		}
	}
	return strings.Join(sentences, " ")
}

func traitsOf(m collation.Model, leaf collation.Leaf) (traits []string) {
	doubt := max(leaf.Certainty.Mode, leaf.Certainty.Quire, leaf.Certainty.Conjoint)
	for _, trait := range []struct {
		holds bool
		words i18n.Message
	}{
		{leaf.Stub, i18n.M("tei.stub")},
		{leaf.Quire != 0 && leaf.Conjoint == 0, i18n.M("tei.singleton")},
		{leaf.Mode == collation.Missing, i18n.M("tei.missing")},
		{leaf.Mode == collation.Added, i18n.M("tei.added")},
		{leaf.Mode == collation.Replaced, i18n.M("tei.replaced")},
		{leaf.Reversed, i18n.M("tei.reversed")},
		{doubt > collation.Certain, i18n.M("tei.doubtful")},
	} {
		if trait.holds {
			traits = append(traits, trait.words.String())
		}
	}
	for _, a := range leaf.Attachments {
		how := a.Method.Name().String()
		if to, found := m.Leaf(a.To); found && to.Label != "" {
			how = i18n.T("tei.attached_to", i18n.Str("Method", how), i18n.Str("Label", to.Label))
		}
		traits = append(traits, how)
	}
	return traits
}

func describeNote(m collation.Model, note collation.Note) string {
	text := note.Text
	if note.Topic != "" {
		text = note.Topic + ": " + text
	}
	if len(note.Leaves) == 0 {
		return text
	}
	names := make([]string, len(note.Leaves))
	for i, id := range note.Leaves {
		names[i] = m.Name(id)
	}
	return text + " (" + strings.Join(names, ", ") + ")"
}
