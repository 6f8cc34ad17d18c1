package table

import "strings"

// syntax is how cells are written. encoding/csv would not do: there one stray quote either
// fails the file or swallows all the rows after it.
type syntax struct {
	separator string
	// backslash says that a quote in a cell is written \" and not doubled. It follows the
	// latest cell that could be read in only one of the two ways.
	backslash bool
}

// rawRow is a row as it stands in the file.
type rawRow struct {
	cells    []string
	length   int  // without the line break that ends it
	unclosed bool // a quote opens a cell and does not close it
	starved  bool // more text might change the reading
}

// row reads the row at the start of text, reusing cells.
func (s *syntax) row(text string, cells []string) rawRow {
	row := rawRow{cells: cells[:0]}
	for lineEnd := -1; len(row.cells) < maxCells; row.length += len(s.separator) {
		if lineEnd < row.length {
			lineEnd = row.length + indexOrEnd(text[row.length:], "\n")
		}
		cell, length := s.cell(text[row.length:], lineEnd-row.length, &row)
		row.cells, row.length = append(row.cells, cell), row.length+length
		if !strings.HasPrefix(text[row.length:], s.separator) {
			break
		}
	}
	row.starved = row.starved || row.length == len(text)
	return row
}

// cell gives the cell at the start of text and its length there.
func (s *syntax) cell(text string, lineEnd int, row *rawRow) (cell string, length int) {
	plain := indexOrEnd(text[:lineEnd], s.separator)
	open := s.padding(text[:plain])
	if open == plain || text[open] != '"' {
		return text[:plain], plain
	}
	inside := text[open+1:]
	for _, backslash := range [2]bool{s.backslash, !s.backslash} {
		end := closingQuote(inside, backslash)
		if end < 0 {
			row.starved = true
		} else if padding, ok := s.endsCell(inside[end+1:]); ok {
			s.backslash = backslash
			return unescape(inside[:end], backslash), open + end + 2 + padding
		}
	}
	if cell, length, ok := s.carelessCell(text[open+1 : min(lineEnd, open+maxCareless)]); ok && lineEnd < open+maxCareless {
		return cell, open + 1 + length
	}
	row.unclosed = row.unclosed || strings.Count(text[:plain], `"`)%2 == 1
	return text[:plain], plain
}

const maxCareless = 64 << 10

// carelessCell reads a cell in quotes whose own quotes were not escaped, within one line.
func (s *syntax) carelessCell(inside string) (cell string, length int, ok bool) {
	for at := indexOrEnd(inside, `"`); at < len(inside); at += 1 + indexOrEnd(inside[at+1:], `"`) {
		if strings.HasSuffix(inside[:at], s.separator) {
			break // this quote opens the next cell
		}
		if padding, ok := s.endsCell(inside[at+1:]); ok {
			return inside[:at], at + 1 + padding, true
		}
	}
	return "", 0, false
}

func (s *syntax) endsCell(rest string) (padding int, ok bool) {
	padding = s.padding(rest)
	rest = rest[padding:]
	return padding, rest == "" || rest[0] == '\n' || strings.HasPrefix(rest, s.separator)
}

// padding is the length of the blanks at the start of text.
func (s *syntax) padding(text string) (n int) {
	for n < len(text) && !strings.HasPrefix(text[n:], s.separator) {
		switch {
		case text[n] == ' ', text[n] == '\t':
			n++
		case strings.HasPrefix(text[n:], "\u00A0"):
			n += len("\u00A0")
		default:
			return n
		}
	}
	return n
}

// closingQuote is the index of the first quote that is not escaped, or -1.
func closingQuote(inside string, backslash bool) int {
	for at := 0; ; at++ {
		if at += indexOrEnd(inside[at:], `"`); at == len(inside) {
			return -1
		}
		switch {
		case backslash && (at-len(strings.TrimRight(inside[:at], `\`)))%2 == 1:
		case strings.HasPrefix(inside[at:], `""`):
			at++
		default:
			return at
		}
	}
}

var backslashEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, `""`, `"`)

func unescape(inside string, backslash bool) string {
	if backslash && strings.Contains(inside, `\`) {
		return backslashEscapes.Replace(inside)
	}
	return strings.ReplaceAll(inside, `""`, `"`)
}

func indexOrEnd(text, part string) int {
	if at := strings.Index(text, part); at >= 0 {
		return at
	}
	return len(text)
}
