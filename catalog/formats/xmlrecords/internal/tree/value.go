package tree

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// kind is one of XPath's four types. Each expression's is known when it is compiled.
type kind int

const (
	nodeSet kind = iota
	textKind
	numberKind
	booleanKind
)

type value struct {
	kind   kind
	nodes  []position // in document order
	text   string
	number float64 // also 1 for true
}

// focus is the node that an expression is evaluated at, and its place among its fellows.
type focus struct {
	position
	index, size int
}

type expr struct {
	kind     kind
	evaluate func(focus) value
	literal  bool
}

func ofText(text string) value      { return value{kind: textKind, text: text} }
func ofNumber(number float64) value { return value{kind: numberKind, number: number} }

func ofBoolean(holds bool) value {
	if holds {
		return value{kind: booleanKind, number: 1}
	}
	return value{kind: booleanKind}
}

func (v value) holds() bool {
	return len(v.nodes) > 0 || v.text != "" || v.number != 0 && !math.IsNaN(v.number)
}

func (v value) String() string {
	switch {
	case len(v.nodes) > 0:
		return v.nodes[0].text()
	case v.kind == booleanKind:
		return strconv.FormatBool(v.holds())
	case v.kind != numberKind:
		return v.text
	case v.number == 0:
		return "0"
	}
	return strings.NewReplacer("+Inf", "Infinity", "Inf", "Infinity").Replace(strconv.FormatFloat(v.number, 'f', -1, 64))
}

var decimal = regexp.MustCompile(`^-?(?:\d+\.?\d*|\.\d+)$`)

func (v value) float() float64 {
	if v.kind == numberKind || v.kind == booleanKind {
		return v.number
	}
	text := strings.TrimSpace(v.String())
	if number, err := strconv.ParseFloat(text, 64); err == nil && decimal.MatchString(text) {
		return number
	}
	return math.NaN()
}

// compare holds for a node-set if it holds for any of its nodes.
func compare(operator string, a, b value) bool {
	switch {
	case a.kind == nodeSet && b.kind == booleanKind, a.kind == booleanKind && b.kind == nodeSet:
		a, b = ofBoolean(a.holds()), ofBoolean(b.holds())
	case a.kind == nodeSet:
		return slices.ContainsFunc(a.nodes, func(p position) bool { return compare(operator, ofText(p.text()), b) })
	case b.kind == nodeSet:
		return slices.ContainsFunc(b.nodes, func(p position) bool { return compare(operator, a, ofText(p.text())) })
	}
	switch operator {
	case "<":
		return a.float() < b.float()
	case "<=":
		return a.float() <= b.float()
	case ">":
		return a.float() > b.float()
	case ">=":
		return a.float() >= b.float()
	}
	return equal(a, b) == (operator == "=")
}

func equal(a, b value) bool {
	switch max(a.kind, b.kind) {
	case booleanKind:
		return a.holds() == b.holds()
	case numberKind:
		return a.float() == b.float()
	default:
		return a.text == b.text
	}
}

var arithmetic = map[string]func(a, b float64) float64{
	"+":   func(a, b float64) float64 { return a + b },
	"-":   func(a, b float64) float64 { return a - b },
	"*":   func(a, b float64) float64 { return a * b },
	"div": func(a, b float64) float64 { return a / b },
	"mod": math.Mod,
}

func binary(operator string, left, right expr) expr {
	a, b := left.evaluate, right.evaluate
	switch calculate := arithmetic[operator]; {
	case calculate != nil:
		return expr{kind: numberKind, evaluate: func(f focus) value { return ofNumber(calculate(a(f).float(), b(f).float())) }}
	case operator == "or":
		return expr{kind: booleanKind, evaluate: func(f focus) value { return ofBoolean(a(f).holds() || b(f).holds()) }}
	case operator == "and":
		return expr{kind: booleanKind, evaluate: func(f focus) value { return ofBoolean(a(f).holds() && b(f).holds()) }}
	case operator == "|":
		return expr{evaluate: func(f focus) value { return value{nodes: inDocumentOrder(slices.Concat(a(f).nodes, b(f).nodes))} }}
	}
	return expr{kind: booleanKind, evaluate: func(f focus) value { return ofBoolean(compare(operator, a(f), b(f))) }}
}
