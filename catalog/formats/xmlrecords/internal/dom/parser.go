package dom

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

const maxDepth = 500

// Kind is what happens to an element.
type Kind int

// The events. Cut says that the document broke off: the elements still open will never close.
const (
	Open Kind = iota
	Close
	Cut
)

// Event is a step through the stream. The node of a Cut is the innermost open element.
type Event struct {
	Kind Kind
	Node *Node
}

// Parser builds the elements of one or more documents.
type Parser struct {
	// Single, if set, says that an open element cannot hold one of its own name, which is
	// then taken to follow it after a lost end tag.
	Single func(*Node) bool

	scanner  scanner
	open     []*Node
	events   []Event
	given    int
	declared bool // an XML declaration has come since the last tag
}

// NewParser reads UTF-8.
func NewParser(r io.Reader) *Parser {
	return &Parser{scanner: scanner{source: r, line: 1, entities: map[string]string{}, names: map[string]Name{}}}
}

// Parse reads the first element of a text, or gives nil if there is no whole one.
func Parse(text string) *Node {
	p := NewParser(strings.NewReader(""))
	p.scanner.rest, p.scanner.err = []byte(text), io.EOF
	for {
		event, err := p.Next()
		if err != nil || event.Kind == Cut {
			return nil
		}
		if event.Kind == Close && event.Node.Parent == nil {
			return event.Node
		}
	}
}

// Line is the line that has been reached.
func (p *Parser) Line() int { return p.scanner.line }

// Offset is the number of bytes that have been parsed.
func (p *Parser) Offset() int64 { return p.scanner.offset }

// Next gives the next event, or io.EOF.
func (p *Parser) Next() (Event, error) {
	for p.given == len(p.events) {
		p.events, p.given = p.events[:0], 0
		if err := p.step(); err != nil {
			return Event{}, err
		}
	}
	p.given++
	return p.events[p.given-1], nil
}

func (p *Parser) top() *Node {
	if len(p.open) == 0 {
		return nil
	}
	return p.open[len(p.open)-1]
}

func (p *Parser) step() error {
	switch t := p.scanner.next(); t.kind {
	case noToken:
		return p.finish()
	case textToken:
		p.addText(t.text)
	case startToken:
		if len(p.open) >= maxDepth {
			return i18n.Err("xml.too_deep", i18n.Int("Line", t.line))
		}
		p.start(t)
	case endToken:
		p.end(t)
	case declarationToken:
		p.declared = true
	case otherToken:
	}
	return nil
}

func (p *Parser) finish() error {
	switch err := p.scanner.err; {
	case p.scanner.overlong:
		return i18n.Err("xml.too_large", i18n.Int("Line", p.Line()))
	case len(p.open) > 0 && (errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)):
		p.scanner.take(len(p.scanner.rest))
		p.scanner.err = io.EOF
		p.cut()
		return nil
	default:
		return err
	}
}

func (p *Parser) cut() {
	p.events, p.open = append(p.events, Event{Cut, p.top()}), nil
}

func (p *Parser) addText(text string) {
	parent := p.top()
	if parent == nil || text == "" {
		return
	}
	// Runs are joined up to a length only, which keeps a text full of "<" linear.
	if n := len(parent.Children); n > 0 && parent.Children[n-1].IsText() && len(parent.Children[n-1].Data) < 16<<10 {
		parent.Children[n-1].Data += text
		return
	}
	parent.Append(&Node{Data: text})
}

func (p *Parser) start(t token) {
	switch top := p.top(); {
	case top == nil:
	case p.declared && isMarkup(p.open[0]): // a server's warning before the document
		p.open = nil
	case p.declared && p.open[0].written(t.name):
		p.cut()
	case !t.empty && top.written(t.name) && p.Single != nil && p.Single(top):
		p.closeUnclosed()
	}
	p.declared = false
	n := &Node{Name: t.name, Line: t.line, Attrs: t.attrs[:0]}
	for _, a := range t.attrs {
		switch {
		case a.Prefix == "xmlns":
			n.Declared = append(n.Declared, a)
		case a.Prefix == "" && a.Local == "xmlns":
			n.Declared = append(n.Declared, Attr{Value: a.Value})
		default:
			n.Attrs = append(n.Attrs, a)
		}
	}
	if parent := p.top(); parent != nil {
		parent.Append(n)
	}
	n.Space = n.namespace(n.Prefix)
	for i, a := range n.Attrs {
		if a.Prefix != "" {
			n.Attrs[i].Space = n.namespace(a.Prefix)
		}
	}
	if t.broken {
		n.repaired(i18n.Err("xml.broken_tag", i18n.Str("Name", n.String()), i18n.Int("Line", t.line)))
	}
	p.open, p.events = append(p.open, n), append(p.events, Event{Open, n})
	if t.empty {
		p.close()
	}
}

func (n *Node) namespace(prefix string) string {
	for ; n != nil; n = n.Parent {
		if i := slices.IndexFunc(n.Declared, func(d Attr) bool { return d.Local == prefix }); i >= 0 {
			return n.Declared[i].Value
		}
	}
	return prefix
}

func (p *Parser) close() {
	p.events = append(p.events, Event{Close, p.top()})
	p.open = p.open[:len(p.open)-1]
}
