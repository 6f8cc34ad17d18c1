package diskcache

import (
	"encoding/hex"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// abandonedAfter is the age at which a part-written file is taken for a dead process's.
const abandonedAfter = time.Hour

// sweeper evicts the least recently used entries in the background. It keeps no index, since
// the folder itself is the only state that all processes share.
type sweeper struct {
	dir      string
	maxBytes int64

	mu       sync.Mutex
	running  bool
	measured bool
	found    int64 // bytes that the last sweep left
	written  int64 // bytes put since it began
}

type entry struct {
	path string
	size int64
	used time.Time
}

func (s *sweeper) added(bytes int64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.written += bytes
	s.startIfDue()
}

// startIfDue also sweeps after every eighth of the limit, to notice what other processes wrote.
func (s *sweeper) startIfDue() {
	due := !s.measured || s.found+s.written > s.maxBytes || s.written > s.maxBytes/8
	if s.running || s.written == 0 || !due {
		return
	}
	s.running, s.written = true, 0
	go func() {
		left := s.sweep()
		s.mu.Lock()
		defer s.mu.Unlock()
		s.running, s.measured, s.found = false, true, left
		s.startIfDue()
	}()
}

// sweep gives the bytes that remain. It frees a tenth more than it must, so that a full cache
// is not walked on every Put.
func (s *sweeper) sweep() int64 {
	entries := s.list()
	var total int64
	for _, e := range entries {
		total += e.size
	}
	if total <= s.maxBytes {
		return total
	}
	slices.SortFunc(entries, func(a, b entry) int { return a.used.Compare(b.used) })
	for _, e := range entries[:len(entries)-1] {
		if total <= s.maxBytes-s.maxBytes/10 {
			break
		}
		if err := os.Remove(e.path); err == nil || os.IsNotExist(err) {
			total -= e.size
		}
	}
	return total
}

// list passes over whatever is not named like an entry: the folder may hold other things.
func (s *sweeper) list() []entry {
	var entries []entry
	shards, _ := os.ReadDir(s.dir) // a missing folder is an empty cache
	for _, shard := range shards {
		if !isHex(shard.Name(), 2) {
			continue
		}
		files, _ := os.ReadDir(filepath.Join(s.dir, shard.Name()))
		for _, file := range files {
			path := filepath.Join(s.dir, shard.Name(), file.Name())
			info, err := file.Info()
			switch {
			case err != nil:
			case isHex(file.Name(), nameLength):
				entries = append(entries, entry{path, info.Size(), info.ModTime()})
			case strings.HasPrefix(file.Name(), partPrefix) && time.Since(info.ModTime()) > abandonedAfter:
				_ = os.Remove(path) // the next sweep tries again
			}
		}
	}
	return entries
}

func isHex(name string, length int) bool {
	_, err := hex.DecodeString(name)
	return err == nil && len(name) == length
}
