package xmltree

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

const maxDepth = 500

// Parse reads the root element of decoded text. It forgives bare ampersands, HTML entities
// and unquoted attributes, but not tags that do not match, since those change the meaning.
// With an error it still returns the elements that came before the fault.
func Parse(text string) (*Element, error) { return parse(text, false, nil) }

// ParseSGML is Parse for SGML, where an end tag also closes whatever is open inside it and
// the elements named in empty have no content.
func ParseSGML(text string, empty ...string) (*Element, error) { return parse(text, true, empty) }

func parse(text string, sgml bool, empty []string) (*Element, error) {
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "":
		return nil, i18n.Err("formats.empty")
	case trimmed[0] != '<':
		return nil, i18n.Err("formats.not_xml")
	}
	b := builder{source: repair(text), sgml: sgml, empty: empty}
	b.decoder = xml.NewDecoder(strings.NewReader(b.source))
	b.decoder.Strict = false
	b.decoder.Entity = entities(b.source)
	for b.root == nil || len(b.open) > 0 {
		if err := b.step(); err != nil {
			return b.root, err
		}
	}
	return b.root, nil
}

type builder struct {
	source  string
	sgml    bool
	empty   []string
	decoder *xml.Decoder

	root *Element
	open []openElement
	text strings.Builder // all character data so far, of which each element's text is a slice
}

type openElement struct {
	*Element
	textStart int
	start     int64
}

func (b *builder) step() error {
	start := b.decoder.InputOffset()
	token, err := b.decoder.RawToken()
	if err != nil {
		return b.syntaxFault(err)
	}
	switch token := token.(type) {
	case xml.CharData:
		b.text.Write(token)
	case xml.StartElement:
		if len(b.open) >= maxDepth {
			line, column := plaintext.Position(b.source, int(start))
			return i18n.Err("formats.too_deep", i18n.Int("Line", line), i18n.Int("Column", column))
		}
		b.begin(token, start)
	case xml.EndElement:
		return b.end(token.Name.Local, start)
	}
	return nil
}

func (b *builder) begin(token xml.StartElement, start int64) {
	element := &Element{Name: token.Name.Local, attrs: token.Attr}
	element.Lang = element.Attr("lang")
	if b.root == nil {
		b.root = element
	} else {
		parent := b.open[len(b.open)-1]
		parent.Children = append(parent.Children, element)
		element.Lang = cmp.Or(element.Lang, parent.Lang)
	}
	b.open = append(b.open, openElement{element, b.text.Len(), start})
	element.Space = b.namespace(token.Name.Space)
	if slices.ContainsFunc(b.empty, element.Is) {
		b.closeFrom(len(b.open) - 1)
	}
}

func (b *builder) namespace(prefix string) string {
	declares := xml.Name{Space: "xmlns", Local: prefix}
	if prefix == "" {
		declares = xml.Name{Local: "xmlns"}
	}
	for _, ancestor := range slices.Backward(b.open) {
		for _, attr := range ancestor.attrs {
			if attr.Name == declares {
				return attr.Value
			}
		}
	}
	return prefix
}

func (b *builder) end(name string, offset int64) error {
	for i, element := range slices.Backward(b.open) {
		if element.Is(name) {
			b.closeFrom(i)
			return nil
		}
		if !b.sgml {
			line, column := plaintext.Position(b.source, int(offset))
			return i18n.Err("formats.xml_mismatch", i18n.Int("Line", line), i18n.Int("Column", column),
				i18n.Str("Open", element.Name), i18n.Str("Close", name))
		}
	}
	return nil
}

func (b *builder) closeFrom(depth int) {
	for _, element := range b.open[depth:] {
		element.text = b.text.String()[element.textStart:]
		element.source = b.source[element.start:b.decoder.InputOffset()]
	}
	b.open = b.open[:depth]
}

func (b *builder) syntaxFault(err error) error {
	offset := b.decoder.InputOffset()
	line, column := plaintext.Position(b.source, int(offset))
	if errors.Is(err, io.EOF) || int(offset) >= len(b.source) {
		return i18n.Err("formats.cut_short", i18n.Int("Line", line), i18n.Int("Column", column))
	}
	return i18n.Wrap(err, "formats.xml_syntax", i18n.Int("Line", line), i18n.Int("Column", column))
}
