package mapping_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestMain(m *testing.M) {
	for _, setting := range [][2]string{{"rapid.seed", "1"}, {"rapid.nofailfile", "true"}} {
		if err := flag.Set(setting[0], setting[1]); err != nil {
			panic(err)
		}
	}
	i18n.Use("en")
	m.Run()
}

func parse(tb testing.TB, text string) mapping.Mapping {
	tb.Helper()
	m, err := mapping.Parse([]byte(text))
	if err != nil {
		tb.Fatal(err)
	}
	return m
}

func compile(tb testing.TB, m mapping.Mapping) *mapping.Mapper {
	tb.Helper()
	mapper, err := mapping.Compile(m)
	if err != nil {
		tb.Fatal(err)
	}
	return mapper
}

// row makes a table's record from "name=value" pairs.
func row(pairs ...string) record.Record {
	r := record.Record{Format: record.Table}
	for _, pair := range pairs {
		name, value, _ := strings.Cut(pair, "=")
		r.Fields = append(r.Fields, record.Field{Name: name, Value: value})
	}
	return r
}

// show writes each statement as property=value@lang[range]<concept>.
func show(mapped mapping.Mapped) string {
	var lines []string
	for _, s := range mapped.Statements {
		line := fmt.Sprintf("%s=%s@%s[%s]<%s>", s.Property, s.Value, s.Lang, s.Range, s.Concept)
		lines = append(lines, strings.NewReplacer("@[]", "", "@[", "[", "[]", "", "<>", "").Replace(line))
	}
	for _, image := range mapped.Images {
		lines = append(lines, "image="+image)
	}
	return strings.Join(lines, " ¦ ")
}
