package viscoll

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// blockReader reads one textblock of an XML file.
type blockReader struct {
	text        string
	root, block *xmltree.Element
	alone       bool // the file has no other textblock

	model    collation.Model
	leafByID map[string]int // indexes
	quires   quireList
	warnings []error
}

func (r *blockReader) read() (t Textblock, err error) {
	b := r.block
	t = Textblock{
		URL: cmp.Or(b.Child("url").Text(), b.Attr("url")), Title: b.Child("title").Text(), Shelfmark: b.Child("shelfmark").Text(),
		Date: b.Child("date").Text(), Place: b.Child("origPlace").Text(),
	}
	r.model.RightToLeft = strings.EqualFold(valueOf(b.Child("direction"), "val"), "r-l")
	r.leafByID = map[string]int{}
	if leaves := append(b.All("leaves", "leaf"), b.All("leaf")...); len(leaves) > 0 {
		err = r.readLeaves(leaves)
	} else {
		err = r.readFirstModel()
	}
	if err != nil {
		return t, err
	}
	r.model.Quires = r.quires.all
	r.readNotes()
	r.readMapping()
	t.Model, err = finish(r.model)
	return t, err
}

func (r *blockReader) readLeaves(all []*xmltree.Element) error {
	if err := r.quires.declare(r.block); err != nil {
		return err
	}
	var leaves []*xmltree.Element
	phantoms := map[string]bool{}
	for _, e := range all {
		// Earlier models gave a singleton a conjoint that is not there.
		if strings.EqualFold(valueOf(e.Child("mode"), "val"), "false") && folioOf(e) == nil {
			phantoms[e.Attr("id")] = true
			continue
		}
		if err := r.addLeaf(e); err != nil {
			return r.at(e, err)
		}
		leaves = append(leaves, e)
	}
	for i, e := range leaves {
		if err := cmp.Or(r.readConjoint(i, e, phantoms), r.readAttachments(i, e)); err != nil {
			return r.at(e, err)
		}
	}
	r.quires.name()
	return nil
}

func folioOf(leaf *xmltree.Element) *xmltree.Element {
	return cmp.Or(leaf.Child("folioNumber"), leaf.Child("folio_number"))
}

func (r *blockReader) addLeaf(e *xmltree.Element) (err error) {
	leaves := r.model.Leaves
	leaf := collation.Leaf{
		ID: collation.LeafID(len(leaves) + 1), Label: plaintext.Line(valueOf(folioOf(e), "val")),
		Stub:      isYes(cmp.Or(e.Attr("stub"), valueOf(e.Child("stub"), "val"))),
		Certainty: collation.Certainties{Label: doubtOf(folioOf(e)), Mode: certaintyOf(e.Child("mode"))},
	}
	if leaf.Mode, err = modeOf(valueOf(e.Child("mode"), "val")); err != nil {
		return err
	}
	var previous collation.QuireID
	if len(leaves) > 0 {
		previous = leaves[len(leaves)-1].Quire
	}
	if leaf.Quire, leaf.Certainty.Quire, err = r.quires.of(e, previous); err != nil {
		return err
	}
	if id := e.Attr("id"); id != "" {
		if _, taken := r.leafByID[id]; taken {
			return i18n.Err("viscoll.same_id", i18n.Str("ID", id))
		}
		r.leafByID[id] = len(leaves)
	}
	r.model.Leaves = append(r.model.Leaves, leaf)
	return nil
}

func (r *blockReader) readConjoint(i int, e *xmltree.Element, phantoms map[string]bool) error {
	link, single := e.Find("conjoin"), e.Find("single")
	target := targetOf(link)
	other, found := r.leafByID[target]
	switch {
	case found:
		r.model.Leaves[i].Certainty.Conjoint = doubtOf(link)
		return conjoin(r.model, i, other)
	// Converters point a singleton at an id without its last number.
	case target == "" || phantoms[target] || strings.HasSuffix(target, "-") || isYes(valueOf(single, "val")):
		r.model.Leaves[i].Certainty.Conjoint = certaintyOf(single)
		return nil
	}
	return i18n.Err("viscoll.no_such_leaf", i18n.Str("ID", target))
}

func (r *blockReader) readAttachments(i int, e *xmltree.Element) error {
	leaf := &r.model.Leaves[i]
	for _, method := range e.All("attachment-method") {
		a := collation.Attachment{Method: methodOf(cmp.Or(method.Attr("type"), valueOf(method, "val"))), Certainty: doubtOf(method)}
		targets := targetsOf(method)
		if len(targets) == 0 {
			leaf.Attachments = append(leaf.Attachments, a)
		}
		for _, target := range targets {
			other, found := r.leafByID[target]
			if !found {
				return i18n.Err("viscoll.no_such_leaf", i18n.Str("ID", target))
			}
			if a.To = r.model.Leaves[other].ID; other == i {
				a.To = 0
			}
			leaf.Attachments = append(leaf.Attachments, a)
		}
	}
	return nil
}

// at says in which leaf a fault lies.
func (r *blockReader) at(leaf *xmltree.Element, fault error) error {
	name := i18n.Str("Leaf", cmp.Or(leaf.Attr("id"), valueOf(folioOf(leaf), "val"), leaf.Attr("folio_number", "n", "position"), "?"))
	offset := -1
	for e := range r.root.Walk() { // an earlier leaf may be spelt alike
		if e.Source() == leaf.Source() {
			next := strings.Index(r.text[offset+1:], e.Source())
			if next < 0 {
				return i18n.Wrap(fault, "viscoll.at_leaf", name)
			}
			offset += next + 1
		}
		if e == leaf {
			break
		}
	}
	line, _ := plaintext.Position(r.text, offset)
	return i18n.Wrap(fault, "viscoll.at_line", name, i18n.Str("Line", strconv.Itoa(line)))
}
