package table

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/grid"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	chunkSize = 256 << 10
	maxRow    = 16 << 20
	maxCells  = 1 << 16
)

// fence is the line around text copied from Markdown.
var fence = regexp.MustCompile("^```[a-z]*$")

// scanner streams the rows that are not empty.
type scanner struct {
	syntax
	width int // of most rows

	source  *plaintext.Reader
	err     error // what ended the source
	chunk   bytes.Buffer
	afterCR bool
	text    string // read and not yet scanned, with every line break as LF
	line    int

	cells   []string
	cleaner grid.Cleaner
	doubted bool
}

// more adds to the text, and reports false if it cannot.
func (s *scanner) more() bool {
	if s.err != nil || len(s.text) > maxRow {
		return false
	}
	s.chunk.Reset()
	_, s.err = io.CopyN(&s.chunk, s.source, int64(max(chunkSize, len(s.text))))
	chunk := s.chunk.Bytes()
	if s.afterCR {
		chunk = bytes.TrimPrefix(chunk, []byte("\n"))
	}
	s.afterCR = bytes.HasSuffix(chunk, []byte("\r"))
	s.text += strings.ReplaceAll(strings.ReplaceAll(string(chunk), "\r\n", "\n"), "\r", "\n")
	return true
}

func (s *scanner) Next() (grid.Row, error) {
	for {
		raw, err := s.scan()
		if err != nil {
			return grid.Row{}, err
		}
		row := grid.Row{Line: s.line, Cells: make([]string, len(raw.cells))}
		for i, cell := range raw.cells {
			// A copy, so that one kept value does not hold a whole chunk in memory.
			row.Cells[i] = strings.Clone(s.cleaner.Clean(cell))
		}
		if raw.unclosed {
			row.Warnings = append(row.Warnings, i18n.Err("tables.unclosed_quote"))
		}
		if raw.length == len(s.text) && len(raw.cells) < s.width {
			row.Warnings = append(row.Warnings, i18n.Err("tables.last_row_short"))
		}
		s.line += 1 + strings.Count(s.text[:raw.length], "\n")
		s.cells, s.text = raw.cells, s.text[min(raw.length+1, len(s.text)):]
		if row.Filled() > 0 && (len(row.Cells) > 1 || !fence.MatchString(row.Cells[0])) {
			return row, nil
		}
	}
}

func (s *scanner) scan() (rawRow, error) {
	raw := s.row(s.text, s.cells)
	for raw.starved && s.more() {
		raw = s.row(s.text, s.cells)
	}
	switch atEnd := raw.length == len(s.text); {
	case len(raw.cells) >= maxCells, atEnd && s.err == nil:
		return raw, i18n.Err("tables.row_too_long", i18n.Int("Line", s.line))
	case s.text == "", atEnd && !errors.Is(s.err, io.EOF):
		return raw, s.err
	}
	if first, rest, spans := strings.Cut(s.text[:raw.length], "\n"); spans && s.swallows(raw, first, rest) {
		raw = s.row(first, s.cells)
	}
	return raw, nil
}

// swallows reports whether a row of several lines is really several rows, between a quote
// that was left open and a later one, such as an inch mark, that seems to close it.
func (s *scanner) swallows(raw rawRow, first, rest string) bool {
	// A row of the right width is sound CSV, and only many separators in the right number outweigh that.
	const convincing = 6
	trial, separators := s.syntax, 0
	if s.width < 2 || len(trial.row(first, nil).cells) < s.width {
		return false
	}
	for line := range strings.SplitSeq(rest, "\n") {
		cells := trial.row(line, nil).cells
		if len(cells) != s.width || slices.ContainsFunc(cells, func(cell string) bool { return strings.HasPrefix(cell, " ") }) {
			return false
		}
		separators += s.width - 1
	}
	return len(raw.cells) != s.width || separators >= convincing
}

func (s *scanner) Notices() []error {
	notices := s.cleaner.Notices()
	if doubt := s.source.Doubt(); doubt != nil && !s.doubted {
		s.doubted, notices = true, append(notices, doubt)
	}
	return notices
}
