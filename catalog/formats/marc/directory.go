package marc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// entry is a line of a record's directory. A length or offset that is no number is -1.
type entry struct {
	tag            string
	length, offset int
	content        string // once found, without its terminator
}

func readEntries(directory string) []entry {
	entries := make([]entry, 0, len(directory)/entrySize)
	for ; len(directory) >= entrySize; directory = directory[entrySize:] {
		entries = append(entries, entry{tag: directory[:3], length: number(directory[3:7]), offset: number(directory[7:12])})
	}
	return entries
}

// fits reports whether the entry points at exactly one field.
func (e entry) fits(data string) bool {
	return e.offset >= 0 && e.length > 0 && e.offset+e.length <= len(data) &&
		(e.offset == 0 || data[e.offset-1] == fieldEnd) &&
		strings.IndexByte(data[e.offset:e.offset+e.length], fieldEnd) == e.length-1
}

func countFitting(entries []entry, data string) int {
	n := 0
	for _, e := range entries {
		if e.fits(data) {
			n++
		}
	}
	return n
}

// splitHead parts the leader from the directory. A leader that has lost or gained a byte or
// two shows in a directory that only fits when counted from its end.
func (d *draft) splitHead(head, data string) (leader string, entries []entry) {
	entries = readEntries(head[leaderSize:])
	if excess := len(head) % entrySize; excess != 0 {
		start := leaderSize + excess
		if excess > entrySize/2 {
			start -= entrySize
		}
		if shifted := readEntries(head[start:]); countFitting(shifted, data) > countFitting(entries, data) {
			d.warn(i18n.Err("marc.leader_size", i18n.Int("Length", start)))
			return head[:start], shifted
		}
	}
	return head[:leaderSize], entries
}

// locate finds each entry's content in data, and reports whether it could.
func (d *draft) locate(entries []entry, data string) bool {
	total := 0
	for _, e := range entries {
		total += e.length
	}
	fitting, pieces := countFitting(entries, data), strings.Count(data, "\x1E")
	switch {
	case fitting == len(entries) && total == len(data):
	case pieces == len(entries):
		d.warn(i18n.Err("marc.directory"))
		pair(entries, data)
		return true
	case fitting == len(entries) && total < len(data):
		d.warn(i18n.Err("marc.unlisted"))
	case total == len(data) && fitting >= len(entries)-2 && !slices.ContainsFunc(entries, func(e entry) bool {
		return e.offset < 0 || e.length < 1 || e.offset+e.length > len(data)
	}):
		d.warn(i18n.Err("marc.terminators"))
	default:
		return false
	}
	for i, e := range entries {
		entries[i].content = data[e.offset : e.offset+e.length-1]
	}
	return true
}

// pair gives the entries that fit their fields, and deals the other fields to the other entries:
// in the directory's order or that of the offsets, whichever agrees better with the lengths.
func pair(entries []entry, data string) {
	var loose []*entry
	taken := map[int]bool{}
	for i, e := range entries {
		if e.fits(data) && !taken[e.offset] {
			taken[e.offset], entries[i].content = true, data[e.offset:e.offset+e.length-1]
		} else {
			loose = append(loose, &entries[i])
		}
	}
	var contents []string
	offset := 0
	for content := range strings.SplitSeq(data, "\x1E") {
		if !taken[offset] {
			contents = append(contents, content)
		}
		offset += len(content) + 1
	}
	misfit := func(order []*entry) (sum int) {
		for i, e := range order {
			sum += max(e.length-1-len(contents[i]), len(contents[i])+1-e.length)
		}
		return sum
	}
	byOffset := slices.SortedStableFunc(slices.Values(loose), func(a, b *entry) int { return cmp.Compare(a.offset, b.offset) })
	if misfit(byOffset) < misfit(loose) {
		loose = byOffset
	}
	for i, e := range loose {
		e.content = contents[i]
	}
}
