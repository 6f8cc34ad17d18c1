// Package tei writes parts of a TEI manuscript description.
package tei

import (
	"encoding/xml"
	"io"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

type collationXML struct {
	XMLName    xml.Name    `xml:"http://www.tei-c.org/ns/1.0 collation"`
	Paragraphs []paragraph `xml:"p"`
}

type paragraph struct {
	Text       string   `xml:",chardata"`
	Formula    *formula `xml:"formula"`
	Signatures string   `xml:"signatures,omitempty"`
}

type formula struct {
	Notation string `xml:"notation,attr"`
	Text     string `xml:",chardata"`
}

// WriteCollation gives a <collation> for a <supportDesc>: the formula in both styles, a
// paragraph for each quire, the model's notes, and then the remarks.
func WriteCollation(w io.Writer, m collation.Model, remarks ...string) error {
	var c collationXML
	if len(m.Quires) > 0 {
		c.Paragraphs = []paragraph{{Formula: &formula{"viscoll", m.Formula(collation.VisColl)}}, {Formula: &formula{"superscript", m.Formula(collation.Superscript)}}}
	}
	for _, text := range append(prose(m), remarks...) {
		for line := range strings.Lines(text) {
			if line = strings.TrimSpace(line); line != "" {
				c.Paragraphs = append(c.Paragraphs, paragraph{Text: line})
			}
		}
	}
	var signatures []string
	for _, q := range m.Quires {
		if q.Signature != "" {
			signatures = append(signatures, i18n.T("tei.signed", i18n.Str("Quire", m.QuireName(q.ID)), i18n.Str("Signature", q.Signature)))
		}
	}
	if len(signatures) > 0 {
		c.Paragraphs = append(c.Paragraphs, paragraph{Signatures: strings.Join(signatures, " ")})
	}
	body, err := xml.MarshalIndent(c, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(body)+"\n")
	}
	return err
}
