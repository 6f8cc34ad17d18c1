// Package ui is deerdesk's window: the frame round the screens, with its menus and bars.
package ui

import (
	"cmp"
	"context"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Options say what the window opens with.
type Options struct {
	Version string
	// Catalog is the file to open. When it is empty, that is the one last open, or else the default.
	Catalog string
	// Open is a reference, link, address or absolute path to go to.
	Open string
	// Language and Proxy, if set, override those of the settings.
	Language, Proxy string
	Network         *transport.Client
	SettingsDir     string
}

var (
	firstSize = fyne.NewSize(1280, 720)
	leastSize = fyne.NewSize(760, 480)
)

// watchEvery is how often the window looks for what other processes have changed.
const watchEvery = time.Second

// window outlives the catalogues that are opened in it.
type window struct {
	app      fyne.App
	options  Options
	host     *widgets.Host
	settings *prefs.Settings
	frame    *frame         // nil while no catalogue is open
	files    errgroup.Group // of catalogues being opened and closed
	ground   color.Color    // of the theme that the frame was built in
	ended    bool
}

// Run shows the window until it is closed or ctx ends.
func Run(ctx context.Context, app fyne.App, options Options) error {
	w := newWindow(app, options, fyne.Do)
	// Fyne may hear the same signal first, and closing the window after it has quit would panic.
	stop := context.AfterFunc(ctx, func() { fyne.Do(app.Driver().Quit) })
	defer stop()
	w.host.Window.ShowAndRun()
	return w.end()
}

func newWindow(app fyne.App, options Options, post func(func())) *window {
	w := &window{app: app, options: options, settings: prefs.Load(options.SettingsDir)}
	i18n.Use(cmp.Or(options.Language, w.settings.Language))
	app.SetIcon(look.AppIcon())
	app.Settings().SetTheme(look.Theme(look.Mode(w.settings.Theme)))
	w.ground = theme.Color(theme.ColorNameBackground)
	win := app.NewWindow(i18n.T("window.name"))
	w.host = &widgets.Host{Window: win, Post: post, Hint: func(string) {}}
	win.SetMaster()
	win.SetPadded(false)
	win.Resize(fyne.NewSize(cmp.Or(w.settings.Width, firstSize.Width), cmp.Or(w.settings.Height, firstSize.Height)).Max(leastSize))
	win.SetCloseIntercept(w.quit)
	win.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { w.drop(dropped) })
	w.listenToKeys()
	app.Settings().AddListener(func(fyne.Settings) { post(w.followTheme) })
	w.open(options.FirstCatalog(), options.Open)
	return w
}

// FirstCatalog is the file that the window will open, or "" for the default.
func (o Options) FirstCatalog() string {
	recent := prefs.Load(o.SettingsDir).Recent
	if o.Catalog != "" || len(recent) == 0 {
		return o.Catalog
	}
	if _, err := os.Stat(recent[0]); err != nil {
		return ""
	}
	return recent[0]
}

// open switches to a catalogue, and then goes to what target names. The one that is open stays
// if the new one fails.
func (w *window) open(path, target string) {
	w.files.Go(func() error {
		var desk *clients.Desk
		var err error
		if path == "" {
			path, err = catalog.DefaultPath()
		}
		if err == nil {
			desk, err = clients.Open(context.Background(), path, w.options.Network)
		}
		w.host.Post(func() {
			switch {
			case err == nil:
				w.take(desk, target)
			case w.frame != nil:
				w.frame.session.Fail(err)
			default:
				w.showProblem(err)
			}
		})
		return nil
	})
}

func (w *window) take(desk *clients.Desk, target string) {
	w.leave()
	w.settings.Opened(desk.Catalog.Path())
	route := shell.Route{}
	if w.settings.Reading != "" && target == "" {
		route = shell.To(granule.Target{Object: w.settings.Reading, Binding: w.settings.Binding})
	}
	w.frame = newFrame(w, desk, route)
	s := w.frame.session
	if err := desk.Network.SetProxy(cmp.Or(w.options.Proxy, w.settings.Proxy)); err != nil {
		s.Fail(err)
	}
	if target != "" {
		tasks.Locate(s, target, s.Fail)
	} else {
		tasks.OfferToResume(s)
	}
}

// showProblem stands in for the frame when there is no catalogue to show.
func (w *window) showProblem(err error) {
	w.host.Window.SetContent(widgets.Empty(icons.Warning, i18n.T("window.no_catalogue"), i18n.Describe(err),
		widgets.Button(shell.OpenCatalogue.Label(), icons.FolderOpen, w.chooseCatalogue),
		widgets.Button(shell.NewCatalogue.Label(), icons.Add, w.newCatalogue)))
}

func (w *window) chooseCatalogue() {
	picker.Show(w.host, w.settings, picker.Request{
		Title: i18n.T("window.open_title"), Verb: shell.Open.Label(), Files: true, Extensions: []string{catalog.Extension},
		Chosen: func(paths []string) { w.open(paths[0], "") },
	})
}

func (w *window) newCatalogue() {
	picker.Show(w.host, w.settings, picker.Request{
		Title: i18n.T("window.new_title"), Verb: i18n.T("window.new_verb"), Fresh: true,
		Name: i18n.T("window.new_name") + catalog.Extension, Extensions: []string{catalog.Extension},
		Chosen: func(paths []string) { w.open(paths[0], "") },
	})
}

// openRecent does not make a catalogue in the place of one that has moved.
func (w *window) openRecent(path string) {
	if _, err := os.Stat(path); err != nil {
		w.frame.session.Fail(i18n.Wrap(err, "catalog.cannot_open", i18n.Str("File", path)))
		return
	}
	w.open(path, "")
}

func (w *window) drop(dropped []fyne.URI) {
	var paths []string
	for _, uri := range dropped {
		paths = append(paths, filepath.FromSlash(uri.Path()))
	}
	switch {
	case len(paths) == 0 || w.host.InDialog():
	case strings.EqualFold(filepath.Ext(paths[0]), catalog.Extension):
		w.open(paths[0], "")
	case w.frame != nil:
		tasks.Add(w.frame.session, paths)
	}
}

func (w *window) setTheme(mode look.Mode) {
	w.settings.Theme = string(mode)
	w.app.Settings().SetTheme(look.Theme(mode))
	w.followTheme()
}

// followTheme builds the frame anew when the colours have changed, also by the system's doing.
func (w *window) followTheme() {
	if ground := theme.Color(theme.ColorNameBackground); ground != w.ground && w.frame != nil {
		w.ground = ground
		w.frame.build()
	}
}

// leave ends the session of the open catalogue.
func (w *window) leave() {
	if w.frame == nil {
		return
	}
	w.files.Go(w.frame.close())
	w.frame = nil
}

func (w *window) quit() {
	if w.ended {
		return
	}
	w.ended = true
	w.rememberSize()
	w.leave()
	w.host.Window.Close()
}

func (w *window) rememberSize() {
	size := w.host.Window.Canvas().Size()
	w.settings.Width, w.settings.Height = size.Width, size.Height
}

// end waits for the catalogue to close, and saves the settings.
func (w *window) end() error {
	if w.frame != nil { // the system has ended the event loop
		w.rememberSize()
		w.files.Go(w.frame.session.End())
	}
	closed := w.files.Wait()
	if err := w.settings.Save(); err != nil {
		return i18n.Wrap(err, "file.cannot_write", i18n.Str("File", w.options.SettingsDir))
	}
	return closed
}
