package xmlrecords

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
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
	var roots []*dom.Node
	var unfinished *dom.Node
	for parser := dom.NewParser(bytes.NewReader(head)); ; {
		event, err := parser.Next()
		if errors.Is(err, io.EOF) || err != nil && len(roots) > 0 {
			break
		} else if err != nil {
			return layout{}, err
		}
		if event.Kind == dom.Open && event.Node.Parent == nil {
			roots = append(roots, event.Node)
		}
		if event.Kind == dom.Cut {
			unfinished = event.Node
		}
		if given == "" && isStandard(event) {
			return layout{}, nil
		}
	}
	if len(roots) == 0 {
		return layout{}, i18n.Err("formats.not_xml")
	}
	if given == "" {
		given = guess(roots)
	}
	p, err := parsePath(given)
	return layout{path: p, nested: err == nil && nests(roots, p, unfinished)}, err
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
