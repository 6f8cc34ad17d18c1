package importer

import (
	"net/url"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
)

// pathOf is the absolute path of a source that is a path or a file: address.
func pathOf(source string) (string, error) {
	if source == "" { // a script's unset variable must not stand for the working folder
		return "", i18n.Err("import.no_name")
	}
	u, err := url.Parse(source)
	if err != nil || u.Scheme != "file" || !strings.HasPrefix(u.Path, "/") {
		return filepath.Abs(source)
	}
	path := u.Path
	switch {
	case u.Host != "" && u.Host != "localhost":
		if path = "//" + u.Host + path; filepath.VolumeName(path) == "" {
			return "", i18n.Err("import.other_computer")
		}
	case filepath.VolumeName(path[1:]) != "": // "/C:/scans"
		path = path[1:]
	}
	return filepath.Abs(filepath.FromSlash(path))
}

// distinct drops the sources that were named before.
func distinct(sources []string) (kept []string) {
	seen := map[string]bool{}
	for _, source := range sources {
		key := source
		if path, err := pathOf(source); err == nil && !granule.IsAddress(source) {
			key = path
		}
		if !seen[key] {
			kept, seen[key] = append(kept, source), true
		}
	}
	return kept
}

// Name is what to call these sources in one short line.
func Name(sources []string) string {
	if len(sources) == 0 {
		return ""
	}
	name := sources[0]
	if path, err := pathOf(name); err == nil && !granule.IsAddress(name) {
		name = filepath.Base(path)
	}
	if len(sources) > 1 {
		name += ", …"
	}
	return name
}
