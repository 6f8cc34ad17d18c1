package citation

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/i18n"
)

var (
	// scanNumber is how Munich's library labels an image whose page bears no number: "(0017)".
	scanNumber = regexp.MustCompile(`^\(0\d+\)$`)
	leafWord   = regexp.MustCompile(`(?i)^\W*(?:f|bl|leaf|carta|cc?[. ]+\d)`)
	twoEnds    = regexp.MustCompile(`^(.+?) ?[-–—,/_+&] ?(.+)$`)
)

// Locator says where in its work a passage is: "fol. 3v", "fols. 3v–4r", "p. 12", "Upper board"
// or "image 7". It is empty for a work of one image, unless that is a numbered leaf.
func Locator(p Passage) string {
	w := p.Work.tidy()
	label := withoutPrefix(withoutPrefix(oneLine(p.Label), w.Title), w.Shelfmark)
	folio, numbered := foliation.Parse(strings.NewReplacer("[", " ", "]", " ").Replace(label))
	if p.Pages == 1 && (!w.Manuscript || folio.Side == "" && !foliation.Spans(label)) {
		return ""
	}
	if foliation.Key(label) == "" || scanNumber.MatchString(label) {
		return imageLocator(p.Position)
	}
	if numbered && (folio.Side != "" || leafWord.MatchString(label)) {
		return i18n.T("citation.folio", i18n.Str("Number", number(folio, label)))
	}
	if numbered {
		return i18n.T("citation.page", i18n.Str("Number", number(folio, label)))
	}
	return spanLocator(label)
}

// withoutPrefix makes "fol. 1r" of "MS. 1407 fol. 1r", and nothing of a label that is the title.
func withoutPrefix(label, prefix string) string {
	rest, found := strings.CutPrefix(label, prefix)
	if _, numbered := foliation.Parse(label); numbered || !found {
		return label
	}
	if trimmed := strings.TrimLeft(rest, " ,.:"); rest == "" || trimmed != rest && prefix != "" {
		return trimmed
	}
	return label
}

func imageLocator(position int) string {
	if position < 1 {
		return ""
	}
	return i18n.T("citation.image", i18n.Str("Number", strconv.Itoa(position)))
}

// spanLocator cites an opening. Any other label is cited as it stands.
func spanLocator(label string) string {
	ends := twoEnds.FindStringSubmatch(label)
	if ends == nil {
		return label
	}
	first, firstOK := foliation.Parse(ends[1])
	last, lastOK := foliation.Parse(ends[2])
	if !firstOK || !lastOK {
		return label
	}
	if foliation.Spans(label) && last.Side == "" {
		last.Side = foliation.Recto
	}
	from, to := number(first, ends[1]), number(last, ends[2])
	switch {
	case first.Side != "" && last.Side != "", leafWord.MatchString(label):
		return i18n.T("citation.folios", i18n.Str("First", from), i18n.Str("Last", to))
	case first.Side == "" && last.Side == "" && last.Number == first.Number+1:
		return i18n.T("citation.pages", i18n.Str("First", from), i18n.Str("Last", to))
	}
	return label
}

// number spells a folio for print. It keeps the label's capitals, which tell two series of
// flyleaves apart, and its square brackets, which say that the leaf bears no number.
func number(folio foliation.Folio, label string) string {
	text := foliation.Folio{Number: folio.Number, Roman: folio.Roman}.String()
	if strings.Contains(label, strings.ToUpper(text)) {
		text = strings.ToUpper(text)
	}
	text += folio.Repeat
	if strings.Contains(label, "[") {
		text = "[" + text + "]"
	}
	switch {
	case folio.Roman && folio.Side == foliation.Recto:
		return i18n.T("citation.recto", i18n.Str("Number", text))
	case folio.Roman && folio.Side == foliation.Verso:
		return i18n.T("citation.verso", i18n.Str("Number", text))
	case len(folio.Repeat) > 1:
		return join(" ", text, string(folio.Side))
	}
	return text + string(folio.Side)
}

// withDetail marks text as citing a region, if the passage is one, and adds its place in a named binding.
func (p Passage) withDetail(text string) string {
	if !p.Region.Empty() {
		text = join(" ", text, i18n.T("citation.detail"))
	}
	return list(text, p.Rebound.phrase())
}

func (r Rebound) phrase() string {
	name, of := oneLine(r.Binding), oneLine(r.Of)
	if name == "" {
		return ""
	}
	binding := i18n.T("citation.binding", i18n.Str("Name", name))
	if of != "" {
		binding = i18n.T("citation.binding_of", i18n.Str("Name", name), i18n.Str("Book", of))
	}
	if where := Locator(Passage{Label: r.Label}); where != "" {
		return i18n.T("citation.rebound", i18n.Str("Binding", binding), i18n.Str("Locator", where))
	}
	return binding
}

// location is the place of a passage within its library: "VLO 41, fol. 3v (detail)".
func (p Passage) location(shelfmark string) string {
	return p.withDetail(list(shelfmark, Locator(p)))
}
