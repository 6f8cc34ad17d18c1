package search

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"strconv"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// keptRuns is how many runs the history holds.
const keptRuns = 100

// PastRun is a search that was made. Request{Run: Number} gives the objects that it found then.
type PastRun struct {
	Number  int64
	At      time.Time
	Request Request
	Total   int
}

// Remember puts the results into the history, and gives their number there. A search that repeats
// the latest, with the same hits, takes its place. While an import is under way, it gives 0 and saves nothing.
func (r *Results) Remember(ctx context.Context) (number int64, err error) {
	request, err := json.Marshal(r.Request)
	if err != nil {
		return 0, err
	}
	objects, last := []byte{}, int32(0)
	for _, row := range r.snapshot.Rows(r.docs) {
		objects, last = binary.AppendVarint(objects, int64(row-last)), row
	}
	err = store.WriteIfFree(ctx, r.catalog, func(tx *store.Tx) error {
		number, err = store.Value[int64](tx, `UPDATE search_run SET made_at = ? WHERE number = (SELECT max(number) FROM search_run)
			AND request = ? AND objects = ? RETURNING number`, tx.Now.Unix(), string(request), objects)
		if err != nil || number != 0 {
			return err
		}
		number, err = tx.Insert("INSERT INTO search_run (made_at, request, total, objects) VALUES (?, ?, ?, ?)", tx.Now.Unix(), string(request), r.Len(), objects)
		if err != nil {
			return err
		}
		return tx.Exec("DELETE FROM search_run WHERE number <= ?", number-keptRuns)
	})
	return number, err
}

// History lists the latest runs, newest first.
func History(ctx context.Context, c *catalog.Catalog) ([]PastRun, error) {
	type row struct {
		PastRun
		at      int64
		request []byte
	}
	return store.Read(ctx, c, func(tx *store.Tx) ([]PastRun, error) {
		rows, err := store.Rows(tx, func(r *row) []any { return []any{&r.Number, &r.at, &r.request, &r.Total} },
			"SELECT number, made_at, request, total FROM search_run ORDER BY number DESC")
		runs := make([]PastRun, len(rows))
		for i := 0; i < len(rows) && err == nil; i++ {
			runs[i] = rows[i].PastRun
			runs[i].At, err = time.Unix(rows[i].at, 0).UTC(), json.Unmarshal(rows[i].request, &runs[i].Request)
		}
		return runs, err
	})
}

// ClearHistory forgets all runs, for good.
func ClearHistory(ctx context.Context, c *catalog.Catalog) error {
	return store.Write(ctx, c, func(tx *store.Tx) error { return tx.Exec("DELETE FROM search_run") })
}

func unknownRun(number string) error {
	return i18n.Err("search.unknown_run", i18n.Str("Number", number))
}

func runRows(tx *store.Tx, number int64) ([]int32, error) {
	objects, found, err := store.Row(tx, func(b *[]byte) []any { return []any{b} }, "SELECT objects FROM search_run WHERE number = ?", number)
	if err == nil && !found {
		err = unknownRun(strconv.FormatInt(number, 10))
	}
	rows, row := []int32{}, int32(0)
	for step, size := binary.Varint(objects); size > 0; step, size = binary.Varint(objects) {
		row += int32(step)
		rows, objects = append(rows, row), objects[size:]
	}
	return rows, err
}
