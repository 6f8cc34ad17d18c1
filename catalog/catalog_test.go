package catalog_test

import (
	"path/filepath"
	"runtime"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
)

func TestFoldersBesideTheCatalogue(t *testing.T) {
	dir := ct.Dir(t)
	c := ct.Open(t, dir)
	ct.Equal(t, "kept", catalog.KeptDir(c), filepath.Join(dir, "test.kept"))
	ct.Equal(t, "sample", catalog.SampleDir(c), filepath.Join(dir, "test.sample"))
	t.Setenv("DEERDESK_CACHE", dir)
	ct.Equal(t, "cache", catalog.CacheDir(c), dir)
}

func TestDefaultPath(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the variables are those of Linux")
	}
	for _, c := range []struct{ named, data, home, want string }{
		{"mine.deer", "/data", "/me", "mine.deer"},
		{"", "/data", "/me", "/data/deerdesk/catalogue.deer"},
		{"", "relative", "/me", "/me/.local/share/deerdesk/catalogue.deer"},
	} {
		t.Setenv("DEERDESK_CATALOG", c.named)
		t.Setenv("XDG_DATA_HOME", c.data)
		t.Setenv("HOME", c.home)
		ct.Equal(t, "path", ct.Must(catalog.DefaultPath())(t), c.want)
	}
	t.Setenv("HOME", "")
	ct.Says(t, ct.Failure(catalog.DefaultPath()), "--catalog")
}

func TestRevisionFollowsOthersOnly(t *testing.T) {
	dir := ct.Dir(t)
	mine, other := ct.Open(t, dir), ct.Open(t, dir)
	revision := func() int64 { return ct.Must(catalog.Revision(t.Context(), mine))(t) }
	before := revision()
	ct.Store(t, mine, ct.Codex("a", 1))
	ct.Equal(t, "after an own change", revision(), before)
	ct.Store(t, other, ct.Codex("b", 1))
	if revision() == before {
		t.Error("another's change went unnoticed")
	}
}

func TestAClosedCatalogueGivesErrors(t *testing.T) {
	c := ct.New(t, ct.Codex("ms", 1))
	ct.OK(t, c.Close())
	ct.Says(t, ct.Failure(object.Get(t.Context(), c, "ms")), c.Path())
	ct.Says(t, object.Remove(t.Context(), c, "ms"), c.Path())
}
