// Package welcome is what an empty catalogue shows: the ways to begin.
package welcome

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// New makes the page.
func New(s *shell.Session) fyne.CanvasObject {
	mark := canvas.NewImageFromResource(look.AppIcon())
	mark.FillMode = canvas.ImageFillContain
	mark.SetMinSize(fyne.NewSquareSize(88))
	way := func(c shell.Command, icon icons.Name, name, explanation string) fyne.CanvasObject {
		text := widgets.Column(3, widgets.Strong.Line(name), widgets.Quiet.Paragraph(explanation))
		badge := widgets.Column(0, widgets.Row(0, widgets.NewIcon(icon, theme.ColorNamePrimary, 26), widgets.Gap(14)))
		return widgets.Card(widgets.NewPress(s.Host, widgets.Pad(16, 16, widgets.Edges(nil, nil, badge, nil, text)), func() { s.Frame.Run(c) }))
	}
	pair := func(left, right fyne.CanvasObject) fyne.CanvasObject { return widgets.Columns(12, left, right) }
	return widgets.Middle(680, widgets.Column(12,
		mark,
		widgets.Column(4, widgets.Title.Centred().Line(i18n.T("welcome.title")), widgets.Quiet.Centred().Paragraph(i18n.T("welcome.lead"))),
		widgets.Gap(6),
		pair(way(shell.AddSample, icons.Sample, i18n.T("welcome.sample"), i18n.T("welcome.sample_help")),
			way(shell.AddFiles, icons.FolderOpen, i18n.T("welcome.files"), i18n.T("welcome.files_help"))),
		pair(way(shell.AddAddress, icons.Link, i18n.T("welcome.address"), i18n.T("welcome.address_help")),
			way(shell.BrowseLibraries, icons.Globe, i18n.T("welcome.libraries"), i18n.T("welcome.libraries_help"))),
		way(shell.AddRecords, icons.Table, i18n.T("welcome.records"), i18n.T("welcome.records_help")),
	))
}
