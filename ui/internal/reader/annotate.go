package reader

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/notes"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

// noteMarks are outlines and pins, the smaller above the larger.
func (r *Screen) noteMarks() []viewer.Mark {
	if r.session.Settings.HideNotes || len(r.notes) == 0 {
		return nil
	}
	var outlines, pins []viewer.Mark
	for at, page := range r.shown {
		area := func(n note.Note) int { return n.Region.Dx() * n.Region.Dy() }
		onPage := 0
		for _, n := range slices.SortedStableFunc(slices.Values(r.notes[r.pages[page].Direct]), func(a, b note.Note) int { return cmp.Compare(area(b), area(a)) }) {
			mark := viewer.Mark{
				Page: at, Outline: []image.Point{n.Region.Min}, Ink: noteInk, Hovered: hoveredNote,
				Hint: cmp.Or(n.Text, strings.Join(n.Tags, " · ")), OnTapped: func() { notes.Edit(r.session, n) },
			}
			switch {
			case n.Shape == note.Page: // in a row along the top edge
				const across = 16
				mark.Extent, mark.Outline[0] = image.Pt(across, 20), image.Pt(1+onPage%(across-1), 1+onPage/(across-1))
				onPage++
			case n.View != r.viewOf(page):
				continue
			case n.Shape == note.Region:
				outline := mark
				outline.Outline = viewer.Corners(n.Region)
				outlines = append(outlines, outline)
			}
			pins = append(pins, mark)
		}
	}
	return append(outlines, pins...)
}

func (r *Screen) noteCommands(state *shell.State) {
	settings := r.session.Settings
	state.Commands[shell.AddNote] = r.addNote
	state.Commands[shell.ShowNotes] = func() {
		settings.HideNotes = !settings.HideNotes
		r.remark()
	}
	if !settings.HideNotes {
		state.Checked = append(state.Checked, shell.ShowNotes)
	}
}

// addNote writes on the selected detail, or else asks where. Asked twice, it writes on the page.
func (r *Screen) addNote() {
	v := r.viewer
	switch {
	case r.mode != overview && !v.Selection().Region.Empty():
		r.noteAt(v.Selection())
	case r.mode == overview, v.Pointing, len(r.pages[r.current].Views) == 0:
		r.write(r.draftOn(r.current))
	default:
		v.Pointing, v.Selecting = true, false
		r.session.Frame.Notify(shell.Notice{}) // the status line has the question to ask
	}
}

func (r *Screen) noteAt(place viewer.Selection) { r.write(r.draftAt(place)) }

// draftOn is a new note on a whole page.
func (r *Screen) draftOn(page int) note.Note {
	p := r.pages[page]
	return note.Note{Object: p.Object, Direct: p.Direct, Label: p.Label, View: r.viewOf(page), Shape: note.Page}
}

func (r *Screen) draftAt(place viewer.Selection) note.Note {
	page := r.shown[place.Page]
	n := r.draftOn(page)
	switch {
	case len(r.pages[page].Views) == 0:
	case place.Region.Empty():
		n.Shape, n.Region = note.Point, place.Region
	default:
		n.Shape, n.Region = note.Region, place.Region
	}
	return n
}

func (r *Screen) write(n note.Note) {
	r.viewer.Pointing, r.session.Settings.HideNotes = false, false
	r.viewer.Select(viewer.Selection{})
	r.remark()
	notes.Edit(r.session, n)
}

func (r *Screen) showPictureMenu(at fyne.Position) {
	entry := func(name string, n note.Note) *fyne.MenuItem { return fyne.NewMenuItem(name, func() { r.write(n) }) }
	var items []*fyne.MenuItem
	point, onPage := r.viewer.PointAt(at.Subtract(fyne.CurrentApp().Driver().AbsolutePositionForObject(r.viewer)))
	if selection := r.viewer.Selection(); !selection.Region.Empty() {
		items = append(items, entry(i18n.T("study.note_on_detail"), r.draftAt(selection)))
	} else if onPage {
		items = append(items, entry(i18n.T("study.note_here"), r.draftAt(point)))
	}
	r.showMenu(at, append(items, entry(i18n.T("study.note_on_page"), r.draftOn(r.current))), shell.Separator,
		shell.Quote, shell.SelectRegion, shell.SaveImage, shell.Separator, shell.CopyCitation, shell.CopyReference, shell.CopyLink)
}

// showMenu pops up entries that are about one place, and commands after them.
func (r *Screen) showMenu(at fyne.Position, items []*fyne.MenuItem, commands ...shell.Command) {
	for _, c := range commands {
		if c == shell.Separator {
			items = append(items, fyne.NewMenuItemSeparator())
			continue
		}
		item := fyne.NewMenuItem(c.Label(), func() { r.session.Frame.Run(c) })
		if b := c.Binding(); b.Rune != 0 || b.Key != "" {
			item.Shortcut = &desktop.CustomShortcut{KeyName: cmp.Or(b.Key, fyne.KeyName(c.Keys())), Modifier: b.Modifier}
		}
		items = append(items, item)
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), r.session.Window.Canvas(), at)
}
