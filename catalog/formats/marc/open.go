package marc

import (
	"cmp"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/charset"
	"github.com/deerdesk/deerdesk/catalog/formats/marc/internal/fields"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Open streams an ISO 2709 file. Each record's flavour and encoding are guessed on its own, and
// the source's dialect names the commonest. A format or encoding in d holds for every record,
// unless it only repeats that guess: a dialect handed back reads a mixed file as before.
func Open(r io.Reader, d record.Dialect) (record.Source, error) {
	if d.Format != "" && flavourOrNone(d.Format) == "" {
		return record.Source{}, i18n.Err("marc.not_a_flavour", i18n.Str("Format", string(d.Format)))
	}
	if d.Encoding != "" {
		name, decode := charset.Named(strings.ToLower(strings.TrimSpace(d.Encoding)))
		if decode == nil {
			return record.Source{}, i18n.Err("marc.unknown_encoding", i18n.Str("Encoding", d.Encoding))
		}
		d.Encoding = name
	}
	f := &file{cutter: newCutter(r), agencies: map[string]string{}}
	sample, seen := f.sample()
	if len(sample) == 0 && f.err != nil && !errors.Is(f.err, io.EOF) {
		return record.Source{}, f.err
	}
	if !seen {
		return record.Source{}, i18n.Err("marc.no_records")
	}
	f.settle(sample, d)
	d.Format, d.Encoding = cmp.Or(d.Format, f.usual.Format), cmp.Or(d.Encoding, f.usual.Encoding)
	return record.Source{Dialect: d, Records: f.records}, nil
}

type file struct {
	*cutter
	usual, forced record.Dialect
	agencies      map[string]string // by control number, for the latest records
}

const (
	sampleSize = 200
	remembered = 50_000
)

// sample gives the first sound records, and says whether the file looks like MARC at all.
func (f *file) sample() (sample []*binary, seen bool) {
	data := f.ahead()
	seen = Is(data)
	for range sampleSize {
		if data = data[padding(data):]; len(data) == 0 {
			break
		}
		length := recordLength(data)
		if b, err := unpack(string(data[:length])); err == nil {
			sample = append(sample, b)
		}
		data = data[length:]
	}
	return sample, seen || len(sample) > 0
}

func (f *file) settle(sample []*binary, chosen record.Dialect) {
	formats, encodings := map[record.Format]int{}, map[string]int{}
	for _, b := range sample {
		formats[flavour(b.fields, "")]++
	}
	f.usual.Format = commonest(formats, record.MARC21)
	if chosen.Format != f.usual.Format {
		f.forced.Format = chosen.Format
	}
	for _, b := range sample {
		name, sure := b.guessEncoding(f.formatOf(b))
		encodings[name]++
		if sure {
			encodings[name] += sampleSize
		}
	}
	f.usual.Encoding = commonest(encodings, charset.UTF8)
	if chosen.Encoding != f.usual.Encoding {
		f.forced.Encoding = chosen.Encoding
	}
}

func commonest[T ~string](counts map[T]int, best T) T {
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		if counts[key] > counts[best] {
			best = key
		}
	}
	return best
}

func (f *file) formatOf(b *binary) record.Format {
	return cmp.Or(f.forced.Format, flavour(b.fields, f.usual.Format))
}

func (f *file) records(yield func(record.Record, error) bool) {
	for n := 1; ; n++ {
		data, err := f.next()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				yield(record.Record{}, err)
			}
			return
		}
		if !yield(f.read(data, record.Place{Number: n})) {
			return
		}
	}
}

func (f *file) read(data string, place record.Place) (record.Record, error) {
	b, err := unpack(data)
	if err != nil {
		return record.Record{}, record.Fault{Place: place, Cause: err}
	}
	r := b.read(f.formatOf(b), f.forced.Encoding)
	r.Place, r.ID = place, f.distinct(r, b.fields)
	return r, nil
}

// distinct puts the agency before a control number that another agency has used in this file.
func (f *file) distinct(r record.Record, list fields.List) string {
	agency := fields.Tidy(cmp.Or(list.Text("003", 0), list.Text("001", 'b')))
	if r.ID == "" || r.Format == record.UNIMARC { // whose 003 is the record's address
		return r.ID
	}
	first, used := f.agencies[r.ID]
	if !used {
		if len(f.agencies) == remembered {
			clear(f.agencies)
		}
		f.agencies[strings.Clone(r.ID)] = strings.Clone(agency)
	}
	if used && agency != "" && agency != first {
		return agency + "-" + r.ID
	}
	return r.ID
}
