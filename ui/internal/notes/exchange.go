package notes

import (
	"context"
	"path/filepath"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var extensions = []string{".json", ".jsonld"}

// Commands gives the commands about notes that can be carried out on any screen.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	return shell.Handlers{
		shell.GoNotes:     func() { s.Frame.Go(shell.Route{Place: shell.Notes}) },
		shell.ImportNotes: func() { chooseFile(s, state) },
		shell.ExportNotes: func() {
			shell.Load(s.Context(), s, func(ctx context.Context) ([]note.Note, error) {
				return note.List(ctx, s.Desk.Catalog, note.Filter{})
			}, func(all []note.Note) { export(s, all) })
		},
	}
}

func export(s *shell.Session, notes []note.Note) {
	if len(notes) == 0 {
		s.Say(i18n.T("notes.nothing_to_export"))
		return
	}
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("notes.export_title"), Verb: i18n.T("export.verb"), Name: i18n.T("notes.file_name") + extensions[0], Extensions: extensions,
		Extra: widgets.Quiet.Paragraph(i18n.T("notes.export_help", i18n.Count(len(notes)))),
		Chosen: func(paths []string) {
			name := i18n.Str("File", filepath.Base(paths[0]))
			shell.RunJob(s, i18n.T("export.job", name), func(ctx context.Context, _ shell.Progress) (struct{}, error) {
				return struct{}{}, note.Export(ctx, s.Desk.Catalog, s.Desk.Gallery, notes, paths[0])
			}, func(struct{}) { s.Say(i18n.T("export.done", name)) })
		},
	})
}

func chooseFile(s *shell.Session, state shell.State) {
	options := note.ImportOptions{Opener: s.Desk.Gallery}
	extra := widgets.Column(4, widgets.Quiet.Paragraph(i18n.T("notes.import_help")))
	if here := state.Route.Target; state.Route.Place == shell.Reader && here.Direct != "" {
		extra.Add(widgets.NewTick(s.Host, i18n.T("notes.import_here"), 90, false, func(on bool) {
			if options.Page = (granule.Target{}); on {
				options.Page = here
			}
		}))
	}
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("notes.import_title"), Verb: i18n.T("notes.import_verb"), Files: true, Extensions: extensions, Extra: extra,
		Chosen: func(paths []string) { importFile(s, paths[0], options) },
	})
}

func importFile(s *shell.Session, path string, options note.ImportOptions) {
	shell.RunJob(s, i18n.T("change.import_notes", i18n.Str("File", filepath.Base(path))), func(ctx context.Context, _ shell.Progress) (note.Imported, error) {
		return note.Import(ctx, s.Desk.Catalog, path, options)
	}, func(result note.Imported) {
		notice := shell.Notice{Text: result.String(), Details: result.Warnings, Failed: len(result.Warnings) > 0}
		if s.Frame.Route().Place != shell.Notes && result.Added+result.Updated+result.Unchanged > 0 {
			notice.Verb, notice.Action = shell.GoNotes.Label(), func() { s.Frame.Run(shell.GoNotes) }
		}
		s.Frame.Notify(notice)
	})
}
