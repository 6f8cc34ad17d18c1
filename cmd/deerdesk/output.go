package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"sync"
	"text/tabwriter"
	"unicode"

	"golang.org/x/term"

	"github.com/deerdesk/deerdesk/i18n"
)

// report prints a result: as JSON if that was asked for, or else as the rows of a table.
func report[T any](c *cli, result T, rows ...[]string) error {
	if c.json {
		encoder := json.NewEncoder(c.stdout)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(result)
	}
	table := tabwriter.NewWriter(c.stdout, 0, 0, 2, ' ', 0)
	for _, cells := range rows {
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		for i, cell := range cells {
			cells[i] = oneLine(cell)
		}
		fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	return table.Flush()
}

func row(cells ...string) []string { return cells }

// lines makes one row of each line of text.
func lines(text string) (rows [][]string) {
	for line := range strings.Lines(text) {
		rows = append(rows, row(strings.TrimRight(line, "\r\n")))
	}
	return rows
}

// oneLine keeps text from a record from steering the terminal.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

func (c *cli) warn(sentence string) {
	if sentence != "" {
		fmt.Fprintln(c.stderr, oneLine(sentence))
	}
}

// warnAll prints warnings, and gives them for the JSON.
func (c *cli) warnAll(warnings []error) []string {
	sentences := make([]string, len(warnings))
	for i, warning := range warnings {
		sentences[i] = i18n.Describe(warning)
		c.warn(sentences[i])
	}
	return sentences
}

// watched reports whether standard error is a terminal.
func (c *cli) watched() bool {
	file, ok := c.stderr.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// progress draws a bar on a terminal, and clearBar removes it.
func (c *cli) progress() (update func(done, total int), clearBar func()) {
	if !c.watched() {
		return func(int, int) {}, func() {}
	}
	const width = 30
	var mu sync.Mutex
	update = func(done, total int) {
		mu.Lock()
		defer mu.Unlock()
		if total <= 0 {
			fmt.Fprintf(c.stderr, "\r%d", done)
			return
		}
		fmt.Fprintf(c.stderr, "\r[%-*s] %d/%d", width, strings.Repeat("=", width*min(done, total)/total), done, total)
	}
	return update, func() { fmt.Fprintf(c.stderr, "\r%*s\r", 2*width, "") }
}

// orEmpty makes JSON say [] for no items, not null.
func orEmpty[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
