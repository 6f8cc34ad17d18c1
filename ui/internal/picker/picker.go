// Package picker chooses files and folders. Fyne's own dialog takes one file at a time, and
// empties a file that is to be overwritten before anything has been written.
package picker

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Request says what is to be chosen.
type Request struct {
	Title, Verb string
	// Files and Folders say what counts as a choice. With Folders, choosing nothing takes the one on show.
	Files, Folders bool
	Multiple       bool
	// Extensions, if any, are those of the files to show. A Name without one gets the first.
	Extensions []string
	// Name makes it a dialog for saving, and is the name to suggest.
	Name string
	// Fresh refuses the name of an existing file instead of asking to replace it.
	Fresh bool
	// Extra, if any, stands below the list.
	Extra  fyne.CanvasObject
	Chosen func(paths []string)
}

type entry struct {
	name   string
	folder bool
}

type picker struct {
	Request
	host     *widgets.Host
	settings *prefs.Settings
	dialog   *widgets.Dialog
	dir      string
	entries  []entry
	visits   int // tells the latest listing from slower ones before it
	path     *widgets.Entry
	name     *widgets.Entry
	list     *widgets.Grid
}

// Show opens the dialog, in the folder where it was left.
func Show(host *widgets.Host, settings *prefs.Settings, request Request) {
	p := &picker{Request: request, host: host, settings: settings}
	home, _ := os.UserHomeDir() // without one, the picker starts in the working folder
	p.dir = cmp.Or(settings.Folder, home)
	p.path = widgets.NewEntry(host, p.dir, "")
	p.path.OnSubmitted = func(string) { p.confirm() }
	p.list = widgets.NewGrid(host, widgets.List, fyne.NewSize(0, 28), 3, p.newRow)
	p.list.Multiple, p.list.OnOpen, p.list.OnSelected = request.Multiple, p.open, p.selected
	up := widgets.Button(i18n.T("picker.up"), icons.ChevronUp, func() { p.enter(filepath.Dir(p.dir)) })
	toHome := widgets.Button(i18n.T("picker.home"), icons.Home, func() { p.enter(home) })
	body := widgets.Column(8, container.NewBorder(nil, nil, widgets.Row(4, up, toHome), nil, p.path), widgets.Sized(0, 300, widgets.Card(p.list)))
	focus := p.path
	if request.Name != "" {
		p.name = widgets.NewEntry(host, request.Name, "")
		p.name.OnSubmitted, focus = p.path.OnSubmitted, p.name
		body.Add(widgets.Field(i18n.T("picker.name", i18n.Str("Extensions", strings.Join(request.Extensions, ", "))), p.name))
	}
	if request.Extra != nil {
		body.Add(request.Extra)
	}
	p.dialog = host.ShowDialog(request.Title, 620, body, host.CancelButton(), widgets.Primary(request.Verb, "", p.confirm))
	p.dialog.OnKey = p.list.Key
	focus.Take()
	p.enter(p.dir)
}

func (p *picker) newRow() widgets.Cell {
	icon, name := widgets.NewIcon("", look.Muted, 18), widgets.Body.Line("")
	return widgets.Cell{
		Content: widgets.Pad(0, 8, container.NewBorder(nil, nil, widgets.Pad(0, 2, icon), nil, name)),
		Bind: func(index int) {
			if index < 0 {
				return
			}
			name.SetText(p.entries[index].name)
			if p.entries[index].folder {
				icon.Set(icons.Folder, theme.ColorNamePrimary)
			} else {
				icon.Set(icons.File, look.Muted)
			}
		},
	}
}

// enter lists a folder off the UI thread, since it may lie on a slow share.
func (p *picker) enter(dir string) {
	p.visits++
	visit, typed := p.visits, p.path.Text
	go func() {
		dir, entries, err := p.read(dir)
		p.host.Post(func() {
			if visit != p.visits {
				return
			}
			if p.dialog.Fail(err); err != nil {
				return
			}
			p.dir, p.entries = dir, entries
			if p.path.Text == typed && typed != dir {
				p.path.SetText(dir)
			}
			p.list.Select()
			p.list.SetCount(len(entries))
			p.list.Reveal(0)
		})
	}()
}

func (p *picker) read(dir string) (string, []entry, error) {
	dir, err := filepath.Abs(dir)
	var all []os.DirEntry
	if err == nil {
		all, err = os.ReadDir(dir)
	}
	if err != nil {
		return dir, nil, i18n.Wrap(err, "picker.cannot_list", i18n.Str("Folder", dir))
	}
	var folders, files []entry
	for _, e := range all {
		switch {
		case strings.HasPrefix(e.Name(), "."):
		case e.IsDir() || e.Type()&os.ModeSymlink != 0 && isFolder(filepath.Join(dir, e.Name())):
			folders = append(folders, entry{e.Name(), true})
		case p.wants(e.Name()):
			files = append(files, entry{e.Name(), false})
		}
	}
	byName := func(a, b entry) int { return foliation.NaturalCompare(a.name, b.name) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return dir, append(folders, files...), nil
}

func (p *picker) wants(name string) bool {
	return len(p.Extensions) == 0 || slices.Contains(p.Extensions, strings.ToLower(filepath.Ext(name)))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (p *picker) selected() {
	if chosen := p.list.Selected(); p.name != nil && len(chosen) == 1 && !p.entries[chosen[0]].folder {
		p.name.SetText(p.entries[chosen[0]].name)
	}
}

func (p *picker) open(index int) {
	if e := p.entries[index]; e.folder {
		p.enter(filepath.Join(p.dir, e.name))
	} else if p.Files || p.name != nil {
		p.confirm()
	}
}
