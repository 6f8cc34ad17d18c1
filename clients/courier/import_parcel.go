package courier

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/parcel"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/whereabouts"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

func (a *arrival) importParcel(ctx context.Context, data []byte) (Imported, error) {
	p, err := parcel.Parse(data)
	if err != nil {
		return Imported{}, err
	}
	name := cmp.Or(a.Name, p.Name, a.nameFromFile())
	if err := binding.CheckName(name); err != nil {
		return Imported{}, err
	}
	id, found := a.Object, concordance{ours: map[string]string{}, pictured: map[string]bool{}}
	for i, h := range p.Holders {
		s := search{arrival: a, Holder: h, found: found, bound: i == 0}
		if err := s.run(ctx); err != nil {
			return Imported{}, err
		}
		id = cmp.Or(id, s.object)
	}
	if a.Name == "" {
		if name, err = a.nameFor(ctx, id, name, p.Author); err != nil {
			return Imported{}, err
		}
	}
	m := withPages(p.Model, func(theirs string) string { return found.ours[theirs] })
	return a.bind(ctx, id, binding.Info{Name: name, Author: p.Author, Reasoning: p.Reasoning}, m)
}

// nameFor keeps a colleague's binding from replacing someone else's of the same name.
func (a *arrival) nameFor(ctx context.Context, id, wish, author string) (string, error) {
	for name, n := wish, 2; ; name, n = wish+"-"+strconv.Itoa(n), n+1 {
		old, found, err := a.existing(ctx, id, name)
		if err != nil || !found || old.Author == author {
			if name != wish {
				a.warn(i18n.Err("exchange.name_taken", i18n.Str("Name", wish), i18n.Str("Other", name)))
			}
			return name, err
		}
	}
}

// search looks for one holder's pages: in the catalogue, then at the holder's address, and
// last in what the file itself says.
type search struct {
	*arrival
	parcel.Holder
	found  concordance
	bound  bool   // it is the object of the binding, which is needed even without pages
	object string // that it turns out to be
}

func (s *search) run(ctx context.Context) error {
	if err := s.inCatalogue(ctx); err != nil {
		return err
	}
	if s.Address != "" && (slices.ContainsFunc(s.lacking(), isRemote) || s.object == "" && s.bound) {
		if err := s.fetch(ctx); err != nil {
			return err
		}
	}
	if err := s.standIn(ctx); err != nil {
		return err
	}
	var labels []string
	for _, page := range s.Pages {
		if page.Checksum != "" && !s.found.pictured[s.found.ours[page.Direct]] {
			labels = append(labels, page.Label)
		}
	}
	if len(labels) > 0 {
		s.warn(i18n.Err("exchange.local_lacking", i18n.Count(len(labels)), i18n.Str("Holder", s.name()), some(labels)))
	}
	return nil
}

func (s *search) name() string { return cmp.Or(s.Shelfmark, s.Title, s.ID) }

func isRemote(page parcel.Page) bool { return len(page.Pictures) > 0 }

func (s *search) lacking() []parcel.Page {
	return slices.DeleteFunc(slices.Clone(s.Pages), func(page parcel.Page) bool { return s.found.ours[page.Direct] != "" })
}

func (s *search) inCatalogue(ctx context.Context) error {
	c := s.desk.Catalog
	addressed, err := whereabouts.At(ctx, c, s.Address)
	if err != nil {
		return err
	}
	holding, err := whereabouts.Holding(ctx, c, marksOf(s.Pages))
	if err != nil {
		return err
	}
	ids := slices.Concat(addressed, holding)
	if slices.Contains(ids, s.ID) {
		ids = slices.Insert(ids, 0, s.ID)
	}
	if s.bound && s.Object != "" {
		ids = slices.Insert(ids, 0, s.Object)
	}
	for _, id := range ids {
		if err := s.within(ctx, id, slices.Contains(addressed, id)); err != nil {
			return err
		}
	}
	return nil
}

// within takes the lacking pages that an object has. One that is not known to be the holder
// counts as it if it has half of them: any book may share a colour chart or a blank with another.
func (s *search) within(ctx context.Context, id string, isHolder bool) error {
	lacking := s.lacking()
	if len(lacking) == 0 && s.object != "" {
		return nil
	}
	pages, err := whereabouts.PagesOf(ctx, s.desk.Catalog, id)
	if matched := s.found.match(lacking, pages, isHolder); s.object == "" && (isHolder || matched > 0 && 2*matched >= min(len(s.Pages), len(pages))) {
		s.object = id
	}
	return err
}

// fetch imports the holder's manifest. A failure is only a warning.
func (s *search) fetch(ctx context.Context) error {
	options := importer.Options{ID: s.object, Members: -1}
	// With the sender's id, the references that they cite work here too.
	if _, err := granule.Resolve(ctx, s.desk.Catalog, s.ID); s.object == "" && granule.IsUnknown(err) && ingest.CheckID(s.ID) == nil {
		options.ID = s.ID
	}
	result, err := importer.Import(ctx, s.desk, []string{s.Address}, options)
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil || len(result.IDs) == 0:
		s.warn(i18n.Wrap(cmp.Or(append([]error{err}, result.Warnings...)...), "exchange.not_fetched", i18n.Str("Holder", s.name())))
		return nil
	}
	return s.within(ctx, result.IDs[0], true)
}

// standIn makes an object of the pages that are nowhere else to be had.
func (s *search) standIn(ctx context.Context) error {
	lacking := s.lacking()
	if needed := s.bound && s.object == "" && s.Object == ""; !needed {
		lacking = slices.DeleteFunc(lacking, func(page parcel.Page) bool { return !isRemote(page) })
		if len(lacking) == 0 {
			return nil
		}
	}
	d := s.described()
	digest := sha256.New()
	for _, page := range lacking {
		d.Pages = append(d.Pages, page.Draft())
		fmt.Fprintln(digest, page.Direct, page.Checksum)
	}
	d.Origin = fmt.Sprintf("deerdesk:pages/%s/%x", s.ID, digest.Sum(nil)[:8])
	if !slices.ContainsFunc(lacking, isRemote) {
		d.Origin = "deerdesk:pages/" + s.ID + "/" + s.name()
	}
	if s.object == "" && s.Address != "" { // so that importing the manifest later completes it
		d.Origin, d.Address = s.Address, s.Address
	}
	id, err := s.store(ctx, d)
	if err != nil {
		return err
	}
	return s.within(ctx, id, true)
}

func (s *search) described() draft.Object {
	d := draft.Object{ID: s.ID, Kind: draft.Codex, Layout: draft.Paged}
	if slices.Contains(draft.Directions(), s.Direction) {
		d.Direction = s.Direction
	}
	d.Statements = slices.DeleteFunc([]draft.Statement{
		{Property: property.Title, Value: cmp.Or(s.Title, s.name())}, {Property: property.Shelfmark, Value: s.Shelfmark},
		{Property: property.Library, Value: s.Library}, {Property: property.Place, Value: s.Place},
		{Property: property.Attribution, Value: s.Attribution}, {Property: property.Rights, Value: s.Rights}, {Property: property.Licence, Value: s.Licence},
	}, func(s draft.Statement) bool { return s.Value == "" })
	return d
}
