package memcache

import (
	"image"
	"testing"
)

func TestTheLeastRecentlyUsedGoFirst(t *testing.T) {
	pixel := func() *image.RGBA { return image.NewRGBA(image.Rect(0, 0, 1, 1)) }
	c := New[string](8)
	c.Put("a", pixel())
	c.Put("b", pixel())
	c.Get("a")
	c.Put("c", pixel())
	if c.Get("b") != nil || c.Get("a") == nil || c.Get("c") == nil {
		t.Error("b should have made room for c")
	}
	if c.SetLimit(4); c.Get("a") != nil || c.Get("c") == nil {
		t.Error("a lower limit should have dropped a alone")
	}
}
