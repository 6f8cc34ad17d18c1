package diskcache

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

func put(t *testing.T, c *Cache, key string, data []byte) {
	t.Helper()
	if err := c.Put(key, data); err != nil {
		t.Fatal(err)
	}
	settle(c)
}

func settle(c *Cache) {
	for running := true; running; time.Sleep(100 * time.Microsecond) {
		c.sweeper.mu.Lock()
		running = c.sweeper.running
		c.sweeper.mu.Unlock()
	}
}

func TestPutGetDelete(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "not", "yet")
	c := New(dir, 1000)
	if _, ok := c.Get("a"); ok || c.Has("a") {
		t.Fatal("an empty cache has an entry")
	}
	if _, err := os.Stat(dir); err == nil {
		t.Fatal("the folder was made before anything was put")
	}
	for _, key := range []string{"", "../../up", "https://example.org/a?b=ü"} {
		put(t, c, key, []byte("old"))
		put(t, c, key, []byte(key))
		if got, ok := New(dir, 1000).Get(key); !ok || string(got) != key || !c.Has(key) {
			t.Errorf("%q: got %q, %v", key, got, ok)
		}
		if c.Delete(key); c.Has(key) {
			t.Errorf("%q outlived its deletion", key)
		}
	}
	if err := c.Put("large", make([]byte, 2000)); err == nil {
		t.Error("an entry larger than the cache was taken")
	}
}

func TestTheLeastRecentlyUsedGoFirst(t *testing.T) {
	c := New(t.TempDir(), 1000)
	stranger := filepath.Join(c.dir, "notes.txt")
	if err := os.WriteFile(stranger, make([]byte, 5000), 0o600); err != nil {
		t.Fatal(err)
	}
	for i := range 40 {
		put(t, c, fmt.Sprint(i), make([]byte, 96))
		if _, ok := c.Get("0"); !ok {
			t.Fatalf("the entry in use was evicted by entry %d", i)
		}
	}
	if kept := len(c.sweeper.list()); kept < 9 || kept > 10 || c.Has("20") || !c.Has("39") {
		t.Errorf("%d entries are left; old: %v, new: %v", kept, c.Has("20"), c.Has("39"))
	}
	if _, err := os.Stat(stranger); err != nil {
		t.Error("a file that is no entry was removed")
	}
}

func TestTwoCachesKeepOneBound(t *testing.T) {
	dir := t.TempDir()
	caches := []*Cache{New(dir, 2000), New(dir, 2000)}
	for i := range 100 {
		put(t, caches[i%2], fmt.Sprint(i), make([]byte, 96))
		if kept := len(caches[0].sweeper.list()); kept > 25 {
			t.Fatalf("%d entries of 100 bytes are kept", kept)
		}
	}
}

func TestATornEntryIsAbsent(t *testing.T) {
	c := New(t.TempDir(), 1000)
	for _, torn := range []string{"", "\x00\x00\x00\x00", "some da"} {
		put(t, c, "key", []byte("some data"))
		if err := os.WriteFile(c.path("key"), []byte(torn), 0o600); err != nil {
			t.Fatal(err)
		}
		if got, ok := c.Get("key"); ok || c.Has("key") {
			t.Errorf("%q was read as %q", torn, got)
		}
	}
}

func TestTheFolderMayVanishAtAnyMoment(t *testing.T) {
	c := New(filepath.Join(t.TempDir(), "cache"), 1<<20)
	var group sync.WaitGroup
	for writer := range byte(4) {
		group.Go(func() {
			for i := range 100 {
				_ = c.Put("shared", bytes.Repeat([]byte{writer}, 5000)) // it may lose the race
				if got, ok := c.Get("shared"); ok && bytes.Count(got, got[:1]) != 5000 {
					t.Error("read a mixture of writes")
				}
				if i%10 == 0 {
					_ = os.RemoveAll(c.dir) // so may this
				}
			}
		})
	}
	group.Wait()
	put(t, c, "after", []byte("x"))
	if !c.Has("after") {
		t.Error("the cache did not recover")
	}
}
