package picker

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// typedPath reads a path as people paste it: in quotes, from the home folder, or from the one on show.
func (p *picker) typedPath(text string) string {
	text = strings.Trim(strings.TrimSpace(text), `"`)
	if home, err := os.UserHomeDir(); err == nil && (text == "~" || strings.HasPrefix(text, "~/")) {
		text = home + text[1:]
	}
	if !filepath.IsAbs(text) {
		text = filepath.Join(p.dir, text)
	}
	return filepath.Clean(text)
}

func (p *picker) confirm() {
	typed := p.typedPath(p.path.Text)
	switch {
	case typed != p.dir && isFolder(typed) && !p.Folders:
		p.enter(typed)
	case p.name != nil:
		p.confirmName()
	case typed != p.dir:
		p.confirmTyped(typed)
	default:
		p.confirmSelection()
	}
}

func (p *picker) confirmTyped(path string) {
	if _, err := os.Stat(path); err != nil {
		p.dialog.Fail(i18n.Wrap(err, "picker.cannot_use", i18n.Str("Path", path)))
		return
	}
	if !p.Files && !isFolder(path) {
		path = filepath.Dir(path)
	}
	p.finish(filepath.Dir(path), path)
}

func (p *picker) confirmSelection() {
	var paths []string
	for _, i := range p.list.Selected() {
		e := p.entries[i]
		switch {
		case e.folder && !p.Folders:
			p.open(i)
			return
		case e.folder || p.Files:
			paths = append(paths, filepath.Join(p.dir, e.name))
		}
	}
	switch {
	case len(paths) > 0:
		p.finish(p.dir, paths...)
	case p.Folders:
		p.finish(filepath.Dir(p.dir), p.dir)
	default:
		p.dialog.Fail(i18n.Err("picker.choose_a_file"))
	}
}

func (p *picker) confirmName() {
	path := p.typedPath(p.name.Text)
	if isFolder(path) {
		p.enter(path)
		return
	}
	if !p.wants(path) {
		path += p.Extensions[0]
	}
	_, err := os.Stat(path)
	switch {
	case err != nil:
		p.finish(filepath.Dir(path), path)
	case p.Fresh:
		p.dialog.Fail(i18n.Err("picker.exists", i18n.Str("File", filepath.Base(path))))
	default:
		p.host.Confirm(i18n.T("picker.replace_title"), i18n.T("picker.replace", i18n.Str("File", filepath.Base(path))),
			i18n.T("picker.replace_verb"), func() { p.finish(filepath.Dir(path), path) })
	}
}

func (p *picker) finish(dir string, paths ...string) {
	p.visits++
	p.settings.Folder = dir
	p.dialog.Close()
	p.Chosen(paths)
}

// FileName makes a reference fit to name a file on any system.
func FileName(reference string) string {
	return strings.Trim(strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '-'
		}
		return r
	}, reference), "-. ")
}
