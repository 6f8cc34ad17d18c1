package foliation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Series labels a run of pages by counting on from the first.
type Series struct {
	// First sets the manner as well as the start: "1r" foliates, "1a" does so with a and b,
	// "1" paginates, and "i" or "Ir" counts in roman numerals.
	First string
	// Skip lists the numbers that the book leaves out, as "13, 20-22".
	Skip string
	// Repeat lists the numbers that it uses again: "12" is followed by 12bis, "12, 12" by 12ter too.
	Repeat string
	// Prefix and Suffix stand round every label, as brackets do round a supplied number.
	Prefix, Suffix string
}

var (
	repeatWords = []string{"", "bis", "ter", "quater"}
	numberList  = regexp.MustCompile(`[^\s,;]+`)
	spacedDash  = regexp.MustCompile(`\s*[-–]\s*`)
)

// manner is how a series spells its labels.
type manner struct {
	roman, upper bool
	sides        []string
}

// Labels gives the first n labels of the series.
func (s Series) Labels(n int) ([]string, error) {
	folio, how, side, err := parseFirst(s.First)
	if err != nil {
		return nil, err
	}
	skipped, err := parseNumbers(s.Skip)
	if err != nil {
		return nil, err
	}
	repeated, err := parseNumbers(s.Repeat)
	if err != nil {
		return nil, err
	}
	labels := make([]string, 0, n)
	number, repeat := folio.Number, max(slices.Index(repeatWords, folio.Repeat), 0)
	for len(labels) < n {
		labels = append(labels, s.Prefix+how.spell(number, repeat, side)+s.Suffix)
		if side++; side < len(how.sides) {
			continue
		}
		side = 0
		if repeat++; repeat <= repeated[number] && repeat < len(repeatWords) {
			continue
		}
		repeat = 0
		for number++; skipped[number] > 0; {
			number++
		}
	}
	return labels, nil
}

func parseFirst(first string) (folio Folio, how manner, side int, err error) {
	first = leadingWord.ReplaceAllString(strings.TrimSpace(first), "")
	folio, ok := Parse(first)
	lettered := folio.Side == "" && (folio.Repeat == "a" || folio.Repeat == "b")
	if !ok || !lettered && !slices.Contains(repeatWords, folio.Repeat) {
		return folio, how, 0, i18n.Err("foliation.bad_first", i18n.Str("Label", first))
	}
	how = manner{roman: folio.Roman, upper: strings.ContainsAny(first[:1], "IVXLCDM"), sides: []string{""}}
	switch {
	case lettered:
		how.sides = []string{"a", "b"}
	case folio.Side != "" && folio.Roman && !how.upper:
		how.sides = []string{" r", " v"} // "iv" would be four
	case folio.Side != "":
		how.sides = []string{"r", "v"}
	}
	if folio.Side == Verso || lettered && folio.Repeat == "b" {
		side = 1
	}
	return folio, how, side, nil
}

func (m manner) spell(number, repeat, side int) string {
	if !m.roman {
		return strconv.Itoa(number) + repeatWords[repeat] + m.sides[side]
	}
	numeral := toRoman(number)
	if m.upper {
		numeral = strings.ToUpper(numeral)
	}
	if repeat > 0 {
		return strings.TrimSpace(numeral + " " + repeatWords[repeat] + " " + strings.TrimSpace(m.sides[side]))
	}
	return numeral + m.sides[side]
}

// parseNumbers counts how often each number stands in a list such as "13, 20-22, iv".
func parseNumbers(list string) (map[int]int, error) {
	counts := map[int]int{}
	for _, item := range numberList.FindAllString(spacedDash.ReplaceAllString(list, "-"), -1) {
		low, high, isRange := strings.Cut(item, "-")
		if !isRange {
			high = low
		}
		from, fromOK := Parse(low)
		to, toOK := Parse(high)
		if !fromOK || !toOK || to.Number < from.Number {
			return nil, i18n.Err("foliation.bad_number", i18n.Str("Item", item))
		}
		for number := from.Number; number <= to.Number; number++ {
			counts[number]++
		}
	}
	return counts, nil
}
