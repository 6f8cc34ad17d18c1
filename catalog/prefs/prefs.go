// Package prefs holds what the window remembers between starts.
package prefs

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

const maxRecent = 8

// Settings is the content of settings.json. Its zero value is the first start.
type Settings struct {
	path string

	Width         float32 `json:"width,omitempty"`
	Height        float32 `json:"height,omitempty"`
	HideSidebar   bool    `json:"hide_sidebar,omitempty"`
	HideInspector bool    `json:"hide_inspector,omitempty"`
	HideFilmstrip bool    `json:"hide_filmstrip,omitempty"`
	SinglePage    bool    `json:"single_page,omitempty"`
	Theme         string  `json:"theme,omitempty"`
	Language      string  `json:"language,omitempty"`
	Proxy         string  `json:"proxy,omitempty"`
	Style         string  `json:"citation_style,omitempty"`
	Folder        string  `json:"folder,omitempty"` // where the file picker was last
	// Recent lists catalogues, latest first. Reading is the object that was open in the first.
	Recent  []string `json:"recent,omitempty"`
	Reading string   `json:"reading,omitempty"`
}

// Load reads the settings in dir. Missing or broken ones are those of a first start: they
// hold nothing that a person made.
func Load(dir string) *Settings {
	s := &Settings{path: filepath.Join(dir, "settings.json")}
	if data, err := os.ReadFile(s.path); err == nil && json.Unmarshal(data, s) != nil {
		return &Settings{path: s.path}
	}
	return s
}

// Save writes the settings.
func (s *Settings) Save() error {
	data, err := json.MarshalIndent(s, "", "  ")
	if err == nil {
		err = os.MkdirAll(filepath.Dir(s.path), 0o700) // a proxy's address may hold a password
	}
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(s.path, data)
}

// Opened puts a catalogue first among the recent ones.
func (s *Settings) Opened(path string) {
	if len(s.Recent) == 0 || s.Recent[0] != path {
		s.Reading = ""
	}
	others := slices.DeleteFunc(slices.Clone(s.Recent), func(p string) bool { return p == path })
	s.Recent = append([]string{path}, others[:min(len(others), maxRecent-1)]...)
}
