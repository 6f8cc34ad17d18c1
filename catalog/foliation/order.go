package foliation

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

var (
	nameChunk   = regexp.MustCompile(`\d+|\D+`)
	leadingSide = regexp.MustCompile(`^[_ .-]?(?:` + sidePattern + `)[ab]?(?:$|[^\pL])`)
)

// NaturalCompare orders file names as a person would: "f9" before "f10", "12v" before "12bis",
// "Iv" before "IIr", and "x.jpg" before "x (2).jpg".
func NaturalCompare(a, b string) int {
	as, bs := chunks(a), chunks(b)
	for i := range min(len(as), len(bs)) {
		if order := strings.Compare(chunkRank(as[i], i), chunkRank(bs[i], i)); order != 0 {
			return order
		}
	}
	return cmp.Or(cmp.Compare(len(as), len(bs)), strings.Compare(a, b))
}

// chunks cuts a stem into runs of digits and of other characters. A flyleaf's numeral counts as digits.
func chunks(name string) []string {
	name = strings.ToLower(stem(name))
	if strings.HasSuffix(name, "r") || strings.HasSuffix(name, "v") || strings.HasSuffix(name, "o") {
		if m := romanInName.FindStringSubmatchIndex(name); m != nil {
			if number, ok := fromRoman(name[m[2]:m[3]]); ok {
				name = name[:m[2]] + "i" + strconv.Itoa(number) + name[m[3]:]
			}
		}
	}
	return nameChunk.FindAllString(name, -1)
}

// chunkRank spells a chunk so that plain comparison orders it.
func chunkRank(chunk string, index int) string {
	switch {
	case chunk[0] >= '0' && chunk[0] <= '9':
		digits := strings.TrimLeft(chunk, "0")
		return "0" + string(rune(len(digits))) + digits
	case index == 0:
		return chunk
	case leadingSide.MatchString(chunk):
		return "\x01" + chunk
	case chunk[0] == '.':
		return "\x02" + chunk
	}
	return strings.Replace(chunk, "quater", "ter~", 1)
}
