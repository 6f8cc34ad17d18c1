package viscoll

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// readFirstModel reads model 1, where quires hold their leaves: in a row, or in units of one sheet.
func (r *blockReader) readFirstModel() error {
	for _, quire := range append(r.block.All("quires", "quire"), r.block.All("quire")...) {
		if err := r.readQuire(quire); err != nil {
			return err
		}
	}
	r.quires.name()
	return nil
}

// isPhantom reports whether the element only stands opposite a singleton.
func isPhantom(leaf *xmltree.Element) bool {
	return leaf.Attr("n", "folio_number") == "" && (leaf.Attr("mode") == "" || leaf.Attr("mode") == "false")
}

func positionOf(leaf *xmltree.Element) int {
	n, _ := strconv.Atoi(leaf.Attr("position", "n"))
	return n
}

func (r *blockReader) readQuire(quire *xmltree.Element) error {
	id := r.quires.add(quire.Attr("id"), quire.Attr("n"), collation.Quire{})
	all := append(quire.All("leaf"), quire.All("unit", "leaf")...)
	if !slices.ContainsFunc(all, func(e *xmltree.Element) bool { return positionOf(e) == 0 && !isPhantom(e) }) {
		slices.SortStableFunc(all, func(a, b *xmltree.Element) int { return cmp.Compare(positionOf(a), positionOf(b)) })
	}
	indexes := map[*xmltree.Element]int{}
	for _, e := range all {
		if isPhantom(e) {
			continue
		}
		mode, err := modeOf(e.Attr("mode"))
		if err != nil {
			return r.at(e, err)
		}
		indexes[e] = len(r.model.Leaves)
		r.model.Leaves = append(r.model.Leaves, collation.Leaf{
			ID: collation.LeafID(indexes[e] + 1), Label: plaintext.Line(e.Attr("folio_number")), Quire: id, Mode: mode, Stub: isYes(e.Attr("stub")),
		})
	}
	sheets, err := r.sheetsOf(quire, all)
	for _, sheet := range sheets {
		if len(sheet) == 2 && !isPhantom(sheet[0]) && !isPhantom(sheet[1]) {
			if err := conjoin(r.model, indexes[sheet[0]], indexes[sheet[1]]); err != nil {
				return r.at(sheet[0], err)
			}
		}
	}
	return err
}

// sheetsOf pairs leaves by their units, or by the positions that they name, or else from the outside in.
func (r *blockReader) sheetsOf(quire *xmltree.Element, leaves []*xmltree.Element) (sheets [][]*xmltree.Element, err error) {
	if units := quire.All("unit"); len(units) > 0 {
		for _, unit := range units {
			sheets = append(sheets, unit.All("leaf"))
		}
		return sheets, nil
	}
	paired := slices.DeleteFunc(slices.Clone(leaves), func(e *xmltree.Element) bool { return isPhantom(e) || isYes(e.Attr("single")) })
	if !slices.ContainsFunc(paired, func(e *xmltree.Element) bool { return e.Attr("conjoin") != "" }) {
		for i := range len(paired) / 2 {
			sheets = append(sheets, []*xmltree.Element{paired[i], paired[len(paired)-1-i]})
		}
		return sheets, nil
	}
	// A conjoin is the n of the other leaf.
	named := map[string]*xmltree.Element{}
	for _, attribute := range []string{"position", "n"} {
		for _, e := range leaves {
			named[e.Attr(attribute)] = e
		}
	}
	for _, e := range paired {
		switch name := e.Attr("conjoin"); {
		case name == "":
		case named[name] == nil:
			return nil, r.at(e, i18n.Err("viscoll.no_such_leaf", i18n.Str("ID", name)))
		default:
			sheets = append(sheets, []*xmltree.Element{e, named[name]})
		}
	}
	return sheets, nil
}
