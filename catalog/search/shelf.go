package search

import (
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// shelf gives the objects that a request looks among, and their own order if they have one.
func (s *searcher) shelf(r Request) (set index.Set, order []int32, err error) {
	set = s.Live
	for _, part := range []struct {
		asked bool
		rows  func() ([]int32, error)
	}{
		{r.Kept, func() ([]int32, error) {
			return store.Numbers(s.tx, "SELECT id AS n FROM kept JOIN object ON object.name = kept.object ORDER BY sort_key")
		}},
		{r.Run != 0, func() ([]int32, error) { return runRows(s.tx, r.Run) }},
		{r.List != "", func() ([]int32, error) { return s.listRows(r.List) }},
		{r.Container != "", func() ([]int32, error) {
			return store.Numbers(s.tx, "SELECT object AS n FROM member WHERE container = (SELECT id FROM object WHERE name = ?) ORDER BY position", r.Container)
		}},
	} {
		if !part.asked {
			continue
		}
		rows, err := part.rows()
		if err != nil {
			return nil, nil, err
		}
		set, order = set.And(s.SetOf(rows)), s.DocsOf(rows)
	}
	var collection int32
	if r.Collection != "" {
		if collection, err = s.collectionRow(r.Collection); err != nil {
			return nil, nil, err
		}
	}
	if order == nil {
		set = set.Without(s.Listed)
	}
	if r.Kind == "" && r.Collection == "" {
		return set, order, nil
	}
	return set.Where(func(doc int32) bool {
		return (r.Kind == "" || s.Kind(doc) == r.Kind) && (r.Collection == "" || s.Collection(doc) == collection)
	}), order, nil
}

// collectionRow is 0 for an unknown name. The name as written goes before one in another case.
func (s *searcher) collectionRow(name string) (int32, error) {
	return store.Value[int32](s.tx, "SELECT id FROM collection WHERE name = ?1 COLLATE NOCASE ORDER BY name <> ?1", statements.Tidy(name))
}

func (s *searcher) listRows(name string) ([]int32, error) {
	return store.Numbers(s.tx, "SELECT object AS n FROM list_entry WHERE list = (SELECT id FROM list WHERE name = ?) ORDER BY id", statements.Tidy(name))
}
