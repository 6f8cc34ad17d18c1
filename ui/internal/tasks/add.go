// Package tasks holds the dialogs and jobs that more than one screen starts.
package tasks

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/relink"
	"github.com/deerdesk/deerdesk/clients/courier"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// membersAtOnce is lower than the command line's, since here a member opens with one click.
const membersAtOnce = 48

// AddFiles asks for folders and files, and imports them.
func AddFiles(s *shell.Session) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("add.files_title"), Verb: i18n.T("add.verb"), Files: true, Folders: true, Multiple: true,
		Extra:  widgets.Quiet.Paragraph(i18n.T("add.files_help")),
		Chosen: func(paths []string) { Add(s, paths) },
	})
}

// AddRecords asks for files of records.
func AddRecords(s *shell.Session) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("mapper.add_title"), Verb: shell.Open.Label(), Files: true, Multiple: true,
		Extra:  widgets.Quiet.Paragraph(i18n.T("mapper.add_help")),
		Chosen: func(paths []string) { Add(s, paths) },
	})
}

// Add opens the preview of a single file of records, and imports anything else straight away.
// A collation that is added while a book is on the bench is laid on that book's pages.
func Add(s *shell.Session, paths []string) {
	type sorted struct {
		bindings, others []string
		records          bool
	}
	var onBench string
	if route := s.Frame.Route(); route.Place == shell.Bench {
		onBench = route.Target.Object
	}
	shell.Load(s.Context(), s, func(context.Context) (found sorted, _ error) {
		for _, path := range paths {
			if courier.Recognises(path) {
				found.bindings = append(found.bindings, path)
			} else {
				found.others = append(found.others, path)
			}
		}
		found.records = len(found.others) == 1 && importer.HoldsRecords(s.Desk, found.others[0])
		return found, nil
	}, func(found sorted) {
		for _, path := range found.bindings {
			ImportBinding(s, path, onBench)
		}
		if found.records {
			s.Frame.Go(shell.Route{Place: shell.Mapper, File: found.others[0]})
		} else if len(found.others) > 0 {
			Import(s, found.others, importer.Options{})
		}
	})
}

// AddPictures asks for a folder, and makes an object of each picture in it.
func AddPictures(s *shell.Session) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("add.pictures_title"), Verb: i18n.T("add.verb"), Folders: true,
		Extra: widgets.Quiet.Paragraph(i18n.T("add.pictures_help")),
		Chosen: func(paths []string) {
			Import(s, paths, importer.Options{AsPictures: true, Collection: filepath.Base(paths[0])})
		},
	})
}

// AddAddress asks for web addresses, and imports them.
func AddAddress(s *shell.Session) {
	address := widgets.NewEntry(s.Host, "", i18n.T("add.address_placeholder"))
	var dialog *widgets.Dialog
	add := func() {
		addresses := strings.Fields(address.Text)
		if len(addresses) == 0 || slices.ContainsFunc(addresses, func(a string) bool { return !granule.IsAddress(a) }) {
			dialog.Fail(i18n.Err("add.not_an_address"))
			return
		}
		dialog.Close()
		Import(s, addresses, importer.Options{})
	}
	address.OnSubmitted = func(string) { add() }
	dialog = s.ShowDialog(i18n.T("add.address_title"), 560, widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("add.address_help")), address),
		s.CancelButton(), widgets.Primary(i18n.T("add.verb"), "", add))
	address.Take()
}

// BrowseLibraries offers some libraries' IIIF collections. None is contacted until it is chosen.
func BrowseLibraries(s *shell.Session) {
	rows := widgets.Column(2)
	for _, library := range importer.WellKnown() {
		row := container.NewBorder(nil, nil, widgets.Pad(0, 6, widgets.NewIcon(icons.Library, theme.ColorNamePrimary, 22)), nil,
			widgets.Column(0, widgets.Strong.Line(library.Name), widgets.Caption.Line(library.Address)))
		rows.Add(widgets.NewPress(s.Host, widgets.Pad(7, 4, row), func() {
			s.CloseDialog()
			Import(s, []string{library.Address}, importer.Options{Members: -1})
		}))
	}
	s.ShowDialog(i18n.T("add.libraries_title"), 520, widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("add.libraries_help")), rows), s.CancelButton())
}

// Relink asks for a folder, and looks in it for the pictures that have moved.
func Relink(s *shell.Session) {
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("relink.title"), Verb: i18n.T("relink.verb"), Folders: true, Extra: widgets.Quiet.Paragraph(i18n.T("relink.help")),
		Chosen: func(paths []string) {
			shell.RunJob(s, i18n.T("relink.job"), func(ctx context.Context, progress shell.Progress) (relink.Result, error) {
				return relink.Search(ctx, s.Desk.Catalog, paths[0], progress)
			}, func(result relink.Result) {
				s.Frame.Notify(shell.Notice{Text: result.String(), Details: result.Warnings(), Failed: len(result.Missing) > 0})
			})
		},
	})
}
