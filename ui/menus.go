package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// menus keeps the menu bar in step with the commands.
type menus struct {
	frame *frame
	bar   *fyne.MainMenu
	items map[shell.Command]*fyne.MenuItem
}

const line = shell.Separator

func (m *menus) build() {
	m.items = map[shell.Command]*fyne.MenuItem{}
	file := slices.Concat(
		m.entries(shell.NewCatalogue, shell.OpenCatalogue), submenu(i18n.T("menu.recent"), m.recent()),
		m.entries(line, shell.AddFiles, shell.AddPictures, shell.AddRecords, shell.AddAddress, shell.BrowseLibraries, shell.AddSample, line),
		submenu(i18n.T("menu.study"), m.entries(shell.ImportTranscriptions, shell.ExportTranscription, line, shell.ImportNotes, shell.ExportNotes)),
		m.entries(shell.ExportQuotations, shell.SaveImage, line, shell.NetworkSettings, line, shell.Quit))
	edit := slices.Concat(
		m.entries(shell.Undo, shell.Redo, line, shell.SelectRegion, shell.Quote, shell.Annotate, shell.AddNote, shell.EditTranscription),
		submenu(i18n.T("menu.leaves"), m.entries(shell.MoveEarlier, shell.MoveLater, shell.MoveLeaves, shell.ReverseLeaf, shell.Refold,
			line, shell.Conjoin, shell.Separate, shell.MakeQuire, shell.DissolveQuire, shell.TypeFormula,
			line, shell.InsertLostLeaf, shell.AddLeaves, shell.DescribeLeaves)),
		m.entries(line, shell.CopyCitation, shell.CopyReference, shell.CopyLink, line, shell.FindReplace, shell.MergeValues, line, shell.SelectAll, shell.Delete))
	view := slices.Concat(
		submenu(shell.GoLibrary.Label(), m.entries(shell.ViewThumbnails, shell.ViewTable, shell.ChooseColumns)),
		m.entries(line, shell.SinglePage, shell.Opening, shell.Overview, shell.ShiftPairing, shell.NextView, line, shell.ZoomIn, shell.ZoomOut, shell.ZoomFit),
		submenu(i18n.T("menu.picture"), m.entries(shell.RotateRight, shell.RotateLeft, shell.Mirror, line, shell.Adjust, shell.Invert, shell.Grey, line, shell.ResetView)),
		submenu(i18n.T("menu.two_readers"), m.entries(shell.SideBySide, line, shell.LinkZoom, shell.LinkPaging, shell.SwapReaders)),
		m.entries(line, shell.ShowTranscription, shell.ShowNotes, shell.ReadingMode),
		submenu(i18n.T("menu.panels"), m.entries(shell.ShowSidebar, shell.ShowInspector, shell.ShowFacets, shell.ShowFilmstrip, line, shell.NextTab)),
		submenu(i18n.T("menu.theme"), m.entries(shell.ThemeSystem, shell.ThemeLight, shell.ThemeDark)),
		submenu(i18n.T("menu.language"), m.languages()))
	goTo := m.entries(shell.Back, shell.Forward, line, shell.Search, shell.SearchForm, shell.SaveSearch, shell.NextHit, shell.PreviousHit,
		line, shell.GoLibrary, shell.GoQuotations, shell.GoSearches, shell.GoNotes, shell.Open,
		line, shell.NextPage, shell.PreviousPage, shell.FirstPage, shell.LastPage, shell.GoToPage)
	collection := slices.Concat(
		m.entries(shell.NewRecord, shell.EditRecord, shell.EditTemplates, shell.LabelPages),
		submenu(i18n.T("menu.binding"), m.entries(shell.OpenBench, shell.ReadBinding, shell.ChooseBinding, shell.ShowSheets, shell.CompareBindings, shell.CopyConcordance,
			line, shell.NewBinding, shell.CopyBinding, shell.DescribeBinding, shell.BindingVersions, shell.DropBinding, line, shell.ImportBinding, shell.ExportBinding)),
		submenu(i18n.T("menu.mapping"), m.entries(shell.EditMapping, line, shell.NewRule, shell.MoveRuleUp, shell.MoveRuleDown,
			line, shell.LoadMapping, shell.SaveMapping, shell.ResetMapping, shell.ApplyMapping)),
		m.entries(line, shell.AddToList, shell.RemoveFromList, line, shell.Keep, shell.Release, shell.WorkOffline, line, shell.Relink))
	m.items[shell.Quit].IsQuit = true
	m.bar = fyne.NewMainMenu(
		fyne.NewMenu(i18n.T("menu.file"), file...), fyne.NewMenu(i18n.T("menu.edit"), edit...), fyne.NewMenu(i18n.T("menu.view"), view...),
		fyne.NewMenu(i18n.T("menu.go"), goTo...), fyne.NewMenu(i18n.T("menu.collection"), collection...),
		fyne.NewMenu(i18n.T("menu.help"), m.entries(shell.Shortcuts, shell.About)...))
}

