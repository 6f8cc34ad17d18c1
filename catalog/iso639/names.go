package iso639

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/unicode/norm"
)

//go:embed names.txt
var nameList string

type supplement struct {
	codes   map[string]string // by key
	english map[string]string // by shortest code
}

var listed = sync.OnceValue(func() supplement {
	s := supplement{map[string]string{}, map[string]string{}}
	for line := range strings.Lines(nameList) {
		code, names, found := strings.Cut(strings.TrimSpace(line), " = ")
		if !found {
			continue
		}
		s.english[code], _, _ = strings.Cut(names, ";")
		for name := range strings.SplitSeq(names, ";") {
			s.codes[key(name)] = code
		}
	}
	return s
})

// displayed holds CLDR's names by key. Of two languages with one name, the earlier namer's wins.
var displayed = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	bases := namedBases()
	for _, namer := range []display.Namer{
		display.English.Languages(), display.French.Languages(), display.German.Languages(),
		display.Italian.Languages(), display.Danish.Languages(), display.Self,
		display.Spanish.Languages(), display.Dutch.Languages(), display.Swedish.Languages(),
	} {
		for _, base := range bases {
			if name := key(namer.Name(base)); name != "" && codes[name] == "" {
				codes[name] = base.String()
			}
		}
	}
	return codes
})

func namedBases() []language.Base {
	var bases []language.Base
	for _, base := range display.Values.BaseLanguages() {
		if !borrowsName(base) && base.String() != "und" {
			bases = append(bases, base)
		}
	}
	return bases
}

// borrowsName tells whether CLDR calls a language by another's name: Tagalog "Filipino", or Norwegian "Bokmål".
func borrowsName(base language.Base) bool {
	now, _, _ := language.Default.Make(base.String()).Raw()
	return now != base || base.String() == "no"
}

// key drops case, accents, years and word order: "Greek, Ancient (to 1453)" is "Ancient Greek".
func key(name string) string {
	if at := strings.LastIndexByte(name, '('); at > 0 && strings.ContainsAny(name[at:], "0123456789") {
		name = name[:at]
	}
	parts := strings.FieldsFunc(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || strings.ContainsRune("'’‘ʻʼʽʿ", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(name)), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",.-()[]?", r) })
	slices.Sort(parts)
	return strings.Join(parts, " ")
}
