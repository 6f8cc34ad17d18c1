package prefs_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/prefs"
)

func TestSettingsAreReadAsSaved(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "not yet made")
	s := prefs.Load(dir)
	s.Width, s.Theme, s.Proxy, s.SinglePage = 1280.5, "dark", "proxy.example:3128", true
	s.Opened("Köln.deer")
	s.SetView("Drucke", prefs.View{Table: new(false), Columns: []prefs.Column{{Property: "dc:title", Width: 240}}})
	ct.OK(t, s.Save())
	ct.Equal(t, "settings", prefs.Load(dir), s)
}

func TestBrokenSettingsAreThoseOfAFirstStart(t *testing.T) {
	dir := t.TempDir()
	first := prefs.Load(dir)
	for _, text := range []string{"", "null", `{"theme": "da`, `{"theme": "dark", "width": "wide"}`} {
		ct.OK(t, os.WriteFile(filepath.Join(dir, "settings.json"), []byte(text), 0o600))
		ct.Equal(t, text, prefs.Load(dir), first)
	}
}

func TestRecentCatalogues(t *testing.T) {
	var s prefs.Settings
	for _, path := range strings.Fields("a b c d e f g h i e") {
		s.Opened(path)
	}
	ct.Equal(t, "recent", strings.Join(s.Recent, " "), "e i h g f d c b")
	s.Reading = "ms"
	s.Opened("e")
	ct.Equal(t, "the book in the same catalogue", s.Reading, "ms")
	s.Opened("i")
	ct.Equal(t, "the book in another", s.Reading, "")
}
