// Package viscoll reads and writes collation models: VisColl XML in its several generations, and
// the JSON of its editor, VCEditor.
package viscoll

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Textblock is one book with its structure.
type Textblock struct {
	URL, Title, Shelfmark, Date, Place string
	Model                              collation.Model
}

// Document is what one file holds.
type Document struct {
	Textblocks []Textblock // at least one
	Warnings   []error
}

var editorKeys = regexp.MustCompile(`"(memberOrders|conjoined_leaf_order)"\s*:|"Leafs"\s*:\s*\{`)

// Is reports whether a file that begins so is a collation model.
func Is(head []byte) bool {
	text := strings.TrimSpace(plaintext.Decode(head).Text)
	if strings.HasPrefix(text, "{") {
		return editorKeys.MatchString(text)
	}
	root, _ := xmltree.Parse(text) // the head of a sound file is cut short too
	return isModel(root)
}

func isModel(root *xmltree.Element) bool {
	return root.Is("viscoll") || (root.Is("manuscript") || root.Is("textblock")) &&
		(strings.Contains(root.Space, "/schema/collation") || root.Find("quire").Find("leaf") != nil || root.Find("leaf").Child("q") != nil)
}

// Parse reads a model in any encoding. Sides have no pages, unless Write has noted them.
func Parse(data []byte) (Document, error) {
	decoded := plaintext.Decode(data)
	parse := parseXML
	if strings.HasPrefix(strings.TrimSpace(decoded.Text), "{") {
		parse = parseEditor
	}
	d, err := parse(decoded.Text)
	if err != nil {
		return Document{}, err
	}
	if decoded.Doubt != nil {
		d.Warnings = append(d.Warnings, decoded.Doubt)
	}
	return d, nil
}

func parseXML(text string) (Document, error) {
	root, err := xmltree.Parse(text)
	if err != nil {
		return Document{}, err
	}
	if !isModel(root) {
		return Document{}, i18n.Err("viscoll.not_a_model")
	}
	blocks := slices.Concat(root.All("textblock"), root.All("manuscript"))
	if len(blocks) == 0 {
		blocks = []*xmltree.Element{root}
	}
	var d Document
	for _, block := range blocks {
		r := blockReader{text: text, block: block, root: root, alone: len(blocks) == 1}
		t, err := r.read()
		if err != nil {
			return d, err
		}
		d.Textblocks, d.Warnings = append(d.Textblocks, t), append(d.Warnings, r.warnings...)
	}
	return d, nil
}

func parseEditor(text string) (Document, error) {
	root, err := jsontree.Parse(text)
	if err != nil {
		return Document{}, err
	}
	if wrapped := root.Get("Export"); wrapped.IsObject() {
		root = wrapped
	}
	if !root.Get("Leafs").Exists() {
		return Document{}, i18n.Err("viscoll.not_a_model")
	}
	t, err := readProject(root)
	return Document{Textblocks: []Textblock{t}}, err
}

// finish gives a model the one form that every way of writing it down leads to, and checks it.
func finish(m collation.Model) (collation.Model, error) {
	if len(m.Leaves) == 0 {
		return m, i18n.Err("viscoll.no_leaves")
	}
	m.Quires = renumberQuires(m)
	for i := range m.Leaves {
		leaf := &m.Leaves[i]
		recto, verso := sideLabels(*leaf)
		leaf.Recto.Label, leaf.Verso.Label = cmp.Or(leaf.Recto.Label, recto), cmp.Or(leaf.Verso.Label, verso)
	}
	for i, note := range m.Notes {
		m.Notes[i].Leaves = slices.Compact(slices.Sorted(slices.Values(note.Leaves)))
	}
	slices.SortStableFunc(m.Notes, func(a, b collation.Note) int { return cmp.Compare(a.Topic, b.Topic) })
	return m, m.Check()
}

// renumberQuires counts the quires as their leaves come, which drops the empty ones.
// Until then, a quire's id is its index plus one.
func renumberQuires(m collation.Model) []collation.Quire {
	var quires []collation.Quire
	fresh := map[collation.QuireID]collation.QuireID{0: 0}
	var number func(old collation.QuireID) collation.QuireID
	number = func(old collation.QuireID) collation.QuireID {
		if _, known := fresh[old]; !known {
			q := m.Quires[old-1]
			q.Parent = number(q.Parent)
			q.ID = collation.QuireID(len(quires) + 1)
			quires, fresh[old] = append(quires, q), q.ID
		}
		return fresh[old]
	}
	for i, leaf := range m.Leaves {
		m.Leaves[i].Quire = number(leaf.Quire)
	}
	return quires
}

// sideLabels are those that go without saying.
func sideLabels(leaf collation.Leaf) (recto, verso string) {
	m, err := collation.Model{Leaves: []collation.Leaf{{ID: 1}}}.SetLabel(1, leaf.Label)
	if err != nil || leaf.Stub {
		return "", ""
	}
	return m.Leaves[0].Recto.Label, m.Leaves[0].Verso.Label
}
