package citation

import (
	"strconv"
	"strings"
)

func ris(passages []Passage) string {
	records := make([]string, len(passages))
	for i, key := range citationKeys(passages) {
		records[i] = risRecord(key, passages[i])
	}
	return strings.Join(records, "\r\n")
}

// risRecord uses the tags as Zotero reads them. There SP is a manuscript's number of pages, so
// the locator joins the shelfmark; and N1 is HTML, so the note, which may hold "d<omi>ni", is AB.
func risRecord(key string, p Passage) string {
	w := p.Work.tidy()
	var b strings.Builder
	field := func(tag, value string) {
		// RIS has no escapes: a second line could pass for a field.
		if value = oneLine(value); value != "" {
			b.WriteString(tag + "  - " + value + "\r\n")
		}
	}
	if w.Manuscript {
		field("TY", "MANSCPT")
	} else {
		field("TY", "ART")
	}
	field("ID", key)
	field("TI", w.Title)
	for _, n := range w.names() {
		field("AU", n.inverted())
	}
	d, sortable := parseDating(w.Date)
	if sortable {
		field("PY", strconv.Itoa(d.year()))
	}
	if sortable && d.isDay() {
		field("DA", risDay(d))
	} else {
		field("DA", proseDate(w.Date))
	}
	field("CY", w.Place)
	field("DB", w.Library)
	field("AN", p.location(w.Shelfmark))
	field("CN", w.Shelfmark)
	field("UR", p.publicURL())
	if p.publicURL() != "" && !p.Quoted.IsZero() {
		field("Y2", risDay(dayOf(p.Quoted)))
	}
	field("CR", acknowledgement(w))
	field("AB", p.Note)
	field("N1", p.appLink())
	for _, tag := range p.Tags {
		field("KW", tag)
	}
	b.WriteString("ER  - \r\n")
	return b.String()
}

func risDay(d dating) string { return strings.ReplaceAll(d.iso(), "-", "/") + "/" }
