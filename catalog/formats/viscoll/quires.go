package viscoll

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// maxNesting is far above that of any book.
const maxNesting = 32

// quireList holds the quires that a file declares, and those that its leaves imply.
type quireList struct {
	all       []collation.Quire // an id is the index plus one
	numbers   []string
	byID, byN map[string]collation.QuireID
	declared  int
}

func (l *quireList) add(id, n string, q collation.Quire) collation.QuireID {
	if l.byID == nil {
		l.byID, l.byN = map[string]collation.QuireID{}, map[string]collation.QuireID{}
	}
	q.ID = collation.QuireID(len(l.all) + 1)
	l.all, l.numbers = append(l.all, q), append(l.numbers, n)
	if id != "" {
		l.byID[id] = q.ID
	}
	if n != "" && l.byN[n] == 0 {
		l.byN[n] = q.ID
	}
	return q.ID
}

func (l *quireList) declare(block *xmltree.Element) error {
	var parents []string
	var walk func(within *xmltree.Element, parent collation.QuireID)
	walk = func(within *xmltree.Element, parent collation.QuireID) {
		for _, e := range within.All("quire") {
			if !strings.HasPrefix(e.Attr("id"), loose+"-") {
				parents = append(parents, strings.TrimPrefix(e.Attr("parent"), "#"))
				q := collation.Quire{Parent: parent, Signature: plaintext.Line(e.Attr("signature")), Certainty: certaintyOf(e)}
				walk(e, l.add(e.Attr("id"), valueOf(e, "n"), q))
			}
		}
	}
	walk(cmp.Or(block.Child("quires"), block), 0)
	l.declared = len(l.all)
	for i, parent := range parents {
		l.all[i].Parent = cmp.Or(l.all[i].Parent, l.byID[parent], l.byN[outerNumber(l.numbers[i])])
	}
	for i, q := range l.all {
		if len(l.lineage(q.ID)) > maxNesting {
			return i18n.Err("viscoll.own_parent", i18n.Str("Quire", l.numbers[i]))
		}
	}
	return nil
}

// outerNumber gives "3" for the subquire "3.1", and "" for "3".
func outerNumber(n string) string { return n[:max(strings.LastIndex(n, "."), 0)] }

// lineage lists a quire and those round it, the innermost first.
func (l *quireList) lineage(id collation.QuireID) (all []collation.QuireID) {
	for ; id != 0 && len(all) <= maxNesting; id = l.all[id-1].Parent {
		all = append(all, id)
	}
	return all
}

// of gives the innermost quire of a leaf. Of several that exclude each other, the first counts.
func (l *quireList) of(leaf *xmltree.Element, previous collation.QuireID) (id collation.QuireID, certainty collation.Certainty, err error) {
	for _, q := range append(leaf.All("q"), leaf.All("quire")...) {
		if q.Attr("type") == loose {
			return 0, certaintyOf(q), nil
		}
		named, err := l.named(q, previous)
		if err != nil {
			return 0, 0, err
		}
		if named != 0 && (id == 0 || slices.Contains(l.lineage(named), id)) {
			id, certainty = named, certaintyOf(q)
			l.all[id-1].Signature = cmp.Or(l.all[id-1].Signature, plaintext.Line(q.Attr("signature")))
		}
	}
	return id, certainty, nil
}

// named weighs a q's target against its number, since real models get either wrong.
func (l *quireList) named(q *xmltree.Element, previous collation.QuireID) (collation.QuireID, error) {
	target, n := targetOf(q), q.Attr("n")
	pointed, numbered := l.byID[target], l.byN[n]
	switch {
	case pointed != 0 && (n == "" || l.numbers[pointed-1] == n):
		return pointed, nil
	case outerNumber(n) != "" && strings.Count(n, ".") < maxNesting:
		return l.implied(n), nil
	case pointed != 0 && l.all[pointed-1].Parent == 0 && q.Attr("position") != "1" && slices.Contains(l.lineage(previous), numbered):
		return numbered, nil
	case pointed != 0:
		return pointed, nil
	}
	// VCEditor leaves subquires out of the list, but their ids continue their parents'.
	if parent := l.byID[target[:max(strings.LastIndex(target, "-"), 0)]]; parent != 0 && len(l.lineage(parent)) < maxNesting {
		return l.add(target, "", collation.Quire{Parent: parent}), nil
	}
	switch {
	case numbered != 0 || target == "" && n == "":
		return numbered, nil
	case l.declared == 0:
		return l.add(target, n, collation.Quire{}), nil
	}
	return 0, i18n.Err("viscoll.no_such_quire", i18n.Str("Quire", cmp.Or(target, n)))
}

func (l *quireList) implied(n string) collation.QuireID {
	if n == "" || l.byN[n] != 0 {
		return l.byN[n]
	}
	return l.add("", n, collation.Quire{Parent: l.implied(outerNumber(n))})
}

// name labels the quires whose numbers do not simply count them.
func (l *quireList) name() {
	outer := 0
	for i, q := range l.all {
		if q.Parent != 0 {
			continue
		}
		if outer++; l.numbers[i] != strconv.Itoa(outer) && l.numbers[i] != strconv.Itoa(i+1) {
			l.all[i].Label = plaintext.Line(l.numbers[i])
		}
	}
}
