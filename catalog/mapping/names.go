package mapping

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/property"
)

// Missing lists the names that the mapping reads and a source with these fields lacks.
func (m Mapping) Missing(fields []string) []string {
	read := m.reads()
	names := newNames(read, m.Fields)
	present := make([]bool, len(read))
	for _, name := range fields {
		if slot := names.column(name).slot; slot != unread {
			present[slot] = true
		}
	}
	var missing []string
	for slot, name := range read {
		if !present[slot] && !present[names.twin[slot]] {
			missing = append(missing, name)
		}
	}
	return missing
}

// reads lists each name or expression that the mapping reads, once.
func (m Mapping) reads() []string {
	var all []string
	seen := map[string]bool{"": true}
	add := func(names ...string) {
		for _, name := range names {
			if !seen[name] {
				seen[name], all = true, append(all, name)
			}
		}
	}
	add(m.Identifier)
	for _, r := range m.Rules {
		if r.When != nil {
			add(r.When.Field)
		}
		add(slices.Concat(r.From, r.Range)...)
	}
	return all
}

// loose is a name without its case, spacing and Unicode form.
func loose(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(name))
}

// A slot numbers a name that a mapping reads.
type slot = int

const unread slot = -1

// column is what a field's name means to a mapping.
type column struct {
	slot  slot
	exact bool
	local string // its property where no rule takes it
}

// names finds the slot for a source's field.
type names struct {
	read   []string
	exact  map[string]column
	loose  map[string]slot
	twin   []slot // the slot that gets a loose match of this one's name
	others memo[column]
}

// newNames takes the fields that a mapping describes for columns in their own right, which
// never stand in for one that is spelt alike.
func newNames(read []string, described []Field) *names {
	n := &names{read: read, exact: map[string]column{}, loose: map[string]slot{}}
	own := map[string]bool{}
	for _, f := range described {
		own[f.Name] = true
	}
	for at, name := range read {
		n.exact[name] = column{at, true, property.Local(name)}
		first, taken := n.loose[loose(name)]
		if !taken {
			n.loose[loose(name)], first = at, at
		} else if own[name] && own[read[first]] {
			first = at
		}
		n.twin = append(n.twin, first)
	}
	for name := range own {
		if at, alike := n.loose[loose(name)]; alike && own[read[at]] && !n.exact[name].exact {
			n.exact[name] = column{slot: unread, local: property.Local(name)}
		}
	}
	return n
}

func (n *names) column(name string) column {
	if c, ok := n.exact[name]; ok {
		return c
	}
	return n.others.get(name, func(name string) column {
		at, ok := n.loose[loose(name)]
		if !ok {
			at = unread
		}
		return column{slot: at, local: property.Local(name)}
	})
}

// memo keeps the first few thousand results of a pure function, for all goroutines.
type memo[V any] struct {
	known sync.Map
	size  atomic.Int32
}

func (m *memo[V]) get(key string, compute func(string) V) V {
	const most = 8192
	if value, ok := m.known.Load(key); ok {
		return value.(V)
	}
	if m.size.Load() >= most {
		return compute(key)
	}
	own := strings.Clone(key) // not to keep a whole row alive
	value := compute(own)
	m.size.Add(1)
	m.known.Store(own, value)
	return value
}
