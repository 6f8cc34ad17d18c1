package shelf

import (
	"encoding/json"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const recordName = "kept.json"

// Record says what a folder holds. It is written last, when all that it names is on disk.
type Record struct {
	Address string `json:"address"`
	// Full is set when the server offers nothing sharper.
	Full bool `json:"full"`
	// Size is that of the sharpest level that is kept.
	Size image.Point `json:"size"`
	// Whole is set when Images is one image of the whole picture, and not tiles.
	Whole bool `json:"whole,omitempty"`
	// Fallback is set when a plain image stands in for a service that is gone.
	Fallback bool `json:"fallback,omitempty"`
	// Images and Documents are the names given to WriteImage and to Write.
	Images    []string `json:"images"`
	Documents []string `json:"documents,omitempty"`
}

// Record reads the folder's record, if it has a sound one.
func (f Folder) Record() (Record, bool) {
	var record Record
	data, err := f.Read(recordName)
	if err != nil || json.Unmarshal(data, &record) != nil || len(record.Images) == 0 {
		return Record{}, false
	}
	// A folder may come from a colleague; its names must not lead out of it.
	outside := func(name string) bool { return name != filepath.Base(name) }
	return record, !slices.ContainsFunc(record.Images, outside)
}

// Holds reports whether every file that the record names is there.
func (f Folder) Holds(record Record) bool {
	missing := record.names()
	entries, _ := os.ReadDir(string(f)) // an unreadable folder holds nothing
	for _, entry := range entries {
		delete(missing, stem(entry.Name()))
	}
	return len(missing) == 0
}

// Seal writes the record, then deletes the images that it replaces.
func (f Folder) Seal(record Record) error {
	data, err := json.MarshalIndent(record, "", " ")
	if err != nil {
		return err
	}
	if err := f.Write(recordName, data); err != nil {
		return err
	}
	wanted := record.names()
	entries, _ := os.ReadDir(string(f)) // what cannot be tidied only takes room
	for _, entry := range entries {
		if name := entry.Name(); !wanted[stem(name)] && filepath.Ext(name) != ".json" {
			_ = os.Remove(f.path(name))
		}
	}
	return nil
}

func (r Record) names() map[string]bool {
	names := map[string]bool{}
	for _, name := range slices.Concat(r.Images, r.Documents) {
		names[name] = true
	}
	return names
}

// stem is the name that a file was written under.
func stem(file string) string {
	if extension := filepath.Ext(file); slices.Contains(extensions, extension) {
		return strings.TrimSuffix(file, extension)
	}
	return file
}
