package viscoll

import (
	"encoding/xml"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// These types are the elements of VisColl 2.2, in the order that its schema demands.

type viscollXML struct {
	XMLName    xml.Name      `xml:"http://viscoll.org/schema/collation/ viscoll"`
	Version    string        `xml:"version,attr"`
	Textblock  textblockXML  `xml:"textblock"`
	Taxonomies []taxonomyXML `xml:"taxonomy"`
	Mapping    *mappingXML   `xml:"mapping"`
}

type textblockXML struct {
	URL       string      `xml:"url,omitempty"`
	Title     string      `xml:"title,omitempty"`
	Shelfmark string      `xml:"shelfmark"`
	Date      string      `xml:"date,omitempty"`
	Place     string      `xml:"origPlace,omitempty"`
	Direction valueXML    `xml:"direction"`
	Quires    []*quireXML `xml:"quires>quire"`
	Leaves    []leafXML   `xml:"leaves>leaf"`
	Notes     []noteXML   `xml:"note"`
}

type valueXML struct {
	Value     string              `xml:"val,attr"`
	Certainty collation.Certainty `xml:"certainty,attr,omitempty"`
	Text      string              `xml:",chardata"`
}

type quireXML struct {
	ID        string              `xml:"xml:id,attr"`
	N         string              `xml:"n,attr"`
	Signature string              `xml:"signature,attr,omitempty"`
	Certainty collation.Certainty `xml:"certainty,attr,omitempty"`
	Quires    []*quireXML         `xml:"quire"`

	outermost *quireXML
	leaves    int // so far
}

type leafXML struct {
	ID          string       `xml:"xml:id,attr"`
	Stub        string       `xml:"stub,attr,omitempty"`
	Folio       *valueXML    `xml:"folioNumber"`
	Mode        valueXML     `xml:"mode"`
	Q           qXML         `xml:"q"`
	Attachments []pointerXML `xml:"attachment-method"`
}

type qXML struct {
	Target    string              `xml:"target,attr"`
	N         string              `xml:"n,attr"`
	Position  int                 `xml:"position,attr"`
	Type      string              `xml:"type,attr,omitempty"`
	Certainty collation.Certainty `xml:"certainty,attr,omitempty"`
	Conjoin   *pointerXML         `xml:"conjoin"`
	Single    *valueXML           `xml:"single"`
}

type pointerXML struct {
	Type      collation.Method    `xml:"type,attr,omitempty"`
	Target    string              `xml:"target,attr,omitempty"`
	Certainty collation.Certainty `xml:"certainty,attr,omitempty"`
}

type noteXML struct {
	ID     string `xml:"xml:id,attr"`
	Type   string `xml:"type,attr"`
	Target string `xml:"target,attr"`
	Side   string `xml:"side,attr,omitempty"`
	Text   string `xml:",chardata"`
}

type taxonomyXML struct {
	ID    string    `xml:"xml:id,attr"`
	Label string    `xml:"label"`
	Terms []termXML `xml:"term"`
}

type termXML struct {
	ID    string `xml:"xml:id,attr"`
	Label string `xml:"label"`
}

type mappingXML struct {
	Maps []mapXML `xml:"map"`
}

type mapXML struct {
	Target string     `xml:"target,attr,omitempty"`
	Side   string     `xml:"side,attr,omitempty"`
	Term   pointerXML `xml:"term"`
}
