package tasks

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients/scribe"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// ImportTranscriptions asks for files and folders, and gives their text to an object's pages.
func ImportTranscriptions(s *shell.Session, id string) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("study.import_title"), Verb: i18n.T("add.verb"), Files: true, Folders: true, Multiple: true,
		Extra: widgets.Quiet.Paragraph(i18n.T("study.import_help")),
		Chosen: func(paths []string) {
			shell.RunJob(s, i18n.T("study.import_job"), func(ctx context.Context, progress shell.Progress) (scribe.Result, error) {
				return scribe.Import(ctx, s.Desk, id, paths, progress)
			}, func(result scribe.Result) {
				notice := shell.Notice{Text: result.String(), Details: result.Warnings}
				if len(result.Warnings) > 0 {
					notice.Text += " " + i18n.Describe(result.Warnings[0])
				}
				s.Frame.Notify(notice)
			})
		},
	})
}

// ExportTranscription asks for a file, and writes a book's text to it in the order of its binding.
func ExportTranscription(s *shell.Session, book binding.Book) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("study.export_title"), Verb: i18n.T("export.verb"), Extra: widgets.Quiet.Paragraph(i18n.T("study.export_help")),
		Name: picker.FileName(book.Object.ID) + ".txt", Extensions: []string{".txt", ".xml"},
		Chosen: func(paths []string) {
			write(s, paths[0], func(ctx context.Context) (string, error) {
				return "", scribe.Export(ctx, s.Desk, book.Object.ID, book.Binding, paths[0])
			})
		},
	})
}
