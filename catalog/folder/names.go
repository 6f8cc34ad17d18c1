package folder

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// nameIndex finds the image that a table or a record means, however it spells the name: with
// other folders before it, in another letter case, with another extension or with none.
type nameIndex map[string][]*scan

func indexNames(dir string, scans []*scan) nameIndex {
	index := nameIndex{}
	for _, s := range scans {
		relative, err := filepath.Rel(dir, s.path)
		if err != nil {
			relative = s.name
		}
		index.add(plaintext.Decode([]byte(relative)).Text, s)
	}
	return index
}

func (x nameIndex) add(name string, s *scan) {
	for _, key := range spellings(name) {
		if !slices.Contains(x[key], s) {
			x[key] = append(x[key], s)
		}
	}
}

// find gives the files that best fit name. Several are one image in several formats; where
// the name fits images in several folders, it gives none.
func (x nameIndex) find(name string) []*scan {
	for _, key := range spellings(name) {
		matches := x[key]
		if len(matches) == 0 {
			continue
		}
		if !slices.ContainsFunc(matches, func(s *scan) bool { return filepath.Dir(s.path) != filepath.Dir(matches[0].path) }) {
			return matches
		}
	}
	return nil
}

// spellings lists the keys of a name, from the strictest to the loosest.
func spellings(name string) []string {
	exact := path.Clean(strings.ReplaceAll(plaintext.Line(name), `\`, "/"))
	if exact == "." {
		return nil
	}
	lower := strings.ToLower(exact)
	keys := []string{"=" + exact}
	for _, form := range []struct{ mark, name string }{{"name ", lower}, {"stem ", stemOf(lower)}} {
		for rest, more := form.name, true; more; _, rest, more = strings.Cut(rest, "/") {
			keys = append(keys, form.mark+rest)
		}
	}
	return keys
}
