// Package marc reads MARC 21, UNIMARC and danMARC2 records, from ISO 2709 files and from XML.
package marc

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/charset"
	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/fields"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Reread reads a record's Body again. A binary body is the record as it came; if its encoding
// was chosen against the guess, a NUL, a terminator and the encoding's name follow it.
func Reread(format record.Format, body []byte) (record.Record, error) {
	if bytes.IndexByte(body, fieldEnd) < 0 || bytes.HasPrefix(body, []byte("<")) && bytes.HasSuffix(body, []byte(">")) {
		return ParseXML(body, format)
	}
	data, encoding := string(body), ""
	if at := strings.LastIndex(data, encodingNote); at >= 0 {
		if name, decode := charset.Named(data[at+len(encodingNote):]); decode != nil {
			data, encoding = data[:at], name
		}
	}
	raw, err := unpack(data)
	if err != nil {
		return record.Record{}, err
	}
	return raw.read(cmp.Or(flavourOrNone(format), flavour(raw.fields, "")), encoding), nil
}

const encodingNote = "\x00\x1D"

// draft is a record on its way, with what was repaired in it.
type draft struct {
	fields   fields.List // the leader first, if there is one
	warnings []error
	noted    map[string]bool
}

// warn keeps each sentence once.
func (d *draft) warn(warning error) {
	if d.noted == nil {
		d.noted = map[string]bool{}
	}
	if text := warning.Error(); !d.noted[text] {
		d.noted[text] = true
		d.warnings = append(d.warnings, warning)
	}
}

// unknownTag is given to a field whose own is unreadable, so that its text is kept.
const unknownTag = "ZZZ"

func (d *draft) soundTag(tag string) string {
	if len(tag) == 3 && isAlphanumeric(tag[0]) && isAlphanumeric(tag[1]) && isAlphanumeric(tag[2]) {
		return tag
	}
	d.warn(i18n.Err("marc.bad_tag", i18n.Str("Tag", unknownTag)))
	return unknownTag
}

func isAlphanumeric(b byte) bool { return b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z' }

// soundCode takes a subfield without a code for $a, the main one of nearly every field.
func (d *draft) soundCode(tag string, code rune) rune {
	if code > ' ' && code != '{' && (code < 0x7F || code > 0xA0) {
		return code
	}
	d.warn(i18n.Err("marc.blank_code", i18n.Str("Tag", tag)))
	return 'a'
}

func (d *draft) restoreEscapes() {
	for _, f := range d.fields {
		for i, sub := range f.Subfields {
			if text := charset.RestoreEastAsian(sub.Text); text != sub.Text {
				f.Subfields[i].Text = text
				d.warn(i18n.Err("marc.lost_escapes"))
			}
		}
	}
}

func (d *draft) finish(format record.Format, body []byte) record.Record {
	d.restoreEscapes()
	r := record.Record{Format: format, Body: body, Warnings: d.warnings}
	r.ID = fields.Tidy(cmp.Or(d.fields.Text("001", 0), d.fields.Text("001", 'a')))
	leader := d.fields.Text(fields.Leader, 0)
	r.Deleted = len(leader) > 5 && leader[5] == 'd' || format == record.DanMARC2 && d.fields.Text("004", 'r') == "d"
	if !r.Deleted {
		r.Fields, r.Tree = d.fields.Flat(), d.fields
	}
	return r
}
