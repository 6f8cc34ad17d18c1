package formattest

import (
	"errors"
	"fmt"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/record"
)

// Stream writes records on one line, as in "notice 2{id=1 title@de=Bibel}! fault", where the
// number is the record's line and each "!" a warning.
func Stream(records record.Stream) string {
	var parts []string
	for r, err := range records {
		switch {
		case errors.As(err, new(record.Notice)):
			parts = append(parts, "notice")
		case errors.As(err, new(record.Fault)):
			parts = append(parts, "fault")
		case err != nil:
			parts = append(parts, "error")
		default:
			fields := make([]string, len(r.Fields))
			for i, f := range r.Fields {
				fields[i] = strings.TrimSuffix(f.Name+"@"+f.Lang, "@") + "=" + f.Value
			}
			parts = append(parts, fmt.Sprintf("%d{%s}%s", r.Place.Line, strings.Join(fields, " "), strings.Repeat("!", len(r.Warnings))))
		}
	}
	return strings.Join(parts, " ")
}
