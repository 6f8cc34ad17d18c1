package mapping_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func BenchmarkSuggestFor2000Columns(b *testing.B) {
	words := strings.Fields("title date name artist place note medium height code subject url")
	var survey mapping.Survey
	for row := range 300 {
		var r record.Record
		for column := range 2000 {
			name := fmt.Sprint(words[column%len(words)], " ", words[column/7%len(words)], column)
			values := []string{fmt.Sprint(1500 + (row*column)%400), fmt.Sprint("Anna Berg ", row), fmt.Sprint("oil on oak ", (row+column)%50)}
			r.Fields = append(r.Fields, record.Field{Name: name, Value: values[column%len(values)]})
		}
		survey.Add(r)
	}
	for b.Loop() {
		mapping.Suggest(&survey)
	}
}