func (m *menus) entries(commands ...shell.Command) []*fyne.MenuItem {
	items := make([]*fyne.MenuItem, len(commands))
	for i, c := range commands {
		items[i] = m.frame.menuItem(c)
		m.items[c] = items[i]
	}
	delete(m.items, line)
	return items
}

// submenu is one entry that leads to others, or none if there are none.
func submenu(name string, items []*fyne.MenuItem) []*fyne.MenuItem {
	if len(items) == 0 {
		return nil
	}
	item := fyne.NewMenuItem(name, nil)
	item.ChildMenu = fyne.NewMenu("", items...)
	return []*fyne.MenuItem{item}
}

func (m *menus) recent() (items []*fyne.MenuItem) {
	for _, path := range m.frame.settings.Recent[1:] {
		items = append(items, fyne.NewMenuItem(path, func() { m.frame.openRecent(path) }))
	}
	return items
}

func (m *menus) languages() (items []*fyne.MenuItem) {
	if len(i18n.Languages()) < 2 {
		return nil
	}
	for _, language := range i18n.Languages() {
		item := fyne.NewMenuItem(language.Name, func() {
			m.frame.settings.Language = language.Code
			i18n.Use(language.Code)
			m.frame.build()
		})
		item.Checked = language.Code == i18n.Current()
		items = append(items, item)
	}
	return items
}

// update touches the bar only when an entry has changed, since Fyne then builds all of it anew.
func (m *menus) update() {
	f, changed := m.frame, m.bar == nil
	if m.bar == nil {
		m.build()
	}
	checked := f.checked()
	for c, item := range m.items {
		label, disabled, on := f.label(c), f.handlers[c] == nil, slices.Contains(checked, c)
		if item.Label != label || item.Disabled != disabled || item.Checked != on {
			item.Label, item.Disabled, item.Checked, changed = label, disabled, on, true
		}
	}
	if changed {
		f.host.Window.SetMainMenu(m.bar)
	}
}

func (f *frame) label(c shell.Command) string {
	const longest = 48
	short := func(change *history.Change) string {
		what := []rune(change.What.String())
		if len(what) > longest {
			what = append(what[:longest], '…')
		}
		return string(what)
	}
	switch {
	case f.state.Route.Place == shell.Mapper: // it has an undo of its own
	case c == shell.Undo && f.undo != nil:
		return i18n.T("command.undo_what", i18n.Str("What", short(f.undo)))
	case c == shell.Redo && f.redo != nil:
		return i18n.T("command.redo_what", i18n.Str("What", short(f.redo)))
	}
	return c.Label()
}

func (f *frame) menuItem(c shell.Command) *fyne.MenuItem {
	if c == line {
		return fyne.NewMenuItemSeparator()
	}
	item := fyne.NewMenuItem(c.Label(), func() { f.Run(c) })
	item.Disabled = f.handlers[c] == nil
	if b := c.Binding(); b.Rune != 0 {
		item.Shortcut = &desktop.CustomShortcut{KeyName: fyne.KeyName(c.Keys())}
	} else if b.Key != "" {
		item.Shortcut = &desktop.CustomShortcut{KeyName: b.Key, Modifier: b.Modifier}
	}
	return item
}

// ShowMenu implements shell.Frame.
func (f *frame) ShowMenu(at fyne.Position, commands ...shell.Command) {
	menu := fyne.NewMenu("")
	for _, c := range commands {
		menu.Items = append(menu.Items, f.menuItem(c))
	}
	widget.ShowPopUpMenuAtPosition(menu, f.host.Window.Canvas(), at)
}
