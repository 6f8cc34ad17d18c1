package mapping

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/record"
)

func TestEveryCrosswalkParsesAndIsACopy(t *testing.T) {
	files, _ := crosswalkFiles.ReadDir("crosswalks")
	for _, file := range files {
		data, _ := crosswalkFiles.ReadFile("crosswalks/" + file.Name())
		if _, err := Parse(data); err != nil {
			t.Errorf("%s: %v", file.Name(), err)
			continue
		}
		format := record.Format(strings.TrimSuffix(file.Name(), ".toml"))
		changed, _ := Crosswalk(format)
		for _, r := range changed.Rules {
			clear(r.From)
		}
		again, ok := Crosswalk(format)
		if _, err := Compile(again); !ok || err != nil || len(again.Rules) == 0 {
			t.Errorf("%s after changing a copy: %v, %v", format, ok, err)
		}
	}
	if _, ok := Crosswalk(record.Table); ok {
		t.Error("a table has a crosswalk")
	}
}
