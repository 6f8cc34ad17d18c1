package mapping

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
)

// output collects a record's statements and images, without repeats.
type output struct {
	statements []draft.Statement
	images     []string
	seen       map[claim]bool // nil while there are so few that a scan is faster
}

type claim struct{ property, value, lang, concept, extent string }

func claimOf(s *draft.Statement) claim { return claim{s.Property, s.Value, s.Lang, s.Concept, s.Range} }

func (o *output) reset() { *o = output{statements: o.statements[:0]} }

func (o *output) add(s *draft.Statement) {
	switch {
	case o.repeats(s):
	case s.Property == Image:
		o.images = append(o.images, s.Value)
	default:
		o.statements = append(o.statements, *s)
	}
}

func (o *output) repeats(s *draft.Statement) bool {
	const few = 64
	if o.seen == nil && len(o.statements)+len(o.images) > few {
		o.seen = map[claim]bool{}
		for i := range o.statements {
			o.seen[claimOf(&o.statements[i])] = true
		}
		for _, image := range o.images {
			o.seen[claim{property: Image, value: image}] = true
		}
	}
	if o.seen != nil {
		repeat := o.seen[claimOf(s)]
		o.seen[claimOf(s)] = true
		return repeat
	}
	if s.Property == Image {
		return slices.Contains(o.images, s.Value)
	}
	for i := range o.statements {
		if earlier := &o.statements[i]; earlier.Value == s.Value && claimOf(earlier) == claimOf(s) {
			return true
		}
	}
	return false
}

func (o *output) has(target string) bool {
	if target == Image {
		return len(o.images) > 0
	}
	return slices.ContainsFunc(o.statements, func(s draft.Statement) bool { return s.Property == target })
}
