package ingest

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// witnesses is how many records are asked which dataset they belong to.
const witnesses = 200

func (f Feed) name() string {
	name, _, _ := strings.Cut(f.Origin, "?")
	if filepath.IsAbs(f.Origin) {
		name = filepath.ToSlash(f.Origin)
	}
	return statements.Tidy(path.Base(name))
}

// stem is its name without extensions such as ".csv.gz".
func (f Feed) stem() string {
	name := strings.TrimSuffix(f.name(), ".gz")
	return cmp.Or(strings.TrimSuffix(name, path.Ext(name)), name)
}

func cannotImport(feed Feed, err error) error {
	return i18n.Wrap(err, "import.failed", i18n.Str("Source", feed.Origin))
}

// recognise finds the dataset that a feed is a later state of: the one from the same place with
// much the same fields, or else one that has half its records. Two museums may number their
// objects alike, so an identifier alone proves nothing.
func (p *plan) recognise(tx *store.Tx, atOrigin []datasets.Row, collection string) (datasets.Row, error) {
	names := p.fieldNames()
	alike := func(d datasets.Row) bool {
		return d.Format == p.Format && (d.Format.Standard() || overlap(d.Columns, names))
	}
	for _, d := range slices.Backward(atOrigin) {
		if alike(d) && d.Sheet == p.Dialect.Sheet {
			return d, nil
		}
	}
	// Those with a mapping of their own may tell their records apart by another field.
	custom, err := datasets.Load(tx, "format = ? AND mapping <> ''", p.Format)
	if err != nil {
		return datasets.Row{}, err
	}
	mappings := []mapping.Mapping{p.Mapping}
	for _, d := range custom {
		if alike(d) {
			mappings = append(mappings, d.Mapping)
		}
	}
	sample := p.Records[:min(len(p.Records), witnesses)]
	for _, m := range mappings {
		candidates, err := holding(tx, sample, m)
		if err != nil {
			return datasets.Row{}, err
		}
		for _, d := range candidates {
			if alike(d) && (collection == "" || collection == d.CollectionName) {
				return d, nil
			}
		}
	}
	return datasets.Row{}, nil
}

func overlap(a, b []string) bool {
	shared := 0
	for _, name := range a {
		if slices.Contains(b, name) {
			shared++
		}
	}
	return 2*shared > min(len(a), len(b))
}

// holding lists the datasets that have half of these records, or of which they are half, by key and title.
func holding(tx *store.Tx, sample []record.Record, m mapping.Mapping) ([]datasets.Row, error) {
	mapper, err := mapping.Compile(m)
	if err != nil {
		return nil, err
	}
	votes := map[int64]int{}
	for _, r := range sample {
		mapped := mapper.Apply(r)
		key := keyOf(r, mapped.ID, statements.EncodeFields(r.Fields))
		rows, err := store.Values[int64](tx, "SELECT DISTINCT dataset FROM object WHERE origin = ? AND called = ? AND +dataset IS NOT NULL",
			key, statements.Title(statements.Imported(mapped.Statements, tx.Now), ""))
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			votes[row]++
		}
	}
	var rows []int64
	for row, count := range votes {
		size, err := store.Value[int](tx, "SELECT count(*) FROM (SELECT 1 FROM object WHERE dataset = ? LIMIT ?)", row, len(sample))
		if err != nil {
			return nil, err
		}
		if 2*count >= size {
			rows = append(rows, row)
		}
	}
	found, err := datasets.Load(tx, "dataset.id IN (SELECT value FROM json_each(?))", store.List(rows))
	slices.SortStableFunc(found, func(a, b datasets.Row) int { return votes[b.Row] - votes[a.Row] })
	return found, err
}
