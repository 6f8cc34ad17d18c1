package tasks

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// Locate opens what a pasted text names: a reference, a link, a web address or a file. If
// it is none of them, otherwise gets the reason.
func Locate(s *shell.Session, text string, otherwise func(error)) {
	text = strings.TrimSpace(text)
	type found struct {
		target granule.Target
		isPath bool
	}
	shell.Try(s.Context(), s, func(ctx context.Context) (found, error) {
		target, err := locator.Resolve(ctx, s.Desk.Catalog, text)
		_, notThere := os.Stat(text)
		return found{target, notThere == nil && filepath.IsAbs(text)}, err
	}, func(f found, err error) {
		source := locator.Source(text)
		switch {
		case err == nil:
			s.Frame.Go(shell.To(f.target))
		case !granule.IsUnknown(err):
			s.Fail(err)
		case f.isPath:
			Add(s, []string{text})
		case source == text:
			fetchAndLocate(s, source, text)
		case source != "": // a link from anyone must not make the program contact a server unasked
			s.Confirm(i18n.T("locate.fetch_title"), i18n.T("locate.fetch", i18n.Str("Source", source)), i18n.T("add.verb"),
				func() { fetchAndLocate(s, source, text) })
		default:
			otherwise(err)
		}
	})
}

func fetchAndLocate(s *shell.Session, source, text string) {
	if addresses := strings.Fields(source); len(addresses) > 1 && granule.IsAddress(addresses[1]) {
		Import(s, addresses, importer.Options{})
		return
	}
	runImport(s, i18n.T("add.job", i18n.Str("Source", source)), func(ctx context.Context, progress shell.Progress) (imported, error) {
		result, err := importer.Import(ctx, s.Desk, []string{source}, importer.Options{Members: membersAtOnce, Progress: progress})
		if err != nil || len(result.IDs) == 0 {
			return imported{Result: result}, err
		}
		target, err := locator.Resolve(ctx, s.Desk.Catalog, text)
		if err != nil {
			// A web page led to the manifest, or the link's image is no longer in it.
			if target.Object = result.IDs[0]; source != text {
				result.Warnings = append(result.Warnings, i18n.Err("locate.image_gone"))
			}
		}
		return imported{result, shell.To(target)}, nil
	})
}
