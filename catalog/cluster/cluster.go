// Package cluster finds values that are probably one value written in several ways.
package cluster

import (
	"cmp"
	"context"
	"slices"
	"strings"
)

// Value is a text and how often it occurs.
type Value struct {
	Text  string
	Count int
}

// Cluster holds two or more values. The first is the commonest, and is the proposed merged form.
type Cluster struct{ Values []Value }

// Method is how alike values must be. Values that differ in digits or Roman numerals never are.
type Method int

const (
	// Fingerprint disregards case, accents, punctuation and word order.
	Fingerprint Method = iota
	// Spelling also disregards spaces and up to two slips of the pen.
	Spelling
)

// Find gives the clusters among values, those with the most values first.
func Find(ctx context.Context, values []Value, method Method) ([]Cluster, error) {
	groups, err := byFingerprint(ctx, values)
	if err == nil && method == Spelling {
		groups, err = bySpelling(ctx, groups)
	}
	if err != nil {
		return nil, err
	}
	groups = slices.DeleteFunc(groups, func(g *group) bool { return len(g.values) < 2 })
	for _, g := range groups {
		slices.SortFunc(g.values, commonestFirst)
	}
	slices.SortFunc(groups, func(a, b *group) int {
		return cmp.Or(cmp.Compare(len(b.values), len(a.values)), cmp.Compare(b.count, a.count), commonestFirst(a.values[0], b.values[0]))
	})
	clusters := make([]Cluster, len(groups))
	for i, g := range groups {
		clusters[i] = Cluster{g.values}
	}
	return clusters, nil
}

func commonestFirst(a, b Value) int {
	return cmp.Or(cmp.Compare(b.Count, a.Count), cmp.Compare(strayBlanks(a.Text), strayBlanks(b.Text)), strings.Compare(a.Text, b.Text))
}

// strayBlanks keeps " Turner" from being proposed over an equally common "Turner".
func strayBlanks(text string) int {
	return len(text) - len(strings.TrimSpace(text)) + strings.Count(text, "  ")
}
