package citation

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/i18n"
)

// chicago is a note, after the 18th edition of the Chicago Manual of Style.
func chicago(p Passage) string {
	whole := p.Work.tidy()
	w := whole.unsaid()
	date := proseDate(w.Date)
	if whole.Date == "" {
		date = i18n.T("citation.no_date")
	}
	if !w.Manuscript {
		work := list(noteNames(w.names()), w.titleInList(), date, w.Library, w.Place, w.Shelfmark, Locator(p))
		return sentence(list(p.withDetail(work), p.publicURL()))
	}
	rest := list(p.location(list(date, w.Shelfmark)), w.Library, w.Place, p.publicURL())
	stop := ","
	if rest == "" {
		stop = "."
	}
	return join(" ", list(noteNames(w.names()), w.quotedTitle(stop)), sentence(rest))
}

// mla is an entry in a list of works cited, after the 9th edition of the MLA Handbook.
func mla(p Passage) string {
	w := p.Work.tidy().unsaid()
	title := sentence(w.Title)
	if w.Manuscript {
		title = w.quotedTitle(".")
	}
	rest := list(p.afterStop(list(proseDate(w.Date), w.Library, w.Place, w.Shelfmark)), p.publicURL())
	return join(" ", sentence(mlaNames(w.names())), title, sentence(rest))
}

// apa is an entry in a reference list, after the 7th edition of the APA's manual. It has a date
// even where the title has one too, since that is what the text refers to it by.
func apa(p Passage) string {
	whole := p.Work.tidy()
	w := whole.unsaid()
	date := cmp.Or(proseDate(whole.Date), i18n.T("citation.no_date"))
	if d, ok := parseDating(date); ok && d.isDay() {
		date = strconv.Itoa(d.year())
	}
	date = "(" + date + ")."
	var holding string
	switch {
	case w.Library == "":
		holding = p.afterStop(list(w.Place, w.Shelfmark))
	case w.Shelfmark == "" && Locator(p) == "":
		holding = p.withDetail(list(w.Library, w.Place))
	default:
		holding = list(w.Library+" ("+p.location(w.Shelfmark)+")", w.Place)
	}
	holding = sentence(holding)
	if len(w.Creators) == 0 {
		return join(" ", sentence(w.Title), date, holding, p.publicURL())
	}
	return join(" ", sentence(apaNames(w.names())), date, sentence(w.Title), holding, p.publicURL())
}

// afterStop is the holding and the locator as the start of a sentence: with no holding, "Fol. 3v".
func (p Passage) afterStop(holding string) string {
	if holding != "" {
		return p.location(holding)
	}
	if Locator(p) == "" && !p.Region.Empty() {
		return list(i18n.T("citation.detail_alone"), p.Rebound.phrase())
	}
	location := p.location("")
	if first, size := utf8.DecodeRuneInString(location); size > 0 {
		return string(unicode.ToTitle(first)) + location[size:]
	}
	return ""
}

// closingStop follows a word too long to be an abbreviation: catalogues end titles with one.
var closingStop = regexp.MustCompile(`(\pL{5}|\d)\.$`)

func (w Work) titleInList() string {
	return closingStop.ReplaceAllString(strings.TrimRight(w.Title, " ,;:"), "$1")
}

func (w Work) quotedTitle(stop string) string {
	title := w.titleInList()
	if stop == "." && endsSentence(title) {
		stop = ""
	}
	return i18n.T("citation.quoted_title", i18n.Str("Title", title), i18n.Str("Stop", stop))
}

func noteNames(names []name) string {
	switch len(names) {
	case 0:
		return ""
	case 1:
		return names[0].natural()
	case 2:
		return i18n.T("citation.two_names", i18n.Str("First", names[0].natural()), i18n.Str("Second", names[1].natural()))
	}
	return i18n.T("citation.many_names", i18n.Str("First", names[0].natural()))
}

func mlaNames(names []name) string {
	if len(names) == 0 || names[0].given == "" {
		return noteNames(names)
	}
	switch len(names) {
	case 1:
		return names[0].inverted()
	case 2:
		return i18n.T("citation.two_names_inverted", i18n.Str("First", names[0].inverted()), i18n.Str("Second", names[1].natural()))
	}
	return i18n.T("citation.many_names_inverted", i18n.Str("First", names[0].inverted()))
}

func apaNames(names []name) string {
	parts := make([]string, len(names))
	for i, n := range names {
		parts[i] = n.initialled()
	}
	if last := len(parts) - 1; last > 0 {
		parts[last] = "& " + parts[last]
	}
	return list(parts...)
}
