package bench

import (
	"context"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients/courier"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// importBinding asks for a file. A collation in it can be laid on the pages of an object, if one is given.
func importBinding(s *shell.Session, id string) {
	extra := widgets.Column(6, widgets.Quiet.Paragraph(i18n.T("bench.import_help")))
	attach := widgets.NewTick(s.Host, i18n.T("bench.import_attach", i18n.Str("Object", id)), 80, true, nil)
	if id != "" {
		extra.Add(attach)
	}
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("bench.import_title"), Verb: i18n.T("bench.import_verb"), Files: true, Extra: extra,
		Chosen: func(paths []string) {
			if !attach.Checked {
				id = ""
			}
			tasks.ImportBinding(s, paths[0], id)
		},
	})
}

// exportBinding asks for a format, and then for a file.
func exportBinding(s *shell.Session, target granule.Target) {
	formats := courier.Formats()
	const rowHeight = 34
	list := widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, rowHeight), 4, func() widgets.Cell {
		extension := widgets.Caption
		extension.Align = fyne.TextAlignTrailing
		label, ending := widgets.Body.Line(""), extension.Line("")
		return widgets.Cell{Content: widgets.Pad(0, 10, widgets.Edges(nil, nil, nil, widgets.Sized(100, 0, ending), label)), Bind: func(index int) {
			if index >= 0 {
				label.SetText(formats[index].Label())
				ending.SetText(formats[index].Extension())
			}
		}}
	})
	list.OnOpen = func(index int) {
		s.CloseDialog()
		exportAs(s, target, formats[index])
	}
	dialog := s.ShowDialog(i18n.T("bench.export_title", i18n.Str("Name", bindingName(target.Binding))), 520,
		widgets.Sized(0, float32(len(formats))*rowHeight+8, widgets.Card(list)),
		s.CancelButton(), widgets.Primary(i18n.T("bench.export_next"), "", func() { list.OnOpen(list.Selected()[0]) }))
	dialog.OnKey = list.Key
	list.SetCount(len(formats))
	list.Select(0)
}

func exportAs(s *shell.Session, target granule.Target, format courier.Format) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: format.Label(), Verb: i18n.T("export.verb"), Extensions: slices.Compact([]string{format.Extension(), filepath.Ext(format.Extension())}),
		Name: picker.FileName(strings.TrimSpace(target.Object+" "+target.Binding)) + format.Extension(),
		Chosen: func(paths []string) {
			file := i18n.Str("File", filepath.Base(paths[0]))
			shell.RunJob(s, i18n.T("export.job", file), func(ctx context.Context, progress shell.Progress) ([]error, error) {
				return courier.Export(ctx, s.Desk, target.Object, target.Binding, format, paths[0], progress)
			}, func(warnings []error) {
				notice := shell.Notice{Text: i18n.T("export.done", file), Details: warnings, Verb: shell.Open.Label(), Action: func() {
					s.OpenElsewhere(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(paths[0]), "/")})
				}}
				if len(warnings) > 0 {
					notice.Text += " " + i18n.Describe(warnings[0])
				}
				s.Frame.Notify(notice)
			})
		},
	})
}
