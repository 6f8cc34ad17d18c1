// Package memcache holds decoded images in memory, bounded in bytes.
package memcache

import (
	"container/list"
	"image"
	"sync"
)

// Cache drops the least recently used images first. It is safe for concurrent use.
type Cache[K comparable] struct {
	mu           sync.Mutex
	limit, bytes int
	order        list.List // of entry[K], most recently used first
	entries      map[K]*list.Element
}

type entry[K comparable] struct {
	key   K
	image *image.RGBA
}

// New makes a cache of at most limit bytes.
func New[K comparable](limit int) *Cache[K] {
	return &Cache[K]{limit: limit, entries: map[K]*list.Element{}}
}

// Get gives the image, or nil.
func (c *Cache[K]) Get(key K) *image.RGBA {
	c.mu.Lock()
	defer c.mu.Unlock()
	element, ok := c.entries[key]
	if !ok {
		return nil
	}
	c.order.MoveToFront(element)
	return element.Value.(entry[K]).image
}

// Put adds an image, unless its key is there already.
func (c *Cache[K]) Put(key K, img *image.RGBA) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if _, ok := c.entries[key]; !ok {
		c.entries[key] = c.order.PushFront(entry[K]{key, img})
		c.bytes += len(img.Pix)
		c.evict()
	}
}

// SetLimit changes the bound.
func (c *Cache[K]) SetLimit(limit int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.limit = limit
	c.evict()
}

func (c *Cache[K]) evict() {
	for c.bytes > c.limit {
		oldest := c.order.Remove(c.order.Back()).(entry[K])
		delete(c.entries, oldest.key)
		c.bytes -= len(oldest.image.Pix)
	}
}
