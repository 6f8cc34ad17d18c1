package foliation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const maxKeyRunes = 48

// silentLabels are what libraries write where a page has no number.
var silentLabels = []string{"np", "n.p", "nn", "n.n", "s.n", "null", "unnumbered"}

// Key is a label as it stands in a reference: "fol. 017v" gives "17v" and "Upper board"
// gives "Upper-board". It is empty for a label that says nothing, such as "-".
func Key(label string) string {
	if folio, ok := Parse(label); ok {
		return folio.String()
	}
	if m := columnLabel.FindStringSubmatch(label); m != nil {
		if folio, ok := Parse(m[1]); ok {
			return folio.String() + strings.ToLower(m[2])
		}
	}
	words := strings.FieldsFunc(norm.NFC.String(label), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) && r != '_' && r != '.'
	})
	for i, word := range words {
		words[i] = strings.Trim(word, "._")
	}
	key := []rune(strings.Join(slices.DeleteFunc(words, func(w string) bool { return w == "" }), "-"))
	short := strings.Trim(string(key[:min(len(key), maxKeyRunes)]), "-._")
	if slices.Contains(silentLabels, strings.ToLower(short)) {
		return ""
	}
	return short
}

// Short is a label without its "fol." or "page", for where room is scarce.
func Short(label string) string {
	if _, ok := Parse(label); ok {
		return leadingWord.ReplaceAllString(label, "")
	}
	return label
}

// Find gives the index of the page that a person means by typed: "17v", "fol. 17", "xii",
// "binding", or "#5" for the fifth image.
func Find(labels []string, typed string) (int, bool) {
	typed = strings.TrimSpace(typed)
	if rest, ok := strings.CutPrefix(typed, "#"); ok {
		return position(labels, rest)
	}
	if i := slices.Index(labels, typed); i >= 0 && typed != "" {
		return i, true
	}
	keys := make([]string, len(labels))
	for i, label := range labels {
		keys[i] = strings.ToLower(Key(label))
	}
	wanted := spellings(typed)
	for _, key := range wanted {
		if i := slices.Index(keys, key); i >= 0 {
			return i, true
		}
	}
	// Before any number in a label, which may be that of a shelfmark or a verse.
	if i := slices.IndexFunc(labels, func(label string) bool {
		folio, ok := Within(label)
		return ok && slices.Contains(wanted, folio.String())
	}); i >= 0 {
		return i, true
	}
	for _, key := range wanted {
		inText := regexp.MustCompile(`(?i)(?:^|[^\pL\d])(?:f|fol)?0*` + regexp.QuoteMeta(key) + `(?:$|[^\pL\d])`)
		for i := range labels {
			if inText.MatchString(labels[i]) || inText.MatchString(keys[i]) {
				return i, true
			}
		}
	}
	return findLoosely(labels, keys, typed)
}

// findLoosely takes a word for a part of a label, and a number for a position when no label is one.
func findLoosely(labels, keys []string, typed string) (int, bool) {
	if _, numbered := Parse(typed); !numbered {
		key := strings.ToLower(Key(typed))
		i := slices.IndexFunc(keys, func(k string) bool { return key != "" && strings.Contains(k, key) })
		return max(i, 0), i >= 0
	}
	if slices.ContainsFunc(labels, func(label string) bool { _, ok := Parse(label); return ok }) {
		return 0, false
	}
	return position(labels, typed)
}

func position(labels []string, number string) (int, bool) {
	n, err := strconv.Atoi(strings.TrimSpace(number))
	if err != nil || n < 1 || n > len(labels) {
		return 0, false
	}
	return n - 1, true
}

// spellings lists the lower-case keys that typed may stand for, likeliest first.
func spellings(typed string) []string {
	key := strings.ToLower(Key(typed))
	if key == "" {
		return nil
	}
	keys := []string{key}
	folio, ok := Parse(typed)
	if !ok {
		return keys
	}
	if flyleaf, ok := parseRomanWithSide(key); ok {
		keys = append(keys, flyleaf.String())
	}
	switch folio.Side {
	case "":
		folio.Side = Recto
		keys = append(keys, folio.String(), key+"a")
	case Verso:
		if folio.Roman {
			keys = append(keys, strings.ReplaceAll(key, "-", ""))
		}
	}
	return append(keys, folio.String()+"a") // its first column
}
