package ingest

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Preview is how an import would read a feed, judged by its beginning.
type Preview struct {
	Format     record.Format  // of its first record
	Dialect    record.Dialect // with the guesses filled in
	Sheets     []string
	Records    []record.Record // the first 2,000 at most
	Survey     *mapping.Survey
	Mapping    mapping.Mapping
	Dataset    string // the earlier import that it would update, if any
	Collection string // where its new records would go
	Warnings   []error
}

// Peek reads the beginning of a feed, and changes nothing. The collection is the one asked for, if any.
func Peek(ctx context.Context, c *catalog.Catalog, feed Feed, collection string) (Preview, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Preview, error) {
		p, err := planFeed(tx, feed, collection)
		if err != nil {
			return Preview{}, err
		}
		p.stop()
		for _, it := range slices.Concat(p.head...) {
			if it.err != nil {
				p.Warnings = append(p.Warnings, it.err)
			}
		}
		return p.Preview, ctx.Err()
	})
}

// plan is a feed whose head has been read and judged.
type plan struct {
	Preview
	*reading
	earlier datasets.Row // its Row is 0 for a new dataset
}

// unreadable is a feed's own failure, as opposed to the catalogue's.
type unreadable struct{ error }

func (u unreadable) Unwrap() error { return u.error }

func planFeed(tx *store.Tx, feed Feed, collection string) (*plan, error) {
	atOrigin, err := datasets.Load(tx, "origin = ?", datasets.Origin(tx.File(), feed.Origin))
	if err != nil {
		return nil, err
	}
	asked := feed.Dialect
	if feed.Mapping != nil {
		asked = over(asked, feed.Mapping.Source)
	} else if len(atOrigin) > 0 && asked == (record.Dialect{}) {
		asked = atOrigin[len(atOrigin)-1].Mapping.Source
	}
	r, err := startReading(tx.Context(), feed, asked)
	if err != nil {
		return nil, unreadable{cannotImport(feed, err)}
	}
	p := &plan{reading: r, Preview: Preview{Dialect: r.Dialect, Sheets: r.Sheets, Records: r.sample(), Survey: &mapping.Survey{}}}
	p.Survey.Expect(r.Columns)
	for _, rec := range p.Records {
		p.Survey.Add(rec)
		p.Format = cmp.Or(p.Format, rec.Format)
	}
	if err := p.choose(tx, feed, atOrigin, collection); err != nil {
		r.stop()
		return nil, err
	}
	p.Mapping.Source = asked
	return p, nil
}

// choose settles the dataset, the mapping and the collection.
func (p *plan) choose(tx *store.Tx, feed Feed, atOrigin []datasets.Row, collection string) (err error) {
	var standard bool
	if feed.Mapping != nil {
		p.Mapping = *feed.Mapping
	} else if p.Mapping, standard = mapping.Crosswalk(p.Format); !standard {
		p.Mapping = mapping.Suggest(p.Survey)
		p.Mapping.Name = feed.stem()
	}
	if p.earlier, err = p.recognise(tx, atOrigin, collection); err != nil {
		return err
	}
	if p.Dataset = p.earlier.Name; p.Dataset != "" && feed.Mapping == nil {
		p.Mapping = p.earlier.Mapping
	}
	switch records := p.Records; {
	case collection != "":
		p.Collection = collection
	case p.Dataset != "":
		p.Collection = p.earlier.CollectionName
	case feed.Home != "":
		p.Collection = feed.Home
	case len(records) > 1 && !records[0].Global: // the pages of one harvest would each make a collection
		p.Collection = feed.stem()
	}
	return nil
}

func (p *plan) fieldNames() (names []string) {
	for _, f := range p.Survey.Fields() {
		names = append(names, f.Name)
	}
	return names
}

func isUnreadable(err error) bool {
	_, is := errors.AsType[unreadable](err)
	return is
}
