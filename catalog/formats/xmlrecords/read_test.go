package xmlrecords_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// reading is all that a file gives.
type reading struct {
	dialect record.Dialect
	records []record.Record
	faults  []record.Fault
	notices []error
	err     error
}

func read(r io.Reader, d record.Dialect) reading {
	source, err := xmlrecords.Open(r, d)
	got := reading{dialect: source.Dialect, err: err}
	if err != nil {
		return got
	}
	for r, err := range source.Records {
		var fault record.Fault
		switch {
		case err == nil:
			got.records = append(got.records, r)
		case errors.As(err, &fault):
			got.faults = append(got.faults, fault)
		case errors.As(err, new(record.Notice)):
			got.notices = append(got.notices, err)
		default:
			got.err = err
		}
	}
	return got
}

func readText(text string) reading { return read(strings.NewReader(text), record.Dialect{}) }

// String gives each record's fields, and a mark for each warning and fault.
func (r reading) String() string {
	var lines []string
	for _, rec := range r.records {
		lines = append(lines, show(rec.Fields)+strings.Repeat("!", len(rec.Warnings)))
	}
	for _, fault := range r.faults {
		lines = append(lines, fmt.Sprint("fault ", fault.Place.Number, " at ", fault.Place.Line))
	}
	if r.err != nil {
		lines = append(lines, r.err.Error())
	}
	return strings.Join(lines, " | ")
}

func show(fields []record.Field) string {
	var parts []string
	for _, f := range fields {
		parts = append(parts, strings.TrimSuffix(f.Name+"="+f.Value+"@"+f.Lang, "@"))
	}
	return strings.Join(parts, "; ")
}

func mapped(t *testing.T, r record.Record) mapping.Mapped {
	t.Helper()
	crosswalk, _ := mapping.Crosswalk(r.Format)
	mapper, err := mapping.Compile(crosswalk)
	if err != nil {
		t.Fatal(err)
	}
	m := mapper.Apply(r)
	if len(m.Warnings) > 0 {
		t.Errorf("%s: %v", r.Format, m.Warnings)
	}
	return m
}
