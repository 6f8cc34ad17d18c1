package dating

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/dating/internal/wording"
)

func parseEDTF(text string) (Range, bool) {
	if n := len(text); n > 2 && (text[0] == '[' && text[n-1] == ']' || text[0] == '{' && text[n-1] == '}') {
		return edtfSet(text[1 : n-1])
	}
	if first, last, found := strings.Cut(text, ".."); found && !strings.Contains(text, "/") {
		return edtfInterval(first, last)
	}
	if first, last, found := strings.Cut(text, "/"); found {
		r, ok := edtfInterval(first, last)
		return r, ok || text == "../.."
	}
	r, ok := edtfDate(text)
	return r, ok && !strings.HasPrefix(text, "0000") && (text[0] == 'Y' || r.From.Year() <= wording.LastLikelyYear)
}

func edtfSet(list string) (Range, bool) {
	all := Range{From: Latest, To: Earliest}
	for member := range strings.SplitSeq(list, ",") {
		r, ok := parseEDTF(strings.TrimSpace(member))
		if !ok {
			return Range{}, false
		}
		all = all.union(r)
	}
	return all, true
}

func edtfInterval(first, last string) (Range, bool) {
	from, fromOK := edtfLimit(first)
	to, toOK := edtfLimit(last)
	r := Range{from.From, to.To, from.Approximate || to.Approximate}
	return r, fromOK && toOK && r.From <= r.To && (r.From != Earliest || r.To != Latest)
}

func edtfLimit(text string) (Range, bool) {
	if text == "" || text == ".." {
		return Range{From: Earliest, To: Latest}, true
	}
	return edtfDate(text)
}

func edtfDate(text string) (Range, bool) {
	bare := strings.TrimRight(text, "?~%")
	r, ok := edtfBareDate(bare)
	switch text[len(bare):] {
	case "":
	case "?":
		r.Approximate = true
	default:
		r = r.circa()
	}
	return r, ok
}

func edtfBareDate(text string) (Range, bool) {
	first, last, rest, ok := edtfYears(text)
	switch {
	case !ok:
		return Range{}, false
	case rest == "":
		return years(first, last), true
	}
	month, rest, ok := edtfPart(rest)
	day := 0
	if ok && rest != "" {
		day, rest, ok = edtfPart(rest)
		ok = ok && isClock(rest)
	} else if month > 12 && first == last {
		return edtfSeason(first, month)
	}
	if month == 0 {
		day = 0
	}
	from, fromOK := calendarDate(first, month, day)
	to, toOK := calendarDate(last, month, day)
	return from.union(to), ok && fromOK && toOK
}

// edtfSeason leaves "1919-21" alone, since a few years are far likelier than a spring.
func edtfSeason(year, code int) (Range, bool) {
	ahead := code - year%100
	return season(year, code-20), code >= 21 && code <= 24 && (ahead < 1 || ahead > 12)
}

// edtfYears reads the year at the start of text, which is several if it ends in X.
func edtfYears(text string) (first, last int, rest string, ok bool) {
	text, long := strings.CutPrefix(text, "Y")
	text, negative := strings.CutPrefix(text, "-")
	first, digits := wording.LeadingNumber(text)
	width, count := digits, 1
	for ; width < len(text) && width < 4 && text[width] == 'X'; width++ {
		first, count = first*10, count*10
	}
	last = first + count - 1
	ok = digits > 0 && last <= furthestYear && (width == 4 || width > 4 && (long || negative))
	if negative {
		first, last = -last, -first
	}
	return first, last, text[width:], ok
}

// edtfPart reads "-07". An unspecified month or day is 0, as databases write it.
func edtfPart(text string) (n int, rest string, ok bool) {
	if len(text) < 3 || text[0] != '-' {
		return 0, "", false
	}
	if text[1:3] == "XX" {
		return 0, text[3:], true
	}
	n, digits := wording.LeadingNumber(text[1:3])
	return n, text[3:], digits == 2
}

// isClock accepts what may follow a day: nothing, a time or a zone.
func isClock(text string) bool {
	if text == "" || text == "Z" {
		return true
	}
	return len(text) >= len("T00:00") && text[3] == ':' && strings.Trim(text, "0123456789:.+-TZ ") == ""
}
