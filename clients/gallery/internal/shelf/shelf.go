// Package shelf lays out the kept folder: one folder for each remote picture.
package shelf

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// Folder is the path at which one picture is kept, whether or not it exists yet.
type Folder string

const (
	maxHostLength  = 40
	otherExtension = ".img"
)

var (
	// Dots go as well, since Windows reserves "aux" and its kin before any dot.
	unsafeRun  = regexp.MustCompile(`[^a-z0-9]+`)
	extensions = []string{".jpg", ".png", otherExtension}
)

// For is the folder of the picture at an address. Its name depends on the address alone.
func For(root, address string) Folder {
	host := "web"
	if parsed, err := url.Parse(address); err == nil && parsed.Hostname() != "" {
		host = unsafeRun.ReplaceAllString(strings.ToLower(parsed.Hostname()), "-")
	}
	sum := sha256.Sum256([]byte(address))
	return Folder(filepath.Join(root, host[:min(len(host), maxHostLength)]+"-"+hex.EncodeToString(sum[:12])))
}

// Read gives a file's content.
func (f Folder) Read(name string) ([]byte, error) { return os.ReadFile(f.path(name)) }

// Write has a file on disk, whole or not at all, before it returns.
func (f Folder) Write(name string, data []byte) error {
	if err := os.MkdirAll(string(f), 0o755); err != nil {
		return err
	}
	return atomicfile.WriteBytes(f.path(name), data)
}

// WriteImage writes an image under its name and the extension that suits its content.
func (f Folder) WriteImage(name string, data []byte) error {
	switch http.DetectContentType(data) {
	case "image/jpeg":
		return f.Write(name+".jpg", data)
	case "image/png":
		return f.Write(name+".png", data)
	}
	return f.Write(name+otherExtension, data)
}

// Image finds what WriteImage wrote.
func (f Folder) Image(name string) (path string, ok bool) {
	for _, extension := range extensions {
		if _, err := os.Stat(f.path(name + extension)); err == nil {
			return f.path(name + extension), true
		}
	}
	return "", false
}

// Remove deletes the folder. The record goes first, so that a remnant never counts as kept.
func (f Folder) Remove() error {
	if err := os.Remove(f.path(recordName)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return os.RemoveAll(string(f))
}

func (f Folder) path(name string) string { return filepath.Join(string(f), name) }
