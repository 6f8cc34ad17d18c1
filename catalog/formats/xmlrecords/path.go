package xmlrecords

import (
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// path leads to the records: "/export/object" from the root, "//object" or "object" anywhere.
type path struct {
	text  string
	steps []string // "" stands for any number of elements
}

var pathStep = regexp.MustCompile(`^(?:[\w.-]+:)?([\pL_][\pL\pM\pN_.-]*|\*)$`)

func parsePath(text string) (path, error) {
	p := path{text: text}
	rest, rooted := strings.CutPrefix(strings.TrimRight(strings.TrimSpace(text), "/"), "/")
	if !rooted {
		rest = "/" + strings.TrimLeft(rest, "./")
	}
	const maxGaps = 3
	gaps := 0
	for step := range strings.SplitSeq(rest, "/") {
		match := pathStep.FindStringSubmatch(step)
		switch {
		case match != nil:
			p.steps = append(p.steps, match[1])
		case step == "" && gaps < maxGaps:
			p.steps, gaps = append(p.steps, ""), gaps+1
		default:
			return path{}, i18n.Err("xml.bad_path", i18n.Str("Path", text))
		}
	}
	return p, nil
}

func (p path) given() bool { return len(p.steps) > 0 }

func (p path) matches(n *dom.Node) bool { return endsAt(p.steps, n) }

func endsAt(steps []string, n *dom.Node) bool {
	if len(steps) == 0 {
		return n == nil
	}
	before, last := steps[:len(steps)-1], steps[len(steps)-1]
	if last == "" {
		return endsAt(before, n) || n != nil && endsAt(steps, n.Parent)
	}
	return n != nil && (last == "*" || n.Is(last)) && endsAt(before, n.Parent)
}

func (f *finder) closeOnPath(n *dom.Node) {
	if n != f.held {
		f.grid.note(n)
		f.pass(n)
		return
	}
	f.held = nil
	f.drop(n)
	if !f.grid.label(n) || isBlank(n) {
		return
	}
	format := recognise(n)
	switch asked := f.dialect.Format; {
	case format == record.TEI:
		for _, manuscript := range manuscripts(n.Detach()) {
			f.add(manuscript, format)
		}
	case format != "":
		f.add(n, format)
	case asked != "" && asked.Standard():
		f.add(n, asked)
	default:
		f.add(n, record.XML)
	}
}

func isBlank(root *dom.Node) bool {
	for n := range root.Walk() {
		if n.HasText() || slices.ContainsFunc(n.Attrs, func(a dom.Attr) bool { return a.Prefix != "xsi" }) {
			return false
		}
	}
	return true
}
