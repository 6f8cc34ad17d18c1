// Package record is a metadata record in its source's own terms. The readers under
// catalog/formats stream records, and a mapping turns each into statements.
package record

import (
	"iter"

	"github.com/deerdesk/deerdesk/catalog/draft"
)

// Format says how a record is built, and so which crosswalk fits it.
type Format string

// The formats without a crosswalk: their fields mean what the user's mapping says.
const (
	Table Format = "table" // CSV, TSV or xlsx
	JSON  Format = "json"
	XML   Format = "xml"
)

// The standard formats.
const (
	DublinCore Format = "dc"
	MARC21     Format = "marc21"
	UNIMARC    Format = "unimarc"
	DanMARC2   Format = "danmarc2"
	DKABM      Format = "dkabm"
	MODS       Format = "mods"
	EAD        Format = "ead"
	LIDO       Format = "lido"
	ESE        Format = "ese"
	EDM        Format = "edm"
	TEI        Format = "tei"
)

// Formats lists all formats.
func Formats() []Format {
	return []Format{Table, JSON, XML, DublinCore, MARC21, UNIMARC, DanMARC2, DKABM, MODS, EAD, LIDO, ESE, EDM, TEI}
}

// Standard reports whether the format has a built-in crosswalk.
func (f Format) Standard() bool { return f != Table && f != JSON && f != XML }

// Field is one value under the name that its source gives it: a column's heading, "245$a",
// "titleInfo/title" or "artist.name". Its value is tidy plain text in NFC, and never empty.
type Field struct {
	Name  string `json:"name"`
	Value string `json:"value"`
	Lang  string `json:"lang,omitempty"`
}

// Tree answers what a list of fields cannot: XPath, or MARC's "650$avx".
type Tree interface {
	// Select gives the values of an expression, each under the name of the field it comes from.
	// It fails only for an expression that is not valid.
	Select(expression string) ([]Field, error)
}

// Record is one record of a source.
type Record struct {
	Format Format
	Place  Place
	// ID is the identifier that the format or its envelope gives it, if any.
	ID string
	// Global says that ID means this record in any source, as an OAI identifier does.
	Global bool
	// Deleted marks the notice that the record with this ID is gone. It has no fields.
	Deleted bool

	Fields []Field // in the source's order; names may repeat
	// Tree and Body are nil where Fields is all there is. Body is the record as it arrived, in a
	// form that can be read again on its own.
	Tree Tree
	Body []byte

	// Depth above 0 makes it a member of the latest record of the depth above, which is a Container.
	Depth     int
	Container bool
	Pages     []draft.Page // of a facsimile; a file's location may be relative to the source

	Warnings []error // what was repaired or lost in it
}

// Values gives the fields of this name, or else what the record's tree finds for it.
func (r Record) Values(expression string) ([]Field, error) {
	if r.Tree != nil {
		return r.Tree.Select(expression)
	}
	var found []Field
	for _, f := range r.Fields {
		if f.Name == expression {
			found = append(found, f)
		}
	}
	return found, nil
}

// Stream yields a source's records in order. An error that is a Fault costs one record, a
// Notice costs none, and the stream goes on after both. Any other error ends it.
type Stream = iter.Seq2[Record, error]
