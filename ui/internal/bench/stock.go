package bench

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// stock is what the bench knows of the catalogue.
type stock struct {
	book     binding.Book
	bindings []binding.Info
	pages    map[string]binding.Page // by direct reference
	titles   map[string]string       // of the objects that hold them
}

// load reads the last binding of the trail that exists, or else the canonical one.
func load(ctx context.Context, desk *clients.Desk, id string, trail []string) (s stock, err error) {
	if s.bindings, err = binding.All(ctx, desk.Catalog, id); err != nil {
		return s, err
	}
	for _, name := range slices.Backward(append([]string{binding.Canonical}, trail...)) {
		if s.book, err = importer.Load(ctx, desk, id, name); !i18n.Is(err, "binding.unknown") {
			break
		}
	}
	if err != nil {
		return s, err
	}
	s.pages, s.titles = map[string]binding.Page{}, map[string]string{}
	var holders []string
	for _, page := range slices.Concat(s.book.Pages, s.book.Loose) {
		if s.pages[page.Direct] = page; page.Object != "" && !slices.Contains(holders, page.Object) {
			holders = append(holders, page.Object)
		}
	}
	summaries, err := object.Summaries(ctx, desk.Catalog, holders...)
	for _, summary := range summaries {
		s.titles[summary.ID] = summary.Title
	}
	return s, err
}

// learn adds another stock's pages. None is forgotten, since a step that is being saved may show it.
func (s *stock) learn(other stock) {
	maps.Copy(s.pages, other.pages)
	maps.Copy(s.titles, other.titles)
}

// holder is the title of the other object that a leaf comes from, or "".
func (s *stock) holder(leaf collation.Leaf) string {
	for _, side := range []collation.Side{leaf.Recto, leaf.Verso} {
		if page := s.pages[side.Direct]; page.Object != "" && page.Object != s.book.Object.ID {
			return cmp.Or(s.titles[page.Object], page.Object)
		}
	}
	return ""
}

func (s *stock) canonical() bool { return s.book.Binding == binding.Canonical }

func (s *stock) info() binding.Info {
	return binding.Info{Name: s.book.Binding, Author: s.book.Author, Reasoning: s.book.Reasoning, Version: s.book.Version}
}

// showSide puts a side's picture in a thumbnail, or a sign that there is none.
func (b *Screen) showSide(thumbnail *widgets.Thumbnail, leaf collation.Leaf, side collation.Side) {
	picture, icon := b.session.PagePicture(b.pages[side.Direct]), icons.Picture
	if picture.Load != nil || leaf.Mode == collation.Missing {
		icon = icons.Missing
	}
	widgets.SetVisible(thumbnail, picture.Load != nil || !leaf.Stub && !leaf.Extra)
	thumbnail.Set(picture, icon)
}
