package foliation

import (
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	folioInName    = regexp.MustCompile(`(?i)(\d{1,6})(?:[_ -]?(bis|ter|quater)|([a-d]))?[_ .-]?(` + sidePattern + `)([ab])?(?:$|[^\pL\d])`)
	letteredInName = regexp.MustCompile(`(?i)(?:^|\D)0*(\d{1,4})[_ .-]?([ab])(?: \(\d+\))?$`)
	romanInName    = regexp.MustCompile(`(?i)(?:^|[^\pL])(?:fol|f)?([ivxl]+)[_ .-]?(` + sidePattern + `)$`)
	pageIIIInName  = regexp.MustCompile(`(?i)(?:^|[^\pL])p?iii$`)
)

// FromFileNames labels the pages whose files have these names, in this order. Where the
// names carry folios ("f02r.jpg", "002a.jpg") they give the labels, and a name without one,
// such as "cover.jpg", stands for itself. Otherwise the pages are numbered from 1.
func FromFileNames(names []string) []string {
	stems := make([]string, len(names))
	for i, name := range names {
		stems[i] = stem(name)
	}
	shared := sharedWords(stems)
	own := make([]string, len(names))
	for i, stem := range stems {
		own[i] = strings.TrimPrefix(stem, shared)
	}
	if folioIn(shared) != "" && len(names) > 1 { // a shelfmark that ends in "12v"
		stems = own
	}
	labels, ok := readAll(stems, folioIn)
	if !ok {
		labels, ok = readAll(stems, letteredIn)
		ok = ok && Lettered(labels)
	}
	// Beside a page "iii", "iv" is four and not the back of the first flyleaf.
	paginated := slices.ContainsFunc(own, pageIIIInName.MatchString)
	for i := range labels {
		switch {
		case !ok:
			labels[i] = strconv.Itoa(i + 1)
		case labels[i] == "":
			labels[i] = labelFromStem(own[i], paginated)
		}
	}
	return labels
}

// readAll reads each stem's label, and reports whether enough have one to go by them.
func readAll(stems []string, read func(string) string) (labels []string, enough bool) {
	labels = make([]string, len(stems))
	distinct, count := map[string]bool{}, 0
	for i, stem := range stems {
		if labels[i] = read(stem); labels[i] != "" {
			distinct[labels[i]] = true
			count++
		}
	}
	return labels, count > 0 && 3*count >= len(stems) && (len(distinct) > 1 || count == 1)
}

// Lettered reports whether most labels count leaves with a and b for their sides, as Hebrew
// and Arabic books do. Elsewhere "12a" is an inserted leaf.
func Lettered(labels []string) bool {
	sides, leaves := map[Folio]bool{}, 0
	for _, label := range labels {
		if folio, ok := Parse(label); ok && folio.Side == "" {
			sides[folio] = true
		}
	}
	for folio := range sides {
		if folio.Repeat == "a" && sides[Folio{Number: folio.Number, Repeat: "b"}] {
			leaves++
		}
	}
	return leaves > 0 && 4*leaves >= len(labels)
}

func letteredIn(stem string) string {
	if m := letteredInName.FindStringSubmatch(stem); m != nil {
		return m[1] + strings.ToLower(m[2])
	}
	return ""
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
	column := ""
	for _, m := range folioInName.FindAllStringSubmatch(stem, -1) {
		number, _ := strconv.Atoi(m[1]) // six digits at most
		found = append(found, Folio{Number: number, Repeat: strings.ToLower(m[2] + m[3]), Side: sideNamed(m[4])})
		column = strings.ToLower(m[5])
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
	return last.String() + column
}

// labelFromStem labels a cover or a flyleaf among foliated leaves.
func labelFromStem(stem string, paginated bool) string {
	if m := romanInName.FindStringSubmatch(stem); m != nil && !paginated {
		if _, ok := fromRoman(m[1]); ok {
			return strings.ToUpper(m[1]) + string(sideNamed(m[2]))
		}
	}
	// Leading digits only put the file in its place.
	words := strings.TrimLeft(stem, "0123456789_-. ")
	if _, numeral := fromRoman(words); numeral || utf8.RuneCountInString(words) > 2 {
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
	return shared[:strings.LastIndexAny(shared, "_-. ")+1]
}
