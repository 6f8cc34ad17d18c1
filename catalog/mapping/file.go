package mapping

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// ReadFile is Parse for a file, which its errors name.
func ReadFile(path string) (m Mapping, err error) {
	data, err := readBounded(path)
	if err == nil {
		m, err = Parse(data)
	}
	if err != nil {
		return m, i18n.Wrap(err, "mapping.cannot_read_file", i18n.Str("File", path))
	}
	return m, nil
}

func readBounded(path string) ([]byte, error) {
	const largest = 32 << 20
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, largest+1))
	if len(data) > largest {
		return nil, i18n.Err("mapping.too_large", i18n.Bytes("Limit", largest))
	}
	return data, err
}

// WriteFile saves the mapping: as an RDF schema if the name ends in .rdf, .rdfs or .xml, or else
// as TOML. It replaces no file but an empty one or a mapping, and a failure leaves that as it was.
func (m Mapping) WriteFile(path string) error {
	extension := strings.ToLower(filepath.Ext(path))
	// A .toml file may be a mapping with a mistake in it. Any other may be the records themselves.
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 && extension != ".toml" {
		if _, err := ReadFile(path); err != nil {
			return i18n.Err("mapping.not_replaced", i18n.Str("File", path))
		}
	}
	encode := m.Encode
	if slices.Contains([]string{".rdf", ".rdfs", ".xml"}, extension) {
		encode = m.RDF
	}
	if err := atomicfile.WriteBytes(path, encode()); err != nil {
		return i18n.Wrap(err, "file.cannot_write", i18n.Str("File", path))
	}
	return nil
}
