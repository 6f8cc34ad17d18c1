package citation

import (
	"cmp"

	"github.com/deerdesk/deerdesk/i18n"
)

// entry is a passage as an exported document shows it. Its fields are exported for the template.
type entry struct {
	Citation string
	About    string // creator, title and date, where the citation leaves them out
	Notice   string
	Credit   string
	Note     [][]string
	Tags     []string
	Facts    []fact
}

// fact is one line of the small print under a passage.
type fact struct {
	Name, Text string
	Address    string // where Text leads, if anywhere
	Verbatim   bool   // Text is meant to be copied
}

func newEntry(p Passage) entry {
	e := entry{
		Citation: footnote(p), Notice: oneLine(p.Notice), Credit: acknowledgement(p.Work),
		Note: paragraphs(p.Note), Tags: oneLineEach(p.Tags), Facts: facts(p),
	}
	if w := p.Work.tidy().unsaid(); w.Manuscript {
		title := w.titleInList()
		if says(e.Citation, title) {
			title = ""
		}
		e.About = list(noteNames(w.names()), title, proseDate(w.Date))
	}
	return e
}

func facts(p Passage) []fact {
	var all []fact
	add := func(name, text, address string) {
		if text = cmp.Or(address, oneLine(text)); text != "" {
			all = append(all, fact{Name: name, Text: text, Address: address, Verbatim: true})
		}
	}
	add(i18n.T("citation.export.reference"), p.Reference, "")
	if p.Direct != p.Reference {
		add(i18n.T("citation.export.direct"), p.Direct, "")
	}
	add(i18n.T("citation.export.link"), p.Link, p.appLink())
	add(i18n.T("citation.export.url"), p.URL, p.publicURL())
	if r := p.Region; !r.Empty() {
		all = append(all, fact{Name: i18n.T("citation.export.region"), Text: i18n.T("citation.export.region_pixels",
			i18n.Int("Width", r.Dx()), i18n.Int("Height", r.Dy()), i18n.Int("X", r.Min.X), i18n.Int("Y", r.Min.Y))})
	}
	if !p.Quoted.IsZero() {
		all = append(all, fact{Name: i18n.T("citation.export.quoted"), Text: i18n.Time(p.Quoted)})
	}
	return all
}
