package tasks

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// Remove takes objects out of the library. That can be undone, so it does not ask.
func Remove(s *shell.Session, ids []string) {
	s.Edit(func(ctx context.Context) error { return object.Remove(ctx, s.Desk.Catalog, ids...) },
		s.Announce(i18n.T("library.removed", i18n.Count(len(ids)))))
}
