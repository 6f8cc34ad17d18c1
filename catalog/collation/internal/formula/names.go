package formula

import (
	"slices"
	"strconv"
	"strings"
)

// maxRoman is the highest numeral without a D or an M, which are more likely signatures.
const maxRoman = 399

var romanValues = func() map[string]int {
	values := make(map[string]int, maxRoman)
	for n := 1; n <= maxRoman; n++ {
		values[roman(n)] = n
	}
	return values
}()

// MaxFlyleaves is the most that one numeral can stand for.
const MaxFlyleaves = maxRoman

func roman(n int) string {
	digit := func(d int, one, five, ten string) string {
		switch d {
		case 4:
			return one + five
		case 9:
			return one + ten
		}
		return strings.Repeat(five, d/5) + strings.Repeat(one, d%5)
	}
	return strings.Repeat("c", n/100) + digit(n/10%10, "x", "l", "c") + digit(n%10, "i", "v", "x")
}

func romanValue(name string) int { return romanValues[strings.ToLower(name)] }

// expand lists the names from first to last, or none if they make no range. The name of
// the quire before them decides whether "i–l" is three letters or fifty numerals.
func expand(first, last, previous string) []string {
	from, fromErr := strconv.Atoi(first)
	to, toErr := strconv.Atoi(last)
	if fromErr == nil && toErr == nil {
		return count(from, to, strconv.Itoa)
	}
	from, to = romanValue(first), romanValue(last)
	letters := letterRange(first, last)
	if from == 0 || to == 0 || letters != nil && from != romanValue(previous)+1 || letters != nil && strings.EqualFold(previous, "h") {
		return letters
	}
	if first != strings.ToLower(first) {
		return count(from, to, func(n int) string { return strings.ToUpper(roman(n)) })
	}
	return count(from, to, roman)
}

func count(from, to int, spell func(int) string) []string {
	if to < from || to-from > MaxLeaves {
		return nil
	}
	names := make([]string, to-from+1)
	for i := range names {
		names[i] = spell(from + i)
	}
	return names
}

// letterRange counts signatures such as "a–d" or "Aa–Dd" in the binders' alphabet, which has no j and w,
// and one letter for u and v. A range that ends on j or w is in today's.
func letterRange(first, last string) []string {
	a, z := strings.ToLower(first), strings.ToLower(last)
	if len(a) != len(z) || a == "" || strings.Trim(a, a[:1]) != "" || strings.Trim(z, z[:1]) != "" {
		return nil
	}
	for _, alphabet := range []string{"abcdefghiklmnopqrstuxyz", "abcdefghiklmnopqrstvxyz", "abcdefghijklmnopqrstuvwxyz"} {
		from, to := strings.Index(alphabet, a[:1]), strings.Index(alphabet, z[:1])
		if from < 0 || to < 0 {
			continue
		}
		return count(from, to, func(n int) string {
			return strings.Map(func(r rune) rune { return r + rune(alphabet[n]) - rune(a[0]) }, first)
		})
	}
	return nil
}

// Readable reports whether Parse takes these for the names of successive quires.
func Readable(names []string) bool {
	var order numbering
	return !slices.ContainsFunc(names, func(name string) bool {
		tokens := scan(name)
		return len(tokens) != 2 || !tokens[0].isName() || tokens[0].text != name || !order.admits(name)
	})
}

// numbering sees to it that the numbers of quires rise. They may skip, since whole quires get lost.
type numbering struct{ next int }

func (o *numbering) admits(name string) bool {
	n, err := strconv.Atoi(name)
	if err != nil {
		return true
	}
	ok := n >= o.next
	o.next = n + 1
	return ok
}
