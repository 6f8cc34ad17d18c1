package iiif

import (
	"net/url"
	"os"
	"path/filepath"
)

// fileBeside is the file that a relative address names within a saved document's folder, or "".
func (r *reader) fileBeside(address string) string {
	ref, err := url.Parse(address)
	if r.dir == "" || err != nil || ref.Scheme != "" || ref.Host != "" || !filepath.IsLocal(filepath.FromSlash(ref.Path)) {
		return ""
	}
	path := filepath.Join(r.dir, filepath.FromSlash(ref.Path))
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	return path
}
