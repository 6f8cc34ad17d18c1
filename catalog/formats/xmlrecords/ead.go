package xmlrecords

import (
	"cmp"
	"regexp"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// findingAid is an EAD document on its way through. Its levels wait to be queued for as long as
// the window allows, since a description may go on after its components.
type findingAid struct {
	open    []*level
	waiting []*level // in pre-order
	since   int64
	id      string
	global  bool
	dropped bool // it has come before, in another format
}

// level is the finding aid itself or one of its components.
type level struct {
	node     *dom.Node
	depth    int
	position string // "2.1"
	members  int
	closed   bool
	given    int // the length of its text when it was queued while open
}

func newFindingAid(root *dom.Node, offset int64) *findingAid {
	top := &level{node: root}
	return &findingAid{open: []*level{top}, waiting: []*level{top}, since: offset}
}

var numberedComponent = regexp.MustCompile(`^[cC](?:0[1-9]|1[0-2])?$`)

func isComponent(n *dom.Node) bool {
	return len(n.Local) <= 3 && numberedComponent.MatchString(n.Local)
}

func (f *finder) openInAid(n *dom.Node) {
	if !isComponent(n) {
		return
	}
	aid := f.aid
	parent := aid.open[len(aid.open)-1]
	parent.members++
	n.Remove()
	if f.parser.Offset()-aid.since > window {
		f.flushAid()
	}
	member := &level{node: n, depth: parent.depth + 1, position: strconv.Itoa(parent.members)}
	if parent.position != "" {
		member.position = parent.position + "." + member.position
	}
	aid.open, aid.waiting = append(aid.open, member), append(aid.waiting, member)
}

func (f *finder) closeInAid(n *dom.Node) {
	aid := f.aid
	l := aid.open[len(aid.open)-1]
	if n != l.node {
		return
	}
	l.closed, aid.open = true, aid.open[:len(aid.open)-1]
	if l.given > 0 && len(n.Text()) >= l.given {
		f.notice(i18n.Err("xml.late_description", i18n.Int("Line", n.Line)))
	}
	if l.depth == 0 {
		f.wrapper = n.Parent
		f.flushAid()
		f.drop(n)
		f.aid = nil
	}
}

// flushAid queues the levels that are closed or have got as far as their members.
func (f *finder) flushAid() {
	aid := f.aid
	for _, l := range aid.waiting {
		if aid.dropped || !l.closed && l.members == 0 {
			break
		}
		// A copy, because the levels below still inherit from the original.
		root := l.node
		if l.members > 0 {
			root = root.Clone()
		}
		if !l.closed {
			l.given = len(root.Text()) + 1
		}
		if l.depth == 0 {
			f.addAid(root, l)
		} else {
			f.addComponent(root, l)
		}
	}
	aid.waiting, aid.since = nil, f.parser.Offset()
}

func (f *finder) addAid(root *dom.Node, l *level) {
	known := f.add(root, record.EAD)
	if known == nil {
		f.aid.dropped = true
		return
	}
	known.Container = l.members > 0
	f.aid.id, f.aid.global = known.ID, known.Global
}

func (f *finder) addComponent(root *dom.Node, l *level) {
	prefix := ""
	if f.aid.id != "" {
		prefix = f.aid.id + "/"
	}
	id := prefix + cmp.Or(root.Attr("id"), root.Child("did", "unitid").Text())
	if id == prefix || f.ids.note(id, "") != unseen {
		if id = prefix + "c" + l.position; f.ids.note(id, "") != unseen {
			id = "" // in the second of two finding aids without identifiers
		}
	}
	f.push(root.Detach(), record.Record{
		Format: record.EAD, Place: record.Place{Line: root.Line}, ID: id, Global: f.aid.global && id != "", Depth: l.depth, Container: l.members > 0,
	})
}
