package index

import "sync"

// commonBytes bounds the sets that a snapshot remembers.
const commonBytes = 8 << 20

// commonSets remembers the answers to queries, until they are too many and it starts afresh.
type commonSets struct {
	mu      sync.Mutex
	byQuery map[string]Set
}

func (c *commonSets) get(query string) (Set, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	set, ok := c.byQuery[query]
	return set, ok
}

func (c *commonSets) put(query string, set Set) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.byQuery == nil || len(c.byQuery)*(8*len(set)+len(query)) > commonBytes {
		c.byQuery = map[string]Set{}
	}
	c.byQuery[query] = set
}
