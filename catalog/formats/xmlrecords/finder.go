package xmlrecords

import (
	"errors"
	"io"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	maxRecord = 128 << 20 // bytes of XML that may have to be held at once
	// window is how much of a finding aid or an RDF graph is kept, since what comes later in
	// them may belong to an earlier record.
	window    = 8 << 20
	maxQueued = 1000 // faults before the first record
)

// finder follows a stream of elements, queues the records and drops everything else.
type finder struct {
	parser  *dom.Parser
	dialect record.Dialect
	layout  layout

	held     *dom.Node // an element that is wanted whole
	skipped  *dom.Node // one that has no records in it
	wrapper  *dom.Node // the innermost open element around a record
	released int64     // the offset at which memory was last let go

	reply reply
	entry *entry
	aid   *findingAid
	graph *graph
	grid  grid
	ids   memory

	queue   []result
	number  int
	first   record.Format
	done    bool
	failure error
}

func newFinder(r io.Reader, d record.Dialect, l layout) *finder {
	f := &finder{parser: dom.NewParser(r), dialect: d, layout: l, ids: memory{}, grid: grid{dialect: d}}
	f.parser.Single = func(n *dom.Node) bool {
		if n == f.held && l.path.given() {
			return !l.nested && n.First() != nil
		}
		return n.Is("datafield", "subfield", "controlfield") || isTerm(n) || f.entry != nil && n == f.entry.node ||
			n.Is("record", "mods", "lido", "dc", "TEI") && recognise(n) != ""
	}
	return f
}

func (f *finder) step() {
	event, err := f.parser.Next()
	switch {
	case errors.Is(err, io.EOF):
		f.done, f.failure = true, f.conclude()
	case err != nil:
		f.breakOff()
		f.done, f.failure = true, err
	case f.parser.Offset()-f.released > maxRecord:
		f.done, f.failure = true, i18n.Err("xml.too_large", i18n.Int("Line", event.Node.Line))
	case event.Kind == dom.Open:
		f.open(event.Node)
	case event.Kind == dom.Close:
		f.close(event.Node)
	default:
		line := f.unfinished(event.Node)
		f.breakOff()
		f.fault(line, i18n.Err("xml.cut_short", i18n.Int("Line", f.parser.Line())))
	}
}

// unfinished is the line at which the record starts that a cut has cost.
func (f *finder) unfinished(innermost *dom.Node) int {
	switch {
	case f.held != nil:
		return f.held.Line
	case f.entry != nil:
		return f.entry.node.Line
	}
	for n := innermost; n != nil && n != f.wrapper; n = n.Parent {
		if isComponent(n) || recognise(n) != "" {
			return n.Line
		}
	}
	return f.parser.Line()
}

// breakOff saves what is whole of a document that will not end.
func (f *finder) breakOff() {
	if f.aid != nil {
		f.flushAid()
	}
	if f.graph != nil {
		f.flushGraph(1)
	}
	f.held, f.skipped, f.wrapper, f.entry, f.aid, f.graph = nil, nil, nil, nil, nil, nil
}

func (f *finder) open(n *dom.Node) {
	switch {
	case f.held != nil, f.skipped != nil, f.graph != nil:
	case f.aid != nil:
		f.openInAid(n)
	case f.layout.path.given():
		if f.layout.path.matches(n) {
			f.held = n
		}
	case n.Is("mods", "lido", "TEI", "TEI.2", "msDesc", "msDescription", "mets"):
		f.held = n
	case n.Is("ead"):
		f.aid = newFindingAid(n, f.parser.Offset())
	case n.Is("RDF"):
		f.graph = &graph{root: n, since: f.parser.Offset()}
	default:
		f.openInReply(n)
	}
}

func (f *finder) close(n *dom.Node) {
	switch {
	case f.skipped != nil:
		if n == f.skipped {
			f.skipped = nil
		}
		f.drop(n)
	case f.held != nil && n != f.held:
	case f.aid != nil:
		f.closeInAid(n)
	case f.graph != nil:
		f.closeInGraph(n)
	case f.layout.path.given():
		f.closeOnPath(n)
	default:
		f.held = nil
		f.closeByContent(n)
	}
}

func (f *finder) closeByContent(n *dom.Node) {
	if n != f.wrapper && f.take(n) {
		return
	}
	f.closeInReply(n)
	if n == f.wrapper || n.Parent == f.wrapper {
		f.pass(n)
	}
}

// take queues the records that an element is, and reports whether there were any.
func (f *finder) take(n *dom.Node) bool {
	root := n
	if isMETS(n) {
		if root = descriptionOf(n); root == nil {
			return false
		}
	}
	format := recognise(root)
	if format == "" || isTerm(root.First()) && root == n && isDetail(n) {
		return false
	}
	f.wrapper = n.Parent
	f.drop(n)
	if format == record.TEI {
		for _, manuscript := range manuscripts(root.Detach()) {
			f.add(manuscript, format)
		}
	} else {
		f.add(root, format)
	}
	return true
}

// pass lets go of an element that lies around or between records.
func (f *finder) pass(n *dom.Node) {
	for _, repair := range n.Repairs {
		f.notice(repair)
	}
	f.wrapper = n.Parent
	f.drop(n)
}

func (f *finder) drop(n *dom.Node) {
	n.Remove()
	f.released = f.parser.Offset()
}

// replay goes through elements that did not come from the stream.
func (f *finder) replay(n *dom.Node) {
	f.open(n)
	for _, child := range slices.Collect(n.Elements()) {
		f.replay(child)
	}
	f.close(n)
}
