package tasks

import (
	"cmp"
	"context"
	"path/filepath"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients/courier"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// imported is an import's result, and where its first object opens.
type imported struct {
	importer.Result
	route shell.Route
}

// Import runs an import as a job. It opens the result, unless the person has gone elsewhere meanwhile.
func Import(s *shell.Session, sources []string, options importer.Options) {
	importThen(s, sources, options, nil)
}

// ImportRecords is Import for a file that has been previewed. stored hears when records have gone in.
func ImportRecords(s *shell.Session, path string, options importer.Options, stored func()) {
	importThen(s, []string{path}, options, stored)
}

func importThen(s *shell.Session, sources []string, options importer.Options, stored func()) {
	options.Members = cmp.Or(options.Members, membersAtOnce)
	runImport(s, i18n.T("add.job", i18n.Str("Source", importer.Name(sources))), func(ctx context.Context, progress shell.Progress) (imported, error) {
		options.Progress = progress
		result, err := importer.Import(ctx, s.Desk, sources, options)
		if err != nil || len(result.IDs) == 0 {
			return imported{Result: result}, err
		}
		if stored != nil {
			s.Post(stored)
		}
		first, err := object.Get(ctx, s.Desk.Catalog, result.IDs[0])
		if len(result.Datasets) > 0 && len(sources) == 1 && first.Collection != "" {
			return imported{result, shell.Route{Filter: search.Request{Collection: first.Collection}, Target: granule.Target{Object: first.ID}}}, err
		}
		if len(result.IDs) > 1 && (first.Kind != draft.Container || len(sources) > 1) {
			return imported{result, shell.Route{Filter: search.Request{Collection: options.Collection}, Target: granule.Target{Object: first.ID}}}, err
		}
		return imported{result, shell.ToObject(first.ID, first.Kind)}, err
	})
}

// AddSample draws and imports the sample, and opens its codex.
func AddSample(s *shell.Session) {
	runImport(s, i18n.T("add.sample_job"), func(ctx context.Context, progress shell.Progress) (imported, error) {
		result, err := importer.Sample(ctx, s.Desk, progress)
		if err != nil || len(result.IDs) == 0 {
			return imported{Result: result}, err
		}
		return imported{result, shell.ToObject(result.IDs[0], draft.Codex)}, nil
	})
}

// ImportBinding imports a binding or a collation as a job, and opens it on the bench. A collation is
// laid on the pages of the object, if one is given; a colleague's binding names its own.
func ImportBinding(s *shell.Session, path, id string) {
	if courier.FormatOf(path) == courier.Deerdesk {
		id = ""
	}
	started := s.Frame.Route()
	shell.RunJob(s, i18n.T("add.job", i18n.Str("Source", filepath.Base(path))), func(ctx context.Context, _ shell.Progress) (courier.Imported, error) {
		return courier.Import(ctx, s.Desk, path, courier.ImportOptions{Object: id})
	}, func(result courier.Imported) {
		notice := shell.Notice{Text: i18n.T("bench.imported", i18n.Str("Name", result.Binding), i18n.Count(result.Leaves)), Details: result.Warnings}
		open := func() {
			s.Frame.Go(shell.Route{Place: shell.Bench, Target: granule.Target{Object: result.Object, Binding: result.Binding}})
		}
		if s.Frame.Route() == started && !s.InDialog() {
			open()
		} else {
			notice.Verb, notice.Action = shell.Open.Label(), open
		}
		if len(result.Warnings) > 0 {
			notice.Text += " " + i18n.Describe(result.Warnings[0])
		}
		s.Frame.Notify(notice)
	})
}

func runImport(s *shell.Session, title string, work func(context.Context, shell.Progress) (imported, error)) {
	started := s.Frame.Route()
	shell.RunJob(s, title, work, func(result imported) {
		notice := shell.Notice{Text: result.String(), Details: result.Warnings, Failed: result.Rejected > 0}
		switch {
		case len(result.IDs) == 0 && len(result.Warnings) > 0:
			notice.Text = i18n.Describe(result.Warnings[0])
		case len(result.IDs) == 0:
		case s.Frame.Route() == started && !s.InDialog():
			s.Frame.Go(result.route)
		default:
			notice.Verb, notice.Action = shell.Open.Label(), func() { s.Frame.Go(result.route) }
		}
		if len(result.IDs) > 0 && len(result.Warnings) > 0 {
			notice.Text += " " + i18n.Describe(result.Warnings[0])
		}
		s.Frame.Notify(notice)
	})
}
