package xmlrecords

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// entry is the envelope of one record in a reply.
type entry struct {
	node    *dom.Node
	id      string // from an OAI header
	settled bool   // it has given a record, a deletion or a fault
	format  record.Format
}

func isOAIHeader(n *dom.Node) bool {
	return n.Is("header") && n.Parent.Is("record") && hasAny(n, "identifier") && (hasAny(n, "datestamp") || inSpace(n, "openarchives"))
}

func (f *finder) enterOAI(header *dom.Node) {
	f.entry = &entry{node: header.Parent, id: header.Child("identifier").Text()}
	// Some servers put the same word, such as "null", into every header.
	if len(f.entry.id) < 10 && !strings.ContainsAny(f.entry.id, ":/0123456789") {
		f.entry.id = ""
	}
	if strings.EqualFold(header.Attr("status")+header.Parent.Attr("status"), "deleted") {
		f.entry.settled, f.skipped = true, header.Parent
		if id := header.Child("identifier").Text(); id != "" {
			f.push(nil, record.Record{Format: f.format(), Place: record.Place{Line: header.Parent.Line}, ID: id, Global: true, Deleted: true})
		}
		f.wrapper, f.entry = header.Parent.Parent, nil
	}
}

// format is the best that can be said of a record without content.
func (f *finder) format() record.Format {
	if f.first != "" {
		return f.first
	}
	return record.DublinCore
}

// admit decides whether a record in the current entry is a new one, and notes its identifier.
func (f *finder) admit(root *dom.Node, known *record.Record) bool {
	e := f.entry
	if e.settled {
		return known.Format == e.format && !isHoldings(root)
	}
	e.settled, e.format = true, known.Format
	known.Place.Line = e.node.Line
	if e.id == "" {
		return true
	}
	if f.ids.note("header "+e.id, f.reply.prefix) == seenOtherwise {
		e.format = ""
		f.reply.repeated++
		return false
	}
	known.ID, known.Global = e.id, true
	return true
}

func (f *finder) closeInEntry(n *dom.Node) {
	e := f.entry
	switch {
	case n == e.node:
		if !e.settled {
			f.fault(n.Line, i18n.Err("xml.no_payload"))
		}
		f.entry, f.wrapper = nil, n
	case e.settled || n.Parent != e.node:
	case n.Is("error"): // OpenSearch
		e.settled = true
		f.notice(i18n.Err("xml.not_sent", i18n.Str("Reason", n.Text())))
	case n.Is("metadata", "recordData"):
		f.unpack(n)
	}
}

// unpack reads a payload in which no standard record has shown.
func (f *finder) unpack(holder *dom.Node) {
	if holder.First() == nil {
		packed := dom.Parse(holder.Raw())
		if packed == nil {
			return
		}
		for n := range packed.Walk() {
			n.Line += holder.Line - 1
		}
		holder.Children = nil
		holder.Append(packed)
		if f.replay(packed); f.entry == nil || f.entry.settled {
			return
		}
	}
	payload := holder
	if children := slices.Collect(holder.Elements()); len(children) == 1 {
		payload = children[0]
	}
	if payload.Is("diagnostic", "diagnostics") {
		f.entry.settled = true
		f.fault(f.entry.node.Line, i18n.Err("xml.withheld", i18n.Str("Reason", diagnosis(payload))))
		return
	}
	f.add(payload, record.XML)
}
