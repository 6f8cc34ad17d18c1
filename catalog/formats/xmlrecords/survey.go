package xmlrecords

import (
	"bytes"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// layout is where a file's records are. Without a path they are known by their content.
type layout struct {
	path   path
	nested bool // a record may hold an element of its own name
}

// survey looks at the beginning of a file for standard records, or else for the element that repeats.
func survey(head []byte, given string) (layout, error) {
	switch text := bytes.TrimSpace(head); {
	case len(text) == 0:
		return layout{}, i18n.Err("formats.empty")
	case plaintext.IsWebPage(string(text[:min(len(text), 8<<10)])) && !bytes.Contains(text[1:], []byte("<?xml")):
		return layout{}, i18n.Err("formats.xml_web_page")
	}
	s := sample{}
	for parser := dom.NewParser(bytes.NewReader(head)); !s.standard || given != ""; {
		event, err := parser.Next()
		if err != nil {
			break // the finder will come to the same place
		}
		s.note(event)
	}
	switch {
	case len(s.roots) == 0:
		return layout{}, i18n.Err("formats.not_xml")
	case given == "" && (s.standard || 4*s.inDublinCore >= s.elements):
		return layout{}, nil
	case given == "":
		given = guess(s.roots)
	}
	p, err := parsePath(given)
	return layout{path: p, nested: err == nil && nests(s.roots, p, s.unfinished)}, err
}

// sample is the beginning of a file.
type sample struct {
	roots      []*dom.Node
	unfinished *dom.Node
	standard   bool
	// A little Dublin Core may only describe an export whose records are of another kind.
	elements, inDublinCore, dublinCoreRecords int
}

func (s *sample) note(event dom.Event) {
	const enough = 3
	n := event.Node
	switch {
	case event.Kind == dom.Open:
		s.elements++
		if n.Parent == nil {
			s.roots = append(s.roots, n)
		}
	case event.Kind == dom.Cut:
		s.unfinished = n
	case recognise(n) == record.DublinCore:
		s.dublinCoreRecords++
		for range n.Walk() {
			s.inDublinCore++
		}
		s.standard = s.standard || s.dublinCoreRecords >= enough
		return
	}
	s.standard = s.standard || isStandard(event)
}

func isStandard(event dom.Event) bool {
	n := event.Node
	switch event.Kind {
	case dom.Open:
		return isReply(n) || n.Is("ProvidedCHO") || n.Is("recordData") && n.Parent.Is("record") ||
			n.Is("eadheader", "control", "archdesc") && n.Parent.Is("ead") || n.Is("teiHeader", "dmdSec")
	case dom.Close:
		return isOAIHeader(n) || recognise(n) != "" || n.Is("type") && strings.HasSuffix(n.Attr("resource"), "/ProvidedCHO")
	default:
		for n != nil && recognise(n) == "" {
			n = n.Parent
		}
		return n != nil
	}
}

// nests reports whether a record has a child of its own name, other than by a lost end tag.
func nests(roots []*dom.Node, p path, unfinished *dom.Node) bool {
	open := map[*dom.Node]bool{}
	for n := unfinished; n != nil; n = n.Parent {
		open[n] = true
	}
	for _, root := range roots {
		for n := range root.Walk() {
			if n.Child(n.Local) != nil && len(n.Repairs) == 0 && !open[n] && p.matches(n) {
				return true
			}
		}
	}
	return false
}
