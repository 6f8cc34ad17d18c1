package folder

import (
	"regexp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/table"
)

// layout is where things are in a table of pictures.
type layout struct {
	header     table.Row // empty if the table has none
	firstRow   int
	fileColumn int
}

var fileHeading = regexp.MustCompile(`(?i)^((image|picture|bild)?[ _-]?(file|datei|fil)[ _-]?(name|navn|namn|path)?|(nom d[eu] )?fichier|` +
	`(nome (del )?)?file|bestand(snaam)?|archivo|fichero|image|picture|photo|path|bild|billede|immagine|imagen|afbeelding)$`)

// findLayout takes as the file column the one whose values name most images, and as the
// header the most likely row above the first of them.
func findLayout(rows []table.Row, index nameIndex) (layout, bool) {
	var scores []int
	for _, row := range rows {
		for column, cell := range row.Cells {
			if column == len(scores) {
				scores = append(scores, 0)
			}
			// A running number may equal the stems of other rows' files, so whole names count for more.
			switch matched := len(index.find(cell)) > 0; {
			case matched && hasImageExtension(cell), fileHeading.MatchString(cell):
				scores[column] += 3
			case matched:
				scores[column]++
			}
		}
	}
	l := layout{fileColumn: slices.Index(scores, slices.Max(scores))}
	if scores[l.fileColumn] == 0 {
		return layout{}, false
	}
	best := 0
	for i, row := range rows {
		if name := row.Cell(l.fileColumn); !fileHeading.MatchString(name) && (len(index.find(name)) > 0 || hasImageExtension(name)) {
			break
		}
		if score := headerScore(row); score > best {
			best, l.header, l.firstRow = score, row, i+1
		}
	}
	return l, true
}

// headerScore is higher for a row of column names than for a title or a note above it.
func headerScore(row table.Row) int {
	score := 0
	for _, cell := range row.Cells {
		switch {
		case cell == "":
		case fileHeading.MatchString(cell), !field.IsLocal(field.Property(cell)):
			score += 4
		default:
			score++
		}
	}
	return score
}

// columnName is a column's heading, or else its letters in a spreadsheet.
func (l layout) columnName(column int) string {
	if name := l.header.Cell(column); name != "" {
		return name
	}
	letters := ""
	for n := column + 1; n > 0; n = (n - 1) / 26 {
		letters = string(rune('A'+(n-1)%26)) + letters
	}
	return letters
}
