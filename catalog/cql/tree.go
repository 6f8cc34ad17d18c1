package cql

import "slices"

const serverChoice = "cql.serverChoice"

// Query is a parsed query. Root is nil only for an empty search box.
type Query struct {
	Root  Node
	Sort  []SortKey
	Plain bool // ParseInput read the text as plain words
}

// SortKey is one index after sortBy.
type SortKey struct {
	Index     string
	Modifiers []Modifier
}

// Node is a Clause, a Boolean, an ImageClause or a ResultSet. The At of each is its offset in
// the query, in characters from 0.
type Node interface{ node() }

// Clause compares an index with a term.
type Clause struct {
	Index     string
	Relation  string // in the case that it was written in
	Modifiers []Modifier
	// Term keeps its backslashes, but for those before a quote. So * ? ^ are masks, and
	// \* \? \^ \\ are the characters themselves.
	Term     string
	Prefixes []Prefix
	At       int
	Bare     bool // only a term was given; Index is "cql.serverChoice" and Relation is "="
}

// Boolean joins two nodes. At is the place of its operator.
type Boolean struct {
	Operator    string // "and", "or", "not" or "prox"
	Modifiers   []Modifier
	Left, Right Node
	Prefixes    []Prefix
	At          int
}

// ImageClause asks for pictures that resemble or contain the one at Image.
type ImageClause struct {
	Index    string
	Operator string // "SimilarTo" or "PartOf"
	Analyser string
	Image    string
	Prefixes []Prefix
	At       int
}

// ResultSet stands for the hits of an earlier search.
type ResultSet struct {
	ID string
	At int
}

// Modifier refines a relation, a boolean or a sort key. Name is in lower case; Comparison and
// Value may both be empty.
type Modifier struct{ Name, Comparison, Value string }

// Prefix binds a name to a context set for a node and all below it; the last binding of a name
// wins. An empty Name sets the default context set.
type Prefix struct{ Name, URI string }

func (Clause) node()      {}
func (Boolean) node()     {}
func (ImageClause) node() {}
func (ResultSet) node()   {}

func bare(term string, at int) Clause {
	return Clause{Index: serverChoice, Relation: "=", Term: term, At: at, Bare: true}
}

func prefixesOf(node Node) []Prefix {
	switch n := node.(type) {
	case Clause:
		return n.Prefixes
	case Boolean:
		return n.Prefixes
	case ImageClause:
		return n.Prefixes
	}
	return nil
}

// within puts node in the scope of outer. A result set has no index for a prefix to bear on.
func within(outer []Prefix, node Node) Node {
	all := slices.Concat(outer, prefixesOf(node))
	switch n := node.(type) {
	case Clause:
		n.Prefixes = all
		return n
	case Boolean:
		n.Prefixes = all
		return n
	case ImageClause:
		n.Prefixes = all
		return n
	}
	return node
}
