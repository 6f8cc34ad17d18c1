package xmltree

import (
	"encoding/xml"
	"strings"
)

// ParseMixed is Parse for prose, where it matters what stands between the elements. Each run of
// characters becomes a child without a name.
func ParseMixed(text string) (*Element, error) {
	b := builder{source: repair(text)}
	b.decoder = xml.NewDecoder(strings.NewReader(b.source))
	b.decoder.Strict, b.decoder.Entity = false, entities(b.source)
	for b.root == nil || len(b.open) > 0 {
		before := b.text.Len()
		if err := b.step(); err != nil {
			return b.root, err
		}
		if b.text.Len() > before && len(b.open) > 0 {
			parent := b.open[len(b.open)-1]
			parent.Children = append(parent.Children, &Element{text: b.text.String()[before:]})
		}
	}
	return b.root, nil
}

// Characters is all the text within the element, with its white space.
func (e *Element) Characters() string { return e.text }
