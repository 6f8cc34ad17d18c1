package ingest

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// A record's key is its object's origin. Its first character says how far it holds.
const (
	globalKey  = "@" // an identifier that means the same in any source
	localKey   = "#" // an identifier within its dataset
	contentKey = "=" // a digest of its fields, for want of an identifier
)

func keyOf(r record.Record, id, fields string) string {
	switch {
	case r.Global && r.ID != "":
		return globalKey + r.ID
	case id != "":
		if whole, _ := strings.CutSuffix(id, ".0"); strings.Trim(whole, "0123456789") == "" { // as a spreadsheet may save it
			id = whole
		}
		return localKey + id
	}
	return contentKey + digestOf(fields)
}

func digestOf(parts ...string) string {
	sum := sha256.New()
	for _, part := range parts {
		_, _ = io.WriteString(sum, part) // a hash takes everything
	}
	return hex.EncodeToString(sum.Sum(nil)[:12])
}

// entry is a record with all the work done on it that needs no database.
type entry struct {
	item
	key, wish      string
	called, digest string
	kind           draft.Kind
	statements     []statements.Statement
	stored         statements.Stored
	fields         string
	sortKey        string
	document       *index.Document
	object         *known // once it is found or made
	unchanged      bool
}

// preparer makes entries. It belongs to one goroutine, which need not be the transaction's.
type preparer struct {
	*session
	feed    Feed
	index   *index.Writer
	mappers map[record.Format]*mapping.Mapper
	lacking lacking
}

func (p *preparer) prepare(it item) *entry {
	e := &entry{item: it, object: &known{}}
	if it.err != nil {
		return e
	}
	if it.Deleted {
		e.key = keyOf(it.Record, it.ID, "")
		return e
	}
	mapped := p.mapper(it.Format).Apply(it.Record)
	e.Tree, e.Warnings = nil, append(e.Warnings, mapped.Warnings...)
	e.fields, e.statements = statements.EncodeFields(it.Fields), statements.Imported(mapped.Statements, p.Now)
	e.key, e.wish = keyOf(it.Record, mapped.ID, e.fields), p.wish(cmp.Or(mapped.ID, it.ID), it.Place)
	e.stored, e.called = statements.Encode(e.statements), statements.Title(e.statements, "")
	e.sortKey, e.document = statements.SortKey(e.called), p.index.Prepare(index.Record{Statements: e.statements, Fields: it.Fields})
	switch {
	case it.Container:
		e.kind = draft.Container
	case len(it.Pages) > 0:
		e.kind = draft.Codex
	default:
		e.kind = draft.Item
	}
	var pages []byte
	if p.addPictures(e, mapped.Images); len(e.Pages) > 0 {
		pages, _ = json.Marshal(p.relative(e.Pages)) // plain data cannot fail
	}
	e.digest = digestOf(e.fields, e.stored.JSON, string(e.kind), string(pages), string(p.feed.Direction))
	return e
}

// mapper falls back on a crosswalk, since a harvest may mix formats.
func (p *preparer) mapper(format record.Format) *mapping.Mapper {
	if p.mappers[format] == nil {
		crosswalk, _ := mapping.Crosswalk(format)
		p.mappers[format], _ = mapping.Compile(crosswalk) // a test compiles every crosswalk
	}
	return p.mappers[format]
}

// wish is the id that a record would like.
func (p *preparer) wish(identifier string, place record.Place) string {
	const longest = 80
	if identifier = strings.Trim(identifier, "<>"); strings.Contains(identifier, "://") {
		identifier = token(identifier)
	}
	if identifier == "" || len(identifier) > longest {
		identifier = p.feed.stem() + "-" + strconv.Itoa(place.Number)
	}
	return safeID(identifier)
}
