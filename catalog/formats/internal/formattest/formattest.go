// Package formattest holds what the tests of the format readers share.
package formattest

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/draft"
)

// Main runs a package's tests with a fixed seed for its properties, unless a flag gives another.
func Main(m *testing.M) {
	for _, setting := range [][2]string{{"rapid.seed", "1"}, {"rapid.nofailfile", "true"}} {
		if err := flag.Set(setting[0], setting[1]); err != nil {
			panic(err)
		}
	}
	m.Run()
}

// Fact is a row of EXPECTED.tsv.
type Fact struct{ Name, Value string }

// Sample is a real file and what an independent script has read in it.
type Sample struct {
	Name  string
	Data  []byte
	Facts []Fact
}

// Samples gives the shared metadata files whose names begin with prefix, such as "iiif/v2".
func Samples(t testing.TB, prefix string) []Sample {
	t.Helper()
	var samples []Sample
	for line := range strings.Lines(string(read(t, "EXPECTED.tsv"))) {
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if !strings.HasPrefix(cells[0], prefix) {
			continue
		}
		if len(samples) == 0 || samples[len(samples)-1].Name != cells[0] {
			samples = append(samples, Sample{Name: cells[0], Data: read(t, cells[0])})
		}
		last := &samples[len(samples)-1]
		last.Facts = append(last.Facts, Fact{cells[1], cells[2]})
	}
	if len(samples) == 0 {
		t.Fatalf("EXPECTED.tsv has nothing for %s", prefix)
	}
	return samples
}

func read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(testenv.Shared(t, "data/metadata/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// First is the first value of a property, or "".
func First(statements []draft.Statement, prop string) string {
	for _, s := range statements {
		if s.Property == prop {
			return s.Value
		}
	}
	return ""
}

// Outline writes sections on one line, as in "Quire 1:0(Genesis:1) Quire 2:8".
func Outline(sections []draft.Section) string {
	parts := make([]string, len(sections))
	for i, s := range sections {
		parts[i] = fmt.Sprintf("%s:%d", s.Label, s.Page)
		if len(s.Sections) > 0 {
			parts[i] += "(" + Outline(s.Sections) + ")"
		}
	}
	return strings.Join(parts, " ")
}

// Statements writes statements one to a line, as in "dc:title@de [Titel] Bibel".
func Statements(statements []draft.Statement) string {
	var text strings.Builder
	for _, s := range statements {
		text.WriteString("\n" + s.Property)
		if s.Lang != "" {
			text.WriteString("@" + s.Lang)
		}
		if s.Field != "" {
			text.WriteString(" [" + s.Field + "]")
		}
		text.WriteString(" " + s.Value)
	}
	return text.String()
}
