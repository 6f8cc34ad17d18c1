package svgfile

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"

	"golang.org/x/net/html/charset"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
)

const (
	maxFileBytes = 128 << 20
	maxElements  = 500_000
	maxDepth     = 128
)

// element is a node of the document. Character data is an element without a name.
type element struct {
	name     string
	values   map[string]string // attributes and style properties
	children []*element
	text     string
}

type document struct {
	root *element
	all  []*element
	byID map[string]*element
}

// entityDeclaration finds the abbreviations that Illustrator declares for its namespaces.
var entityDeclaration = regexp.MustCompile(`<!ENTITY\s+(\S+)\s+"([^"]{0,200})"`)

func readDocument(in *io.SectionReader) (*document, error) {
	if in.Size() > maxFileBytes {
		return nil, fault.TooLarge.New("an SVG of more than 128 MB")
	}
	decoder := xml.NewDecoder(input.Stream(in))
	decoder.CharsetReader, decoder.Entity = charset.NewReaderLabel, map[string]string{}
	doc := &document{byID: map[string]*element{}}
	var open []*element
	for doc.root == nil || len(open) > 0 {
		token, err := decoder.Token()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok && strings.HasPrefix(syntax.Msg, "unexpected EOF") {
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.Directive:
			for _, match := range entityDeclaration.FindAllStringSubmatch(string(token), -1) {
				decoder.Entity[match[1]] = match[2]
			}
		case xml.StartElement:
			open = append(open, doc.add(token, open))
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			addText(open, token)
		}
		if len(open) > maxDepth || len(doc.all) > maxElements {
			return nil, fault.TooLarge.New("an SVG with too many elements")
		}
	}
	doc.applyStyles()
	return doc, nil
}

func (d *document) add(start xml.StartElement, open []*element) *element {
	e := &element{name: start.Name.Local, values: make(map[string]string, len(start.Attr))}
	for _, attribute := range start.Attr {
		e.values[attribute.Name.Local] = strings.TrimSpace(attribute.Value)
	}
	if id := e.values["id"]; id != "" && d.byID[id] == nil {
		d.byID[id] = e
	}
	if len(open) == 0 {
		d.root = e
	} else {
		parent := open[len(open)-1]
		parent.children = append(parent.children, e)
	}
	d.all = append(d.all, e)
	return e
}

func addText(open []*element, text xml.CharData) {
	if len(open) == 0 {
		return
	}
	if parent := open[len(open)-1]; parent.name == "text" || parent.name == "tspan" || parent.name == "style" {
		parent.children = append(parent.children, &element{text: string(text)})
	}
}

// referent gives the element that "#id" names, or nil.
func (d *document) referent(reference string) *element {
	if id, local := strings.CutPrefix(reference, "#"); local {
		return d.byID[id]
	}
	return nil
}
