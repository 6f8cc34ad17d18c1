package xmlrecords

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/tree"
)

// shape sums up all the elements at one path.
type shape struct {
	path     string
	count    int
	values   int // in and below them
	attrs    int // the most that one has
	labelled bool
	children []*shape
	byName   map[string]*shape
}

func (s *shape) add(n *dom.Node) int {
	child := s.byName[n.Local]
	if child == nil {
		child = &shape{path: s.path + "/" + n.Local}
		if s.byName == nil {
			s.byName = map[string]*shape{}
		}
		s.byName[n.Local], s.children = child, append(s.children, child)
	}
	child.count++
	child.attrs, child.labelled = max(child.attrs, len(n.Attrs)), tree.Label(n) != "" && (n.First() == nil || n.First().Is("data", "value", "str"))
	values := len(n.Attrs)
	if n.HasText() && n.Parent != nil {
		values++
	} else {
		for e := range n.Elements() {
			values += child.add(e)
		}
	}
	child.values += values
	return values
}

func (s *shape) heaviest() *shape {
	if len(s.children) == 0 {
		return nil
	}
	return slices.MaxFunc(s.children, func(a, b *shape) int { return a.values - b.values })
}

// isRich tells what could be a record from a field.
func (s *shape) isRich() bool { return !s.labelled && (len(s.children) > 0 || s.attrs > 1) }

// repeating is the outermost rich element that repeats and is more than a group of others, or nil.
func (s *shape) repeating() *shape {
	best := s.heaviest()
	if best == nil || !best.isRich() || 2*best.values < s.values {
		return nil
	}
	others := len(s.children) - 1
	if s.count > 1 { // a record, unless it has next to nothing of its own
		if others > 1 || 5*best.values < 4*s.values {
			return nil
		}
		inner := best.repeating()
		if inner == nil && best.count > s.count && (len(best.children) > 1 || others == 0 && len(best.children) > 0) {
			return best
		}
		return inner
	}
	if inner := best.repeating(); inner != nil {
		return inner
	}
	if best.count > 1 && (others <= 2 || best.count >= 5 || 5*best.values >= 4*s.values) {
		return best
	}
	return nil
}

// guess gives the path to the records of a file in no standard format.
func guess(roots []*dom.Node) string {
	all := &shape{count: 1}
	for _, root := range roots {
		switch {
		case root.Is("FMPXMLRESULT"):
			return "/" + root.Local + "/RESULTSET/ROW"
		case root.Is("fmresultset"):
			return "/" + root.Local + "/resultset/record"
		case root.Is("Workbook") && inSpace(root, "spreadsheet"):
			return "/" + root.Local + "/Worksheet/Table/Row"
		}
		all.values += all.add(root)
	}
	if found := all.repeating(); found != nil {
		return found.path
	}
	// One record, or a list of bare values.
	s := all.heaviest()
	for len(s.children) == 1 && s.count == 1 && !s.children[0].labelled && (s.children[0].isRich() || s.children[0].count > 1) {
		s = s.children[0]
	}
	return s.path
}
