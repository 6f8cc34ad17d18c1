// Package diskcache keeps what can be made again in a folder of bounded size. Several
// processes may share the folder, and it may be deleted at any moment.
package diskcache

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

const (
	nameLength = 40
	partPrefix = ".part-"
	// Nothing is synced, so a power cut can leave a torn file. A checksum exposes it.
	checksumSize = 4
	checksumSeed = 1 // so that a file of zeros is not valid
)

// Cache is safe for concurrent use and needs no closing.
type Cache struct {
	dir     string
	sweeper sweeper
}

// New makes a cache of about maxBytes in dir. It does not touch the disk.
func New(dir string, maxBytes int64) *Cache {
	return &Cache{dir: dir, sweeper: sweeper{dir: dir, maxBytes: maxBytes}}
}

// Get gives what was put under key, and counts as a use of it.
func (c *Cache) Get(key string) ([]byte, bool) {
	path := c.path(key)
	stored, err := os.ReadFile(path)
	if err != nil {
		return nil, false
	}
	end := len(stored) - checksumSize
	if end < 0 || binary.BigEndian.Uint32(stored[end:]) != checksum(stored[:end]) {
		c.Delete(key)
		return nil, false
	}
	touch(path)
	return stored[:end:end], true
}

// Has reports whether key is present, without reading it.
func (c *Cache) Has(key string) bool {
	info, err := os.Stat(c.path(key))
	return err == nil && info.Size() >= checksumSize
}

// Put stores data under key. A reader sees the old data or the new, never a part.
func (c *Cache) Put(key string, data []byte) error {
	size := int64(len(data) + checksumSize)
	if size > c.sweeper.maxBytes {
		return fmt.Errorf("%d bytes do not fit the cache in %s", len(data), c.dir)
	}
	path := c.path(key)
	err := write(path, data)
	if errors.Is(err, fs.ErrNotExist) {
		if err = os.MkdirAll(filepath.Dir(path), 0o700); err == nil {
			err = write(path, data)
		}
	}
	if err == nil {
		c.sweeper.added(size)
	}
	return err
}

// Delete forgets key.
func (c *Cache) Delete(key string) {
	_ = os.Remove(c.path(key)) // it is absent, or left to a later sweep
}

func (c *Cache) path(key string) string {
	sum := sha256.Sum256([]byte(key))
	name := hex.EncodeToString(sum[:nameLength/2])
	return filepath.Join(c.dir, name[:2], name)
}

func write(path string, data []byte) error {
	file, err := os.CreateTemp(filepath.Dir(path), partPrefix)
	if err != nil {
		return err
	}
	if _, err = file.Write(data); err == nil {
		err = binary.Write(file, binary.BigEndian, checksum(data))
	}
	if err = errors.Join(err, file.Close()); err == nil {
		touch(file.Name()) // the kernel's own stamp is too coarse to order quick uses
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		_ = os.Remove(file.Name()) // the first failure is the one to report
	}
	return err
}

func checksum(data []byte) uint32 { return crc32.Update(checksumSeed, crc32.IEEETable, data) }

// touch records a use in the modification time, which every process sees.
func touch(path string) {
	now := time.Now()
	_ = os.Chtimes(path, now, now) // at worst the entry is evicted early
}
