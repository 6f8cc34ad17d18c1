package mapper

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// sourceBar says how the file is read, and lets each guess be changed.
type sourceBar struct {
	*screen
	content    fyne.CanvasObject
	guesses    *fyne.Container
	notes      *fyne.Container
	collection *widgets.Entry
	named      fyne.CanvasObject // the collection under its name
	dialect    record.Dialect    // the last that could be read
	sheets     []string
}

func newSourceBar(m *screen) *sourceBar {
	b := &sourceBar{screen: m, notes: widgets.Column(4), collection: widgets.NewEntry(m.session.Host, m.work.collection, "")}
	b.collection.OnChanged = func(text string) {
		m.work.collection = strings.TrimSpace(text)
		m.read(false)
	}
	b.named, b.guesses = widgets.Field(i18n.T("mapper.collection"), b.collection), sharing(10, 170)
	widgets.SetVisible(b.guesses, m.importing())
	b.content = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(10, 14, widgets.Column(8, b.guesses, b.notes)))
	return b
}

func (b *sourceBar) show() {
	b.notes.Objects = nil
	if s := b.sample; s != nil {
		b.dialect, b.sheets = s.Dialect, s.Sheets
		b.dialect.Format = s.Format
		if b.work.collection == "" {
			b.collection.SetPlaceHolder(cmp.Or(s.Collection, i18n.T("mapper.no_collection")))
		}
		b.showNotes()
	}
	if b.importing() {
		b.guesses.Objects = append(b.controls(), b.named)
	}
	widgets.SetVisible(b.notes, len(b.notes.Objects) > 0)
	b.content.Refresh()
	widgets.Relayout(b.screen.content)
}

func (b *sourceBar) showNotes() {
	const mostShown = 2
	s := b.sample
	switch {
	case !b.importing():
		b.notes.Add(b.note(icons.Mapping, i18n.T("mapper.remaps", i18n.Count(s.Total), i18n.Str("Format", formatName(s.Format)), i18n.Str("Source", s.Origin))))
	case s.Dataset != "":
		b.notes.Add(b.note(icons.History, i18n.T("mapper.updates", i18n.Str("Source", s.Dataset))))
	}
	var notices, faults []error
	for _, warning := range s.Warnings {
		if _, aboutAll := errors.AsType[record.Notice](warning); aboutAll {
			notices = append(notices, warning)
		} else {
			faults = append(faults, warning)
		}
	}
	doubts := slices.Concat(notices, faults)
	for _, doubt := range doubts[:min(len(doubts), mostShown)] {
		b.notes.Add(b.note(icons.Warning, i18n.Describe(doubt)))
	}
	if len(doubts) > mostShown {
		b.notes.Add(widgets.Row(0, widgets.Gap(14), widgets.NewLink(b.session.Host, i18n.T("mapper.all_doubts", i18n.Count(len(doubts))), func() { b.showAll(doubts) })))
	}
}

func (b *sourceBar) note(icon icons.Name, text string) fyne.CanvasObject {
	n := note(icon, text)
	n.Resize(fyne.NewSize(max(b.screen.content.Size().Width-28, 400), 0)) // wrapped text knows its height only once it has a width
	return n
}

func (b *sourceBar) showAll(doubts []error) {
	var options []option
	for _, doubt := range doubts {
		options = append(options, option{name: i18n.Describe(doubt)})
	}
	host := b.session.Host
	list := optionList(host, &options, 26)
	list.SetCount(len(options))
	host.ShowDialog(i18n.T("mapper.doubts"), 900, widgets.Sized(0, 320, widgets.Card(list)), host.CloseButton())
}

// set reads the file in another way.
func (b *sourceBar) set(change func(*record.Dialect)) {
	b.session.Window.Canvas().Unfocus()
	b.travel(func() {
		if err := b.work.Edit(func(m *mapping.Mapping) { change(&m.Source) }); err != nil {
			b.session.Fail(err)
		}
	}, true)
}

// controls gives those that apply to the format, or all if that is not known.
func (b *sourceBar) controls() []fyne.CanvasObject {
	asked, d := b.work.Mapping.Source, b.dialect
	if b.sample == nil {
		d = record.Dialect{
			Format: cmp.Or(asked.Format, d.Format), Encoding: cmp.Or(asked.Encoding, d.Encoding), Separator: cmp.Or(asked.Separator, d.Separator),
			Header: cmp.Or(asked.Header, d.Header), Sheet: cmp.Or(asked.Sheet, d.Sheet), Records: cmp.Or(asked.Records, d.Records),
		}
	}
	unknown, isTable := d.Format == "", d.Format == record.Table
	isMARC := workshop.IsMARC(d.Format)
	var all []fyne.CanvasObject
	add := func(applies bool, name string, control fyne.CanvasObject) {
		if applies {
			all = append(all, widgets.Field(name, control))
		}
	}
	add(true, i18n.T("mapper.format"), choice(record.Formats(), d.Format, formatName, func(format record.Format) {
		b.set(func(d *record.Dialect) { *d = record.Dialect{Format: format, Encoding: d.Encoding} })
	}))
	encodings := plaintext.Encodings()
	if isMARC && d.Records == "" {
		encodings = slices.Concat([]string{"marc-8", "iso-5426", "danmarc2"}, slices.DeleteFunc(encodings, func(e string) bool { return e == "utf-16" || e == "utf-32" }))
	}
	add(d.Sheet == "", i18n.T("mapper.encoding"), choice(encodings, d.Encoding, strings.ToUpper, func(encoding string) {
		b.set(func(d *record.Dialect) { d.Encoding = encoding })
	}))
	add(d.Sheet != "", i18n.T("mapper.sheet"), choice(b.sheets, d.Sheet, strings.TrimSpace, func(sheet string) {
		b.set(func(d *record.Dialect) { d.Sheet, d.Header = sheet, 0 })
	}))
	add(unknown || isTable && d.Sheet == "", i18n.T("mapper.separator"), choice([]string{",", ";", "\t", "|", other}, d.Separator, separatorName, b.setSeparator))
	add(unknown || isTable, i18n.T("mapper.header"), choice([]int{record.NoHeader, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, otherRow}, d.Header, headerName, b.setHeader))
	path := widgets.NewEntry(b.session.Host, d.Records, i18n.T("mapper.path_placeholder"))
	path.OnSubmitted = func(text string) { b.set(func(d *record.Dialect) { d.Records = strings.TrimSpace(text) }) }
	path.OnChanged = func(string) { b.session.Hint(i18n.T("mapper.path_hint")) }
	add(d.Records != "" || !isTable && !isMARC, i18n.T("mapper.path"), path)
	return all
}

// note is a sentence beside an icon.
func note(icon icons.Name, text string) fyne.CanvasObject {
	colour := look.Muted
	if icon != icons.Mapping {
		colour = theme.ColorNamePrimary
	}
	mark := container.NewVBox(widgets.Row(0, widgets.Pad(1, 0, widgets.NewIcon(icon, colour, 16)), widgets.Gap(6)))
	return widgets.Edges(nil, nil, mark, nil, widgets.Body.Paragraph(abridged(text)))
}
