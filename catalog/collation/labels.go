package collation

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/i18n"
)

var (
	sideEnding = regexp.MustCompile(`(?:[ ,._(-]+(?:(?i:recto|verso)|r|v)\)?|(\d)[rv][ab]?)$`)
	pagePair   = regexp.MustCompile(`^([^/]+)/([^/]+)$`)
)

// number is the folio or page number in a label.
type number struct {
	foliation.Folio
	known bool
}

func numberOf(label string, lettered bool) number {
	folio, ok := foliation.Parse(label)
	if !ok {
		folio, ok = foliation.Within(label)
	}
	if !ok && sideEnding.MatchString(label) { // a column, as in "12ra"
		folio, ok = foliation.Parse(strings.TrimRight(label, "ab"))
	}
	if !ok {
		return number{}
	}
	if lettered && folio.Side == "" {
		switch folio.Repeat {
		case "a":
			folio.Side, folio.Repeat = foliation.Recto, ""
		case "b":
			folio.Side, folio.Repeat = foliation.Verso, ""
		}
	}
	return number{folio, true}
}

func (n number) sideless() string {
	n.Side = ""
	return n.String()
}

// leafLabel is the folio number, or both page numbers, as in "3/4".
func leafLabel(recto, verso sided) string {
	var parts []string
	for _, s := range []sided{recto, verso} {
		switch {
		case s.number.Side != "" && s.number.Roman && strings.Contains(s.Label, strings.ToUpper(s.number.sideless())):
			return strings.ToUpper(s.number.sideless())
		case s.number.Side != "":
			return s.number.sideless()
		case s.number.known:
			parts = append(parts, foliation.Short(s.Label))
		}
	}
	if len(parts) > 0 {
		return strings.Join(parts, "/")
	}
	for _, s := range []sided{recto, verso} {
		if foliation.Key(s.Label) != "" {
			return cmp.Or(sideEnding.ReplaceAllString(s.Label, "$1"), s.Label)
		}
	}
	return ""
}

// Relabel numbers leaves in the book's order, two labels of the series to each: "1r" foliates and
// "1" paginates. Extras, and stubs without pictures, are passed over.
func (m Model) Relabel(leaves []LeafID, series foliation.Series) (Model, error) {
	at, err := m.indexes(leaves)
	if err != nil {
		return m, err
	}
	prefix, suffix := series.Prefix, series.Suffix
	series.Prefix, series.Suffix = "", ""
	labels, err := series.Labels(2 * len(at))
	if err != nil {
		return m, err
	}
	lettered := foliation.Lettered(labels)
	if numberOf(labels[0], true).Side == foliation.Verso {
		return m, i18n.Err("collation.starts_on_verso", i18n.Str("Label", labels[0]))
	}
	m = m.clone()
	for _, i := range at {
		l := &m.Leaves[i]
		if l.Extra || l.Stub && !l.pictured() {
			continue
		}
		recto := sided{Side: Side{Label: labels[0]}, number: numberOf(labels[0], lettered)}
		verso := sided{Side: Side{Label: labels[1]}, number: numberOf(labels[1], lettered)}
		l.Label = prefix + leafLabel(recto, verso) + suffix
		l.Recto.Label, l.Verso.Label = prefix+labels[0]+suffix, prefix+labels[1]+suffix
		labels = labels[2:]
	}
	return m, nil
}

// SetLabel names one leaf. Its sides follow: "12bis" gives 12bisr and 12bisv, "3/4" pages 3 and 4.
func (m Model) SetLabel(id LeafID, label string) (Model, error) {
	i := m.Index(id)
	if i < 0 {
		return m, errGone()
	}
	m = m.clone()
	m.Leaves[i].setLabel(label)
	return m, nil
}

func (l *Leaf) setLabel(label string) {
	label = strings.Join(strings.Fields(label), " ")
	if l.Extra || label == "" {
		l.Label, l.Recto.Label, l.Verso.Label = label, label, label
		return
	}
	if pages := pagePair.FindStringSubmatch(label); pages != nil {
		a, b := numberOf(pages[1], false), numberOf(pages[2], false)
		if a.known && b.known && a.Side == "" && b.Number == a.Number+1 {
			l.Label, l.Recto.Label, l.Verso.Label = label, pages[1], pages[2]
			return
		}
	}
	label = cmp.Or(sideEnding.ReplaceAllString(label, "$1"), label)
	last, _ := utf8.DecodeLastRuneInString(label)
	folio, numbered := foliation.Parse(label)
	recto, verso := " r", " v"
	switch {
	case unicode.IsDigit(last) && foliation.Lettered([]string{l.Recto.Label, l.Verso.Label}):
		recto, verso = "a", "b"
	case unicode.IsDigit(last), numbered && (!folio.Roman || unicode.IsUpper(last)):
		recto, verso = "r", "v"
	}
	l.Label, l.Recto.Label, l.Verso.Label = label, label+recto, label+verso
}
