package foliation

import (
	"cmp"
	"path"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	folioInName = regexp.MustCompile(`(?i)(\d{1,6})(?:[_ -]?(bis|ter|quater)|([a-d]))?[_ .-]?(` + sidePattern + `)(?:$|[^\pL\d])`)
	romanInName = regexp.MustCompile(`(?i)(?:^|[^\pL])(?:fol|f)?([ivxl]+)[_ -]?(` + sidePattern + `)$`)
	nameChunk   = regexp.MustCompile(`\d+|\D+`)
	leadingSide = regexp.MustCompile(`^[_ -]?(?:` + sidePattern + `)(?:$|[^\pL])`)
)

// FromFileNames labels the pages whose files have these names, in this order. Where the
// names carry folios ("f02r.jpg") they give the labels, and a name without one, such as
// "cover.jpg", stands for itself. Otherwise the pages are numbered from 1.
func FromFileNames(names []string) []string {
	stems, labels := make([]string, len(names)), make([]string, len(names))
	folios := map[string]bool{}
	for i, name := range names {
		stems[i] = stem(name)
		if labels[i] = folioIn(stems[i]); labels[i] != "" {
			folios[labels[i]] = true
		}
	}
	// A shelfmark that ends in "12v" gives every name the same folio, which counts once.
	foliated := len(folios) > 0 && 3*len(folios) >= len(names) && (len(folios) > 1 || len(names) == 1 || !allSet(labels))
	shared := sharedWords(stems)
	for i := range labels {
		switch {
		case !foliated:
			labels[i] = strconv.Itoa(i + 1)
		case labels[i] == "":
			labels[i] = labelFromStem(strings.TrimPrefix(stems[i], shared))
		}
	}
	return labels
}

func allSet(labels []string) bool {
	for _, label := range labels {
		if label == "" {
			return false
		}
	}
	return true
}

// stem drops an extension, but not the "012r" of "ms.012r".
func stem(name string) string {
	ext := path.Ext(name)
	if len(ext) < 3 || len(ext) > 5 || !unicode.IsLetter(rune(ext[1])) {
		return name
	}
	return strings.TrimSuffix(name, ext)
}

func folioIn(stem string) string {
	var found []Folio
	for _, m := range folioInName.FindAllStringSubmatch(stem, -1) {
		number, _ := strconv.Atoi(m[1]) // six digits at most
		found = append(found, Folio{Number: number, Repeat: strings.ToLower(m[2] + m[3]), Side: sideNamed(m[4])})
	}
	if len(found) == 0 {
		return ""
	}
	last := found[len(found)-1]
	if len(found) > 1 {
		if facing := found[len(found)-2]; facing.Side == Verso && last.Side == Recto && last.Number == facing.Number+1 {
			return facing.String() + "-" + last.String()
		}
	}
	return last.String()
}

// labelFromStem labels a cover or a flyleaf among foliated leaves.
func labelFromStem(stem string) string {
	if m := romanInName.FindStringSubmatch(stem); m != nil {
		if _, ok := fromRoman(m[1]); ok {
			return strings.ToUpper(m[1]) + string(sideNamed(m[2]))
		}
	}
	// Leading digits only put the file in its place.
	if words := strings.TrimLeft(stem, "0123456789_- "); utf8.RuneCountInString(words) > 2 {
		stem = words
	}
	return strings.ReplaceAll(stem, "_", " ")
}

// sharedWords is the start that all stems have in common, up to a separator.
func sharedWords(stems []string) string {
	if len(stems) < 2 {
		return ""
	}
	shared := stems[0]
	for _, stem := range stems {
		for !strings.HasPrefix(stem, shared) || len(shared) == len(stem) && shared != "" {
			shared = shared[:len(shared)-1]
		}
	}
	return shared[:strings.LastIndexAny(shared, "_- ")+1]
}

// NaturalCompare orders file names as a person would: "f9" before "f10", and "12v" before "12bis".
func NaturalCompare(a, b string) int {
	as, bs := nameChunk.FindAllString(strings.ToLower(a), -1), nameChunk.FindAllString(strings.ToLower(b), -1)
	for i := range min(len(as), len(bs)) {
		if order := strings.Compare(chunkRank(as[i], i), chunkRank(bs[i], i)); order != 0 {
			return order
		}
	}
	return cmp.Or(cmp.Compare(len(as), len(bs)), strings.Compare(a, b))
}

// chunkRank spells a run of digits or of other characters so that plain comparison orders it.
func chunkRank(chunk string, index int) string {
	if chunk[0] >= '0' && chunk[0] <= '9' {
		digits := strings.TrimLeft(chunk, "0")
		return "0" + string(rune(len(digits))) + digits
	}
	switch {
	case index > 0 && chunk[0] == '.':
		return "\x01" + chunk
	case index > 0 && leadingSide.MatchString(chunk):
		return "\x02" + chunk
	}
	return chunk
}
