package grid

import (
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// names gives each column a name of its own. Mappings quote them, so they are not translated.
type names struct {
	list []string
	// taken holds the last number that was put after a name, or 1 for the bare name.
	taken map[string]int
}

func newNames(headings []string) names {
	n := names{list: make([]string, len(headings)), taken: map[string]int{}}
	for column, heading := range headings {
		if heading = plaintext.Line(heading); heading != "" && n.taken[heading] == 0 {
			n.list[column] = n.take(heading)
		}
	}
	// The made-up names come second, so that they never displace one from the file.
	for column, heading := range headings {
		switch {
		case heading == "":
			n.list[column] = n.take(numbered(column))
		case n.list[column] == "":
			n.list[column] = n.take(plaintext.Line(heading))
		}
	}
	return n
}

func (n *names) of(column int) string {
	for len(n.list) <= column {
		n.list = append(n.list, n.take(numbered(len(n.list))))
	}
	return n.list[column]
}

func (n *names) take(wanted string) string {
	name := wanted
	for n.taken[name] > 0 {
		n.taken[wanted]++
		name = wanted + " (" + strconv.Itoa(n.taken[wanted]) + ")"
	}
	n.taken[name] = 1
	return name
}

func numbered(column int) string { return "Column " + strconv.Itoa(column+1) }
