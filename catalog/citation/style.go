package citation

import (
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Style is a way to write a citation. Its value is its name on the command line.
type Style string

// The prose styles, and the data formats that reference managers import.
const (
	Footnote Style = "footnote"
	Chicago  Style = "chicago"
	MLA      Style = "mla"
	APA      Style = "apa"
	BibLaTeX Style = "biblatex"
	RIS      Style = "ris"
	CSLJSON  Style = "csl-json"
)

// Styles lists every style, in the order of a menu.
func Styles() []Style { return []Style{Footnote, Chicago, MLA, APA, BibLaTeX, RIS, CSLJSON} }

var styleAliases = map[string]Style{
	"manuscript": Footnote, "note": Footnote, "cmos": Chicago,
	"bibtex": BibLaTeX, "bib": BibLaTeX, "csl": CSLJSON, "json": CSLJSON,
}

// ParseStyle finds a style by its name or a common other name, whatever the case and punctuation.
func ParseStyle(name string) (Style, error) {
	squeeze := func(text string) string { return strings.Join(words(text), "") }
	if style, ok := styleAliases[squeeze(name)]; ok {
		return style, nil
	}
	var known []string
	for _, style := range Styles() {
		if squeeze(string(style)) == squeeze(name) {
			return style, nil
		}
		known = append(known, string(style))
	}
	return "", i18n.Err("citation.unknown_style", i18n.Str("Name", name), i18n.Str("Styles", list(known...)))
}

// Name is the style as a menu shows it.
func (s Style) Name() string {
	switch s {
	case Footnote:
		return i18n.T("citation.style.footnote")
	case Chicago:
		return i18n.T("citation.style.chicago")
	case MLA:
		return i18n.T("citation.style.mla")
	case APA:
		return i18n.T("citation.style.apa")
	case BibLaTeX:
		return i18n.T("citation.style.biblatex")
	case RIS:
		return i18n.T("citation.style.ris")
	case CSLJSON:
		return i18n.T("citation.style.csl_json")
	}
	return string(s)
}

// Cite cites passages. A prose style gives one line for each, with no line end after the last;
// a data format gives one whole file. An unknown style gives footnotes.
func Cite(style Style, passages ...Passage) string {
	line := footnote
	switch style {
	case BibLaTeX:
		return bibLaTeX(passages)
	case RIS:
		return ris(passages)
	case CSLJSON:
		return cslJSON(passages)
	case Chicago:
		line = chicago
	case MLA:
		line = mla
	case APA:
		line = apa
	}
	lines := make([]string, len(passages))
	for i, p := range passages {
		lines[i] = line(p)
	}
	return strings.Join(lines, "\n")
}

// IsData reports whether the style is for a reference manager to read, not for a person.
func (s Style) IsData() bool { return s == BibLaTeX || s == RIS || s == CSLJSON }
