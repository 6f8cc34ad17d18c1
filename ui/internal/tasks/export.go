package tasks

import (
	"context"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients/excerpt"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// SaveImage asks for a file, and writes a quotation's detail to it at full resolution.
func SaveImage(s *shell.Session, q quotation.Quotation) {
	captioned := widget.NewCheck(i18n.T("image.caption"), nil)
	captioned.Checked = true
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("image.title"), Verb: i18n.T("button.save"), Extra: captioned,
		Name: picker.FileName(q.Reference) + ".jpg", Extensions: excerpt.ImageExtensions(),
		Chosen: func(paths []string) {
			withCaption := captioned.Checked
			write(s, paths[0], func(ctx context.Context) (string, error) {
				e, err := excerpt.Of(ctx, s.Desk, q.Target())
				if err != nil {
					return "", err
				}
				return e.WriteImage(ctx, paths[0], withCaption)
			})
		},
	})
}

// ExportQuotations asks for a file, and writes these quotations to it; nil stands for all.
func ExportQuotations(s *shell.Session, quotations []quotation.Quotation) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("export.title"), Verb: i18n.T("export.verb"), Extra: widgets.Quiet.Paragraph(i18n.T("export.help")),
		Name: i18n.T("export.file_name") + ".html", Extensions: quotation.ExportExtensions(),
		Chosen: func(paths []string) {
			write(s, paths[0], func(ctx context.Context) (_ string, err error) {
				all := slices.Clone(quotations)
				if all == nil {
					if all, err = quotation.List(ctx, s.Desk.Catalog, quotation.Filter{}); err != nil {
						return "", err
					}
				}
				slices.Reverse(all) // the order in which they were made
				return "", quotation.Export(ctx, s.Desk.Catalog, all, paths[0])
			})
		},
	})
}

// write runs the making of a file as a job, which ends with the offer to open it.
func write(s *shell.Session, path string, produce func(context.Context) (notice string, err error)) {
	name := filepath.Base(path)
	shell.RunJob(s, i18n.T("export.job", i18n.Str("File", name)), func(ctx context.Context, _ shell.Progress) (string, error) { return produce(ctx) }, func(notice string) {
		s.Frame.Notify(shell.Notice{Text: strings.TrimSpace(i18n.T("export.done", i18n.Str("File", name)) + " " + notice), Verb: shell.Open.Label(), Action: func() {
			s.OpenElsewhere(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")})
		}})
	})
}
