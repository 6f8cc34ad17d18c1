package granule

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// wrapping is what references are found between, in mail, footnotes and CEEC addresses.
const wrapping = " \t\r\n\u00a0\u200b\ufeff\"'<>“”„‘’«»`"

// carriesReference tells an address that ends in a reference from one that merely ends in a word
// which is also an id here.
var carriesReference = regexp.MustCompile(`(?i)/(?:exec|daco)/|["|]|%(?:25)?(?:22|7C)`)

// gap is white space, with the marks that start a quoted line.
var gap = regexp.MustCompile(`\s[\s>]*`)

// spellings lists what text may stand for, most literal first, since a file name may itself
// hold a percent sign or a quotation mark.
func spellings(text string) []string {
	var all []string
	add := func(s string) {
		for _, variant := range []string{s, strings.Trim(s, wrapping), strings.TrimRight(strings.Trim(s, wrapping), wrapping+".,;"), bare(s)} {
			if variant = norm.NFC.String(variant); variant != "" && !slices.Contains(all, variant) {
				all = append(all, variant)
			}
		}
	}
	add(text)
	if strings.ContainsAny(strings.TrimSpace(text), "\r\n") || IsAddress(bare(text)) {
		text = unwrap(text)
		add(text)
	}
	if IsAddress(bare(text)) && carriesReference.MatchString(text) {
		address, _, _ := strings.Cut(bare(text), "#")
		address, _, _ = strings.Cut(address, "?")
		address = strings.TrimRight(address, "/")
		text = address[strings.LastIndex(address, "/")+1:]
		add(text)
	}
	for range 2 { // an address inside an address is encoded twice
		if decoded, err := url.PathUnescape(text); err == nil {
			text = decoded
			add(text)
		}
	}
	return all
}

// bare drops the marks round a reference, and the stop after it.
func bare(text string) string {
	return strings.TrimRight(strings.TrimLeft(text, wrapping+"(["), wrapping+".,;:!?)]")
}

// unwrap joins the lines into which mail has broken an address, and which pasting may have
// turned into spaces.
func unwrap(text string) string { return gap.ReplaceAllString(text, "") }

// IsAddress reports whether text is an http or https address.
func IsAddress(text string) bool {
	lower := strings.ToLower(text)
	return strings.HasPrefix(lower, "http://") || strings.HasPrefix(lower, "https://")
}

// splits lists the ways to cut "ID_LABEL", longest id first.
func splits(text string) (all []reading) {
	for i := len(text) - 2; i > 0; i-- {
		if text[i] == '_' {
			all = append(all, reading{text[:i], text[i+1:]})
		}
	}
	return all
}
