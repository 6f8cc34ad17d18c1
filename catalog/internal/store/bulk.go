package store

import (
	"encoding/json"
	"strings"
)

// rowsAtOnce is where a longer INSERT stops getting faster.
const rowsAtOnce = 32

// Bulk gathers rows for one table, since a call into SQLite costs more than a row does.
type Bulk struct {
	head, row string
	width     int
	values    []any
}

// NewBulk prepares for rows with these columns, which are parted by commas.
func NewBulk(table, columns string) *Bulk {
	width := strings.Count(columns, ",") + 1
	return &Bulk{head: "INSERT INTO " + table + " (" + columns + ") VALUES ", row: "(?" + strings.Repeat(",?", width-1) + ")", width: width}
}

// Add holds a row back until Flush.
func (b *Bulk) Add(values ...any) { b.values = append(b.values, values...) }

// Flush inserts the rows of each bulk, in order.
func Flush(tx *Tx, bulks ...*Bulk) error {
	for _, b := range bulks {
		rest := b.values
		for _, rows := range []int{rowsAtOnce, 1} {
			query := b.head + b.row + strings.Repeat(","+b.row, rows-1)
			for n := rows * b.width; len(rest) >= n; rest = rest[n:] {
				if err := tx.Exec(query, rest[:n]...); err != nil {
					return err
				}
			}
		}
		clear(b.values)
		b.values = b.values[:0]
	}
	return nil
}

// NextID is the id that the table's next row would get. A Bulk may count on from it, as long
// as nothing else inserts into that table before the Flush.
func NextID(tx *Tx, table string) (int64, error) {
	last, err := Value[int64](tx, "SELECT seq FROM sqlite_sequence WHERE name = ?", table)
	return last + 1, err
}

// List is one argument that stands for many, to be read by json_each(?).
func List[T string | int32 | int64](values []T) string {
	if len(values) == 0 {
		return "[]"
	}
	text, _ := json.Marshal(values) // strings and numbers cannot fail
	return string(text)
}

// Numbers gives a query's one column of whole numbers, none of them negative. For long
// results it is several times faster than Values. The column must be named n.
func Numbers(tx *Tx, query string, args ...any) ([]int32, error) {
	text, err := Value[[]byte](tx, "SELECT group_concat(n) FROM ("+query+")", args...)
	if len(text) == 0 {
		return nil, err
	}
	numbers, n := make([]int32, 0, len(text)/6), int32(0)
	for _, c := range text {
		if c == ',' {
			numbers, n = append(numbers, n), 0
		} else {
			n = 10*n + int32(c-'0')
		}
	}
	return append(numbers, n), err
}
