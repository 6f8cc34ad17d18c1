package workshop

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
)

// Sample is a source's first records and what is known of them. It does not change once read.
type Sample struct {
	ingest.Preview
	Fields []mapping.FieldProfile
	Names  []string // of the fields
	// Own says that Mapping is not the one the program would choose.
	Own bool
	// Origin and Total are those of a dataset.
	Origin string
	Total  int

	trees sync.Mutex // a record's tree serves one goroutine at a time
}

func newSample(p ingest.Preview, own bool) *Sample {
	s := &Sample{Preview: p, Fields: p.Survey.Fields(), Own: own}
	s.Format = cmp.Or(p.Format, p.Dialect.Format)
	if IsMARC(s.Format) && len(s.Fields) > 0 { // the leader stays first
		slices.SortStableFunc(s.Fields[1:], func(a, b mapping.FieldProfile) int { return cmp.Compare(a.Name, b.Name) })
	}
	for _, f := range s.Fields {
		s.Names = append(s.Names, f.Name)
	}
	return s
}

// ReadFile reads a file as the version says. With refit, rules of the program's choosing give way
// to those it would choose now, and so do a person's if the fields have become others.
func ReadFile(ctx context.Context, desk *clients.Desk, path, collection string, v Version, refit bool) (*Sample, error) {
	options := importer.Options{Collection: collection, Dialect: v.Mapping.Source, Mapping: &v.Mapping}
	if v.Own || !refit {
		p, err := importer.Peek(ctx, desk, path, options)
		if err != nil {
			return nil, err
		}
		if s := newSample(p, v.Own); !refit || s.fits(v.Mapping) {
			return s, nil
		}
	}
	options.Mapping = nil
	p, err := importer.Peek(ctx, desk, path, options)
	if err != nil {
		return nil, err
	}
	return newSample(p, false), nil
}

// fits reports whether any of the mapping's rules finds a field.
func (s *Sample) fits(m mapping.Mapping) bool { return len(m.RulesByField(s.Names, s.Records)) > 0 }

// ReadDataset reads the records of an earlier import.
func ReadDataset(ctx context.Context, c *catalog.Catalog, name string) (*Sample, error) {
	d, err := dataset.Get(ctx, c, name)
	if err != nil {
		return nil, err
	}
	limit := 2000 // as many as an import suggests from
	if d.Format.Standard() {
		limit = 300
	}
	p := ingest.Preview{Format: d.Format, Survey: &mapping.Survey{}, Mapping: d.Mapping, Dataset: d.Name, Collection: d.Collection}
	if p.Records, err = dataset.Sample(ctx, c, d.Name, limit); err != nil {
		return nil, err
	}
	p.Survey.Expect(d.Columns)
	for _, r := range p.Records {
		p.Survey.Add(r)
	}
	s := newSample(p, false)
	s.Origin, s.Total = d.Origin, d.Records
	return s, nil
}

// Suggestion is the program's own mapping for the records: their crosswalk, or a guess.
func (s *Sample) Suggestion() mapping.Mapping {
	if m, standard := mapping.Crosswalk(s.Format); standard {
		return m
	}
	m := mapping.Suggest(s.Survey)
	m.Name = s.Mapping.Name
	return m
}

// Field is what is known of the field of this name.
func (s *Sample) Field(name string) (mapping.FieldProfile, bool) {
	if at := slices.Index(s.Names, name); at >= 0 {
		return s.Fields[at], true
	}
	return mapping.FieldProfile{}, false
}

// IsMARC reports whether a format takes MARC selectors.
func IsMARC(format record.Format) bool {
	return slices.Contains([]record.Format{record.MARC21, record.UNIMARC, record.DanMARC2}, format)
}

// IsFlat reports whether the records take fields' names alone, and no expressions.
func (s *Sample) IsFlat() bool { return s.Format == record.Table || s.Format == record.JSON }
