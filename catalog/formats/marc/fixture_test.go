package marc_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// build makes a binary record of lines such as "24510$aTitle", in which "$$" is a dollar sign.
func build(coding byte, lines ...string) []byte {
	var directory, data strings.Builder
	for _, line := range lines {
		content := strings.NewReplacer("$$", "$", "$", "\x1F").Replace(line[3:]) + "\x1E"
		fmt.Fprintf(&directory, "%s%04d%05d", line[:3], len(content), data.Len())
		data.WriteString(content)
	}
	base := 25 + directory.Len()
	return fmt.Appendf(nil, "%05dnam %c22%05d a 4500%s\x1E%s\x1D", (base+data.Len()+1)%100000, coding, base, &directory, &data)
}

type fataler interface{ Fatal(args ...any) }

func read(t fataler, data []byte, d record.Dialect) (records []record.Record, faults []record.Fault) {
	source, err := marc.Open(bytes.NewReader(data), d)
	if err != nil {
		t.Fatal(err)
	}
	for r, err := range source.Records {
		if fault, ok := errors.AsType[record.Fault](err); ok {
			faults = append(faults, fault)
		} else if err != nil {
			t.Fatal(err)
		} else {
			records = append(records, r)
		}
	}
	return records, faults
}

func dialect(t *testing.T, data []byte) record.Dialect {
	source, err := marc.Open(bytes.NewReader(data), record.Dialect{})
	if err != nil {
		t.Fatal(err)
	}
	return source.Dialect
}

func values(t *testing.T, r record.Record, selector string) string {
	t.Helper()
	found, err := r.Values(selector)
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	for _, f := range found {
		texts = append(texts, f.Value)
	}
	return strings.Join(texts, "|")
}

func warned(r record.Record, ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool {
		return slices.ContainsFunc(r.Warnings, func(w error) bool { return i18n.Is(w, id) })
	})
}
