package ui

import (
	"context"
	"maps"
	"slices"
	"unicode"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/ui/internal/bench"
	"github.com/deerdesk/deerdesk/ui/internal/comparison"
	"github.com/deerdesk/deerdesk/ui/internal/editor"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/mapper"
	"github.com/deerdesk/deerdesk/ui/internal/notes"
	"github.com/deerdesk/deerdesk/ui/internal/pair"
	"github.com/deerdesk/deerdesk/ui/internal/searches"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
)

// Run implements shell.Frame.
func (f *frame) Run(c shell.Command) {
	// Fyne fires a menu's shortcuts behind a dialog too.
	if handler := f.handlers[c]; handler != nil && (!f.host.InDialog() || c == shell.Quit) {
		handler()
		if !f.ended {
			f.ScreenChanged()
		}
	}
}

// commands gives those that belong to the frame. A screen's own take their place.
func (f *frame) commands() shell.Handlers {
	s := f.session
	with := func(task func(*shell.Session)) func() { return func() { task(s) } }
	toggle := func(flag *bool) func() { return func() { *flag = !*flag } }
	h := shell.Handlers{
		shell.NewCatalogue: f.newCatalogue, shell.OpenCatalogue: f.chooseCatalogue, shell.Quit: f.quit,
		shell.AddFiles: with(tasks.AddFiles), shell.AddPictures: with(tasks.AddPictures), shell.AddAddress: with(tasks.AddAddress),
		shell.BrowseLibraries: with(tasks.BrowseLibraries), shell.AddSample: with(tasks.AddSample), shell.Relink: with(tasks.Relink),
		shell.NetworkSettings: with(tasks.SetProxy), shell.WorkOffline: f.toggleOffline,
		shell.ShowSidebar: toggle(&f.settings.HideSidebar), shell.ShowInspector: toggle(&f.settings.HideInspector), shell.NextTab: f.inspector.NextTab,
		shell.ThemeSystem:  func() { f.setTheme(look.System) },
		shell.ThemeLight:   func() { f.setTheme(look.Light) },
		shell.ThemeDark:    func() { f.setTheme(look.Dark) },
		shell.GoLibrary:    func() { f.Go(shell.Route{}) },
		shell.GoQuotations: func() { f.Go(shell.Route{Place: shell.Quotations}) },
		shell.Shortcuts:    f.showShortcuts, shell.About: f.showAbout,
	}
	offer := func(c shell.Command, possible bool, handler func()) {
		if possible {
			h[c] = handler
		}
	}
	ids := f.state.Objects
	offer(shell.Search, !f.state.Immersive, f.topBar.search.Take)
	offer(shell.Back, len(f.back) > 0, func() { f.retrace(&f.back, &f.forward) })
	offer(shell.Forward, len(f.forward) > 0, func() { f.retrace(&f.forward, &f.back) })
	offer(shell.Undo, f.undo != nil, func() { f.reverse(history.Undo) })
	offer(shell.Redo, f.redo != nil, func() { f.reverse(history.Redo) })
	offer(shell.ExportQuotations, f.sidebar.quotations > 0, func() { tasks.ExportQuotations(s, nil) })
	offer(shell.Keep, len(ids) > 0, func() { tasks.Keep(s, ids) })
	offer(shell.Release, len(ids) > 0 && f.sidebar.kept > 0, func() { tasks.Release(s, ids) })
	for _, commands := range []func(*shell.Session, shell.State) shell.Handlers{
		editor.Commands, mapper.Commands, searches.Commands, bench.Commands, comparison.Commands, pair.Commands, notes.Commands,
	} {
		maps.Copy(h, commands(s, f.state))
	}
	return h
}

func (f *frame) checked() []shell.Command {
	checked := slices.Clone(f.state.Checked)
	for c, on := range map[shell.Command]bool{
		shell.ShowSidebar: !f.settings.HideSidebar, shell.ShowInspector: !f.settings.HideInspector, shell.WorkOffline: f.session.Desk.Network.Offline(),
		shell.ThemeSystem: f.settings.Theme == string(look.System), shell.ThemeLight: f.settings.Theme == string(look.Light), shell.ThemeDark: f.settings.Theme == string(look.Dark),
	} {
		if on {
			checked = append(checked, c)
		}
	}
	return checked
}

func (f *frame) reverse(step func(context.Context, *catalog.Catalog) (history.Change, error)) {
	s := f.session
	var change history.Change
	s.Edit(func(ctx context.Context) (err error) {
		change, err = step(ctx, s.Desk.Catalog)
		return err
	}, func(err error) {
		if err != nil {
			s.Fail(err)
			return
		}
		s.Say(change.String())
	})
}

func (f *frame) toggleOffline() {
	network := f.session.Desk.Network
	network.SetOffline(!network.Offline())
	f.CatalogueChanged() // so that what failed is tried again
}

// listenToKeys takes the keys that no field has: the commands of a single key, and the shortcuts
// that a field would want for itself, and that the menus therefore only show.
func (w *window) listenToKeys() {
	surface := w.host.Window.Canvas()
	run := func(matches func(shell.Binding) bool) bool {
		for c := range shell.Commands {
			if w.frame != nil && c != shell.Separator && matches(c.Binding()) {
				w.frame.Run(c)
				return true
			}
		}
		return false
	}
	surface.SetOnTypedRune(func(r rune) {
		if r == '=' { // the plus without Shift
			r = '+'
		}
		run(func(b shell.Binding) bool { return b.Rune == unicode.ToLower(r) })
	})
	surface.SetOnTypedKey(func(e *fyne.KeyEvent) {
		if e.Name == fyne.KeyUnknown || w.host.DialogKey(e.Name) || w.frame == nil {
			return
		}
		if !run(func(b shell.Binding) bool { return b.Key == e.Name && b.Modifier == 0 }) {
			w.frame.screen.Key(e.Name)
		}
	})
	for _, shortcut := range []fyne.KeyboardShortcut{&fyne.ShortcutUndo{}, &fyne.ShortcutRedo{}, &fyne.ShortcutCopy{}, &fyne.ShortcutSelectAll{}} {
		surface.AddShortcut(shortcut, func(fyne.Shortcut) {
			run(func(b shell.Binding) bool { return b.Key == shortcut.Key() && b.Modifier == shortcut.Mod() })
		})
	}
	surface.AddShortcut(&fyne.ShortcutPaste{}, func(fyne.Shortcut) {
		if w.frame != nil && !w.host.InDialog() {
			w.frame.topBar.submit(w.app.Clipboard().Content())
		}
	})
}
