package table

import (
	"io"
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/grid"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Open streams the rows of delimited text as records. It refuses running text, unless the
// dialect says how to read it as a table.
func Open(r io.Reader, d record.Dialect) (record.Source, error) {
	rows, err := newScanner(r, d)
	if err != nil {
		return record.Source{}, err
	}
	told := d.Format != "" || d.Separator != "" || d.Header != 0
	if !told && rows.width == 0 && strings.TrimSpace(rows.text) != "" && isProse(rows.text) {
		return record.Source{}, i18n.Err("tables.prose")
	}
	table, err := grid.Open(rows, d.Header)
	if err != nil {
		return record.Source{}, err
	}
	d.Format, d.Encoding, d.Separator, d.Header = record.Table, rows.source.Encoding(), rows.separator, table.Header
	return record.Source{Dialect: d, Columns: table.Columns, Records: table.Records}, nil
}

var (
	separatorLine  = regexp.MustCompile(`(?i)^"?sep=([^\w\n"])"?[^\w\n"]*(\n|$)`)
	separatorNames = map[string]string{`\t`: "\t", "tab": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "space": " "}
)

func newScanner(r io.Reader, d record.Dialect) (*scanner, error) {
	separator := d.Separator
	if named, ok := separatorNames[strings.ToLower(separator)]; ok {
		separator = named
	}
	if strings.ContainsAny(separator, "\"\r\n") {
		return nil, i18n.Err("tables.bad_separator")
	}
	source, err := plaintext.NewReader(r, d.Encoding)
	if err != nil {
		return nil, err
	}
	s := &scanner{source: source, line: 1}
	s.more()
	if match := separatorLine.FindStringSubmatch(s.text); match != nil {
		s.text, s.line = s.text[len(match[0]):], 2
		if separator == "" {
			separator = match[1]
		}
	}
	var found trial
	if separator == "" {
		found = guessSeparator(s.text)
	} else {
		found = try(s.text, separator)
	}
	s.syntax, s.width = found.syntax, found.width
	return s, nil
}
