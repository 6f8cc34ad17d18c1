// Package xmlrecords streams the records of any XML file: those of the standard formats wherever
// they lie, those of saved OAI-PMH and SRU replies, and otherwise the element that repeats.
package xmlrecords

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// headSize is how much of a file is looked at to tell what its records are.
const headSize = 1 << 20

// Open reads as far as the first record. It fails for a file that has none, unless that is the
// reply to a search that found nothing. Only one record's tree is in memory at a time.
func Open(r io.Reader, d record.Dialect) (record.Source, error) {
	text, err := plaintext.NewReader(r, d.Encoding)
	if err != nil {
		return record.Source{}, err
	}
	var head bytes.Buffer
	rest := io.Reader(text)
	if _, err := io.CopyN(&head, text, headSize); err != nil {
		rest = ended{err} // a failure must not cost the records before it
	}
	layout, err := survey(head.Bytes(), d.Records)
	if err != nil {
		if end, ok := rest.(ended); ok && !errors.Is(end.err, io.EOF) {
			err = end.err
		}
		return record.Source{}, err
	}
	f := newFinder(io.MultiReader(&head, rest), d, layout)
	for f.first == "" && !f.done && len(f.queue) < maxQueued {
		f.step()
	}
	if f.number == 0 && f.failure != nil {
		return record.Source{}, f.failure
	}
	if f.number > 0 && d.Format == "" && f.reply.seen {
		d.Format = f.format()
	}
	d.Format, d.Encoding, d.Records = cmp.Or(f.first, d.Format, record.XML), cmp.Or(d.Encoding, text.Encoding()), layout.path.text
	return record.Source{Dialect: d, Records: f.stream(text)}, nil
}

// ended is a reader that has given all it has.
type ended struct{ err error }

func (e ended) Read([]byte) (int, error) { return 0, e.err }

func (f *finder) stream(text *plaintext.Reader) record.Stream {
	return func(yield func(record.Record, error) bool) {
		for len(f.queue) > 0 || !f.done {
			if len(f.queue) == 0 {
				f.step()
				continue
			}
			next := f.queue[0]
			f.queue[0], f.queue = result{}, f.queue[1:]
			if !yield(next.read(f.dialect.Format)) {
				return
			}
		}
		if doubt := text.Doubt(); doubt != nil && !yield(record.Record{}, record.Notice{Cause: doubt}) {
			return
		}
		if f.failure != nil {
			yield(record.Record{}, f.failure)
		}
	}
}

// Reread reads a Record.Body again. What came from around the record, such as its place and an
// OAI identifier, is not in it.
func Reread(format record.Format, body []byte) (record.Record, error) {
	root := dom.Parse(plaintext.Decode(body).Text)
	if root == nil {
		return record.Record{}, i18n.Err("formats.not_xml")
	}
	if format == "" {
		format = cmp.Or(recognise(root), record.XML)
	}
	return build(root, format, body)
}

func isMARC(format record.Format) bool {
	return slices.Contains([]record.Format{record.MARC21, record.UNIMARC, record.DanMARC2, anyMARC}, format)
}
