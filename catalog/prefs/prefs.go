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
	Binding string   `json:"binding,omitempty"` // that it was read in

	HideNotes bool `json:"hide_notes,omitempty"`
	// HideTranscription keeps a book's text from showing by itself.
	HideTranscription  bool    `json:"hide_transcription,omitempty"`
	TranscriptionWidth float32 `json:"transcription_width,omitempty"` // 0 until it is dragged
	// InspectorBesideText keeps the inspector open where a small window would give its room to the text.
	InspectorBesideText bool `json:"inspector_beside_text,omitempty"`

	// Facets says whether they are on show. Until a person chooses, that depends on a list's length.
	Facets *bool `json:"facets,omitempty"`
	// Views holds how a person wants to see each collection, or other part of the library.
	Views map[string]View `json:"views,omitempty"`
}

// View is how a list of objects looks. What is not set follows from the objects.
type View struct {
	Table   *bool    `json:"table,omitempty"`
	Columns []Column `json:"columns,omitempty"`
}

// Column is one column of a table.
type Column struct {
	Property string  `json:"property"`
	Width    float32 `json:"width,omitempty"` // 0 until it is dragged
}

// SetView remembers a view.
func (s *Settings) SetView(name string, v View) {
	if s.Views == nil {
		s.Views = map[string]View{}
	}
	s.Views[name] = v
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
