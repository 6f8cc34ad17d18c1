package marc

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/fields"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// ParseXML reads one MARCXML or MarcXchange record in UTF-8, whatever its namespace. An empty
// format is guessed. The record keeps body.
func ParseXML(body []byte, format record.Format) (record.Record, error) {
	x, err := readXML(body)
	if err != nil { // converters let the control bytes of MARC-8 through
		x, err = readXML([]byte(plaintext.Decode(body).Text))
	}
	if err != nil {
		return record.Record{}, i18n.Err("marc.xml_broken")
	}
	if len(x.fields) == 0 {
		return record.Record{}, i18n.Err("marc.xml_empty")
	}
	return x.finish(cmp.Or(flavourOrNone(format), flavour(x.fields, x.declared)), body), nil
}

type xmlRecord struct {
	draft
	declared record.Format // by MarcXchange's attribute
	open     []string      // the names of the elements not yet closed
	text     []byte        // of the latest subfield, control field or leader
}

func readXML(body []byte) (*xmlRecord, error) {
	decoder := xml.NewDecoder(bytes.NewReader(body))
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	x := &xmlRecord{}
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(x.open) == 0 {
			return x, nil
		} else if err != nil {
			return nil, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			x.start(t)
		case xml.CharData:
			x.text = append(x.text, t...)
		case xml.EndElement:
			if x.end(strings.ToLower(t.Name.Local)); len(x.open) == 0 {
				return x, nil
			}
		}
	}
}

// maxDepth is far beyond MarcXchange's embedded fields.
const maxDepth = 32

func (x *xmlRecord) start(e xml.StartElement) {
	name := strings.ToLower(e.Name.Local)
	inField := slices.Contains(x.open, "datafield")
	switch {
	case len(x.open) == maxDepth, slices.ContainsFunc(x.open, holdsText):
		return
	case name == "record":
		x.declared = flavourOrNone(record.Format(strings.ToLower(attribute(e, "format"))))
	case name == "subfield" && inField:
		f := &x.fields[len(x.fields)-1]
		code, _ := utf8.DecodeRuneInString(strings.TrimSpace(attribute(e, "code")) + " ")
		f.Subfields = append(f.Subfields, fields.Subfield{Code: x.soundCode(f.Tag, code)})
	case inField, name == "subfield": // an embedded field's subfields count as its host's
		name = "embedded"
	case name == "leader", name == "controlfield" && attribute(e, "tag") == "LDR":
		x.fields = append(x.fields, fields.Control(fields.Leader, ""))
	case name == "controlfield":
		x.fields = append(x.fields, fields.Control(x.tag(e), ""))
	case name == "datafield":
		indicators := [2]byte{(attribute(e, "ind1") + " ")[0], (attribute(e, "ind2") + " ")[0]}
		x.fields = append(x.fields, fields.Field{Tag: x.tag(e), Indicators: indicators})
	}
	x.open, x.text = append(x.open, name), x.text[:0]
}

func holdsText(name string) bool {
	return name == "subfield" || name == "controlfield" || name == "leader"
}

func (x *xmlRecord) end(name string) {
	if len(x.open) == 0 {
		return
	}
	top := x.open[len(x.open)-1]
	if holdsText(top) {
		if name != top && !slices.Contains(x.open, name) { // markup inside a value
			return
		}
		subfields := x.fields[len(x.fields)-1].Subfields
		subfields[len(subfields)-1].Text = string(x.text)
	}
	x.open = x.open[:len(x.open)-1]
}

// tag puts back the noughts that a spreadsheet or script has dropped.
func (x *xmlRecord) tag(e xml.StartElement) string {
	tag := strings.TrimSpace(attribute(e, "tag"))
	if len(tag) > 0 && len(tag) < 3 && number(tag) >= 0 {
		tag = "00"[len(tag)-1:] + tag
	}
	return x.soundTag(tag)
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
