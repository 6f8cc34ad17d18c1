package binding

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Relabel gives new labels to the pages from position first on. Direct references stay as
// they are, and a former label goes on leading to its page until another page takes it.
func Relabel(ctx context.Context, c *catalog.Catalog, book Book, first int, labels []string) error {
	return edit(ctx, c, book, first, len(labels), func(e *store.Edit, b placements.Binding) error {
		e.Message = i18n.M("change.relabel", i18n.Count(len(labels)), i18n.Str("ID", b.Object))
		if b.Name != Canonical {
			return relabelSides(e, b, first, labels)
		}
		placed, err := b.Load(e.Tx)
		if err != nil {
			return err
		}
		for i, label := range labels {
			placed[first+i].SetLabel(clean(label))
			placed[first+i].Relabelled = true
		}
		return b.Replace(e.Tx, placed)
	})
}

// Shift moves the page at this position, and those after it, to the other side of the
// opening. A second shift at the same page takes the first back. In a named binding the pages
// slide by one side through the leaves, so that leaves and openings agree.
func Shift(ctx context.Context, c *catalog.Catalog, book Book, position int) error {
	return edit(ctx, c, book, position, 1, func(e *store.Edit, b placements.Binding) error {
		e.Message = i18n.M("change.shift", i18n.Str("ID", b.Object))
		if b.Name != Canonical {
			return shiftSides(e, b, book, position)
		}
		return e.Exec("UPDATE placement SET shifted = NOT shifted WHERE binding = ? AND page = (SELECT id FROM page WHERE direct = ?)",
			b.Row, book.Pages[position].Direct)
	})
}

func clean(text string) string {
	return norm.NFC.String(strings.TrimSpace(strings.ToValidUTF8(text, "\uFFFD")))
}

// edit changes a run of pages, unless the binding has moved on since book was loaded.
func edit(ctx context.Context, c *catalog.Catalog, book Book, first, count int, change func(*store.Edit, placements.Binding) error) error {
	if first < 0 || first+count > len(book.Pages) {
		return i18n.Err("binding.outside", i18n.Str("ID", book.Object.ID), i18n.Count(len(book.Pages)))
	}
	return store.Change(ctx, c, func(e *store.Edit) error {
		b, err := placements.Find(e.Tx, book.Object.ID, book.Binding)
		if err != nil {
			return err
		}
		// The version alone would not do: after an undo, another change reaches the same number.
		order, err := store.Values[string](e.Tx, `SELECT direct FROM placement JOIN page ON page.id = placement.page
			WHERE binding = ? ORDER BY position`, b.Row)
		if err != nil {
			return err
		}
		if b.Version != book.Version || !slices.EqualFunc(order, book.Pages, func(direct string, p Page) bool { return p.Direct == direct }) {
			return i18n.Err("binding.changed_meanwhile", i18n.Str("ID", b.Object))
		}
		if err := change(e, b); err != nil {
			return err
		}
		return e.Touch(b.Object)
	})
}
