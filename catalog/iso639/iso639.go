// Package iso639 recognises languages however a catalogue names them.
package iso639

import (
	"cmp"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/deerdesk/deerdesk/i18n"
)

// Code is the ISO 639-3 code for a code from any part of ISO 639, a BCP 47 tag, a URI of
// id.loc.gov or Lexvo, or a language's name.
func Code(text string) (string, bool) {
	tag, ok := identify(text)
	if !ok {
		return "", false
	}
	base, _, _ := tag.Raw()
	return base.ISO3(), true
}

// Tag is the shortest BCP 47 tag for whatever Code accepts, or "". A tag keeps its script and region.
func Tag(text string) string {
	if tag, ok := identify(text); ok {
		return tag.String()
	}
	return ""
}

// Name is a language's name in the language in use, or the code itself when it has none.
func Name(code string) string {
	tag, ok := identify(code)
	if !ok {
		return code
	}
	base, _, _ := tag.Raw()
	own := listed().english[base.String()]
	if own != "" && borrowsName(base) {
		return own
	}
	for _, namer := range []display.Namer{display.Languages(language.Make(i18n.Current())), display.English.Languages()} {
		if namer != nil && namer.Name(base) != "" {
			return namer.Name(base)
		}
	}
	return cmp.Or(own, code)
}

func identify(text string) (language.Tag, bool) {
	text = strings.TrimSpace(text)
	if strings.Contains(text, "id.loc.gov/vocabulary/") || strings.Contains(text, "lexvo.org/") {
		text = strings.TrimRight(text, "/>")
		text, _, _ = strings.Cut(text[strings.LastIndexByte(text, '/')+1:], ".")
	}
	name := key(text)
	if code, ok := listed().codes[name]; ok {
		return fromTag(code)
	}
	// A code wins over a name spelt like it: "ga" is Irish.
	if tag, ok := fromTag(text); ok && (len(text) <= 3 || displayed()[name] == "") {
		return tag, true
	}
	if code, ok := displayed()[name]; ok {
		return fromTag(code)
	}
	return language.Und, false
}

// fromTag reads a code or a tag, and keeps "tl" from becoming "fil" as canonical tags would.
func fromTag(text string) (language.Tag, bool) {
	first, rest, _ := strings.Cut(strings.ReplaceAll(text, "_", "-"), "-")
	first = strings.ToLower(first)
	if code, ok := listed().codes[first]; ok && len(first) <= 3 {
		first = code
	}
	base, err := language.ParseBase(first)
	if err != nil || base.String() == "und" || base.IsPrivateUse() {
		return language.Und, false
	}
	if rest == "" {
		tag, err := language.Raw.Compose(base)
		return tag, err == nil
	}
	tag, err := language.Raw.Parse(base.String() + "-" + rest)
	return tag, err == nil
}
