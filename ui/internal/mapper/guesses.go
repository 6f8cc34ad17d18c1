package mapper

import (
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// These stand in a list for a value that is to be typed.
const (
	other    = "\x00"
	otherRow = -2
)

var standardNames = map[record.Format]string{
	record.JSON: "JSON", record.DublinCore: "Dublin Core", record.MARC21: "MARC 21", record.DanMARC2: "danMARC2",
}

func formatName(format record.Format) string {
	switch name, known := standardNames[format]; {
	case known:
		return name
	case format == record.Table:
		return i18n.T("mapper.format_table")
	case format == record.XML:
		return i18n.T("mapper.format_xml")
	}
	return strings.ToUpper(string(format))
}

func separatorName(separator string) string {
	switch separator {
	case ",":
		return i18n.T("mapper.comma")
	case ";":
		return i18n.T("mapper.semicolon")
	case "\t":
		return i18n.T("mapper.tab")
	case "|":
		return i18n.T("mapper.bar")
	case other:
		return i18n.T("mapper.other")
	}
	return i18n.T("mapper.quoted", i18n.Str("Text", separator))
}

func headerName(row int) string {
	switch row {
	case record.NoHeader:
		return i18n.T("mapper.no_header")
	case otherRow:
		return i18n.T("mapper.other")
	}
	return i18n.T("mapper.row", i18n.Int("Number", row))
}

func (b *sourceBar) setSeparator(separator string) {
	if separator != other {
		b.set(func(d *record.Dialect) { d.Separator = separator })
		return
	}
	b.ask(i18n.T("mapper.separator"), func(text string) error {
		b.setSeparator(text)
		return nil
	})
}

func (b *sourceBar) setHeader(row int) {
	if row != otherRow {
		b.set(func(d *record.Dialect) { d.Header = row })
		return
	}
	b.ask(i18n.T("mapper.header"), func(text string) error {
		row, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil || row < 1 {
			return i18n.Err("mapper.not_a_row")
		}
		b.setHeader(row)
		return nil
	})
}

// ask has a value typed that its list does not offer.
func (b *sourceBar) ask(title string, take func(string) error) {
	host := b.session.Host
	entry := widgets.NewEntry(host, "", "")
	var dialog *widgets.Dialog
	entry.OnSubmitted = func(text string) { dialog.Finish(take(text)) }
	dialog = host.ShowDialog(title, 340, entry, host.CancelButton(), widgets.Primary(i18n.T("mapper.ok"), "", func() { entry.OnSubmitted(entry.Text) }))
	dialog.OnClosed = b.show
	entry.Take()
}
