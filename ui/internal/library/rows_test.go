package library

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/search"
)

func TestAMarkIsBroughtIntoView(t *testing.T) {
	for _, c := range []struct{ value, word, want string }{
		{"Castle by the Sea at Dawn", "Castle", "Castle by the Sea at Dawn"},
		{"Joseph Mallord William Turner", "Turner", "…William Turner"},
		{"一二三四五六七八九十一二三四五六七八山水图", "山水", "…六七八九十一二三四五六七八山水图"},
		{"A Donaudampfschifffahrt", "Donaudampfschifffahrt", "…Donaudampfschifffahrt"},
	} {
		at := strings.Index(c.value, c.word)
		got := inView(search.Match{Value: c.value, Marks: []search.Mark{{Start: at, End: at + len(c.word)}}}, 112)
		if got.Value != c.want || got.Value[got.Marks[0].Start:got.Marks[0].End] != c.word {
			t.Errorf("%s shows as %+v", c.value, got)
		}
	}
}
