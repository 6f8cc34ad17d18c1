// Package jsonrecords reads records from JSON of any shape, and from JSON Lines.
package jsonrecords

import (
	"errors"
	"io"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	topLevel = "." // the path of records that nothing wraps
	anyKey   = "*"
)

// Open streams the records at the dialect's path: keys joined by dots, as in "data.items",
// with "*" for every key of an object and "." for the top level. Arrays on the way are entered.
func Open(r io.Reader, d record.Dialect) (record.Source, error) {
	decoder, err := plaintext.NewReader(r, d.Encoding)
	if err != nil {
		return record.Source{}, err
	}
	c := &cursor{source: decoder, at: jsontree.Origin{Line: 1, Column: 1}, leading: true}
	switch first := c.peek(); {
	case first == 0 && errors.Is(c.err, io.EOF):
		return record.Source{}, i18n.Err("formats.empty")
	case first == 0:
		return record.Source{}, c.err
	case first != '{' && first != '[' && !strings.Contains(c.text, "\n{"):
		return record.Source{}, c.misplaced()
	}
	path := tidyPath(d.Records)
	if d.Records == "" {
		path = guessPath(c)
	}
	return record.Source{
		Dialect: record.Dialect{Format: record.JSON, Encoding: decoder.Encoding(), Records: path},
		Records: func(yield func(record.Record, error) bool) {
			(&walker{cursor: c, decoder: decoder, yield: yield}).run(path)
		},
	}, nil
}

// tidyPath accepts the spellings of JSONPath and jq too: "$.data.items[*]" and ".data.items[]".
func tidyPath(path string) string {
	path = strings.NewReplacer("[*]", "", "[]", "").Replace(strings.TrimSpace(path))
	if path = strings.Trim(strings.TrimPrefix(path, "$."), "."); path == "" || path == "$" {
		return topLevel
	}
	return path
}
