package charset

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
)

// The tables hold what yaz-iconv gives for each code, which follows the Library of Congress.
var (
	//go:embed sets.txt
	setsTable string
	//go:embed eacc.txt
	eastAsianTable string
)

// Sets go by the last byte of the escape that selects them.
const (
	ascii     = 'B'
	ansel     = 'E'
	iso5426   = 'P'
	eastAsian = '1'
)

// sets gives a character by set and seven-bit code, or 0.
var sets = sync.OnceValue(func() *[128][128]rune {
	var all [128][128]rune
	for code := '!'; code <= '~'; code++ {
		all[ascii][code] = code
	}
	for line := range strings.Lines(setsTable) {
		if words := strings.Fields(line); words[0] != "#" {
			for i, word := range words[2:] {
				all[line[0]][hex(words[1])+rune(i)] = hex(word)
			}
		}
	}
	return &all
})

var eastAsianSet = sync.OnceValue(func() map[rune]rune {
	all := map[rune]rune{}
	for line := range strings.Lines(eastAsianTable) {
		if first, characters, _ := strings.Cut(strings.TrimRight(line, "\r\n"), " "); first != "#" {
			for i, r := range []rune(characters) {
				all[hex(first)+rune(i)] = r
			}
		}
	}
	return all
})

func hex(digits string) rune {
	n, _ := strconv.ParseInt(digits, 16, 32) // callers pass digits only
	return rune(n)
}
