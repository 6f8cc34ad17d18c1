package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

const floorsModule = "github.com/deerdesk/deerdesk/"

// floorBan is a kind of library, known by the roots of its import paths.
type floorBan struct {
	kind  string
	roots []string
}

var (
	banFyne    = floorBan{"Fyne", []string{"fyne.io"}}
	banSQL     = floorBan{"SQL", []string{"database/sql", "github.com/mattn/go-sqlite3", "github.com/jackc", "github.com/lib/pq"}}
	banHTTP    = floorBan{"HTTP", []string{"net/http", "github.com/go-resty", "golang.org/x/net/http", "golang.org/x/net/http2"}}
	banParsing = floorBan{"parsing", []string{"encoding/csv", "encoding/json", "encoding/xml", "golang.org/x/net/html", "github.com/BurntSushi/toml"}}
	// banLogic is what a command could only need for work of its own.
	banLogic = floorBan{"logic of its own", slices.Concat(banSQL.roots, []string{"github.com/go-resty", "encoding/xml", "golang.org/x/net/html"})}
)

// floorPlan lists the top-level folders of code. Each imports only itself and lower levels.
var floorPlan = map[string]struct {
	level int
	never []floorBan
}{
	"cmd":     {5, []floorBan{banLogic}},
	"ui":      {4, []floorBan{banSQL, banHTTP, banParsing}},
	"server":  {3, []floorBan{banFyne}},
	"clients": {2, []floorBan{banFyne}},
	"catalog": {1, []floorBan{banFyne, banHTTP}},
	"imaging": {0, []floorBan{banFyne, banSQL, banHTTP}},
	"i18n":    {0, []floorBan{banFyne, banSQL, banHTTP}},
	"assets":  {0, []floorBan{banFyne, banSQL, banHTTP}},
}

var (
	besideFloors      = []string{"FyneApp.toml", "go.mod", "go.sum", "Makefile", "README.md", "LICENSE", "docs"}
	builtBesideFloors = []string{"bin", ".test", ".prof"} // a name or an extension
	vaguePackageNames = []string{"util", "utils", "common", "model", "models", "manager", "managers"}
)

// floorFaults gives each breach of the plan, and the number of Go files that it read.
func floorFaults(t *testing.T, tree fs.FS) (faults []string, read int) {
	t.Helper()
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		_, isFloor := floorPlan[name]
		switch {
		case entry.Name()[0] == '.', entry.Name() == "testdata", slices.Contains(builtBesideFloors, name):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case path.Ext(name) == ".go":
			read++
			for _, fault := range floorFaultsOfFile(t, tree, name) {
				faults = append(faults, name+": "+fault)
			}
		case path.Dir(name) == "." && !isFloor && !slices.Contains(besideFloors, name) && !slices.Contains(builtBesideFloors, path.Ext(name)):
			faults = append(faults, name+": the top level is fixed")
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return faults, read
}

func floorFaultsOfFile(t *testing.T, tree fs.FS, name string) (faults []string) {
	t.Helper()
	folder, _, _ := strings.Cut(name, "/")
	if _, isFloor := floorPlan[folder]; !isFloor || folder == "cmd" && !strings.HasPrefix(name, "cmd/deerdesk/") {
		return []string{"code belongs on one of the floors"}
	}
	source, err := fs.ReadFile(tree, name)
	if err != nil {
		t.Fatal(err)
	}
	file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly)
	if err != nil {
		t.Fatal(err)
	}
	names := append(strings.Split(path.Dir(name), "/"), file.Name.Name)
	if slices.ContainsFunc(names, func(name string) bool { return slices.Contains(vaguePackageNames, name) }) {
		faults = append(faults, "a package is named after its concept")
	}
	var imports []string
	for _, spec := range file.Imports {
		imports = append(imports, strings.Trim(spec.Path.Value, "\"`"))
	}
	forTests := strings.HasSuffix(name, "_test.go") || slices.Contains(imports, "testing") || path.Dir(name) == "assets/testenv"
	for _, imported := range imports {
		if fault := floorFaultOfImport(folder, imported, forTests); fault != "" {
			faults = append(faults, "imports "+imported+", but "+fault)
		}
	}
	return faults
}

// floorFaultOfImport holds tests to the floors, but lets them serve HTTP and look into files.
func floorFaultOfImport(folder, imported string, forTests bool) string {
	own, isOwn := strings.CutPrefix(imported, floorsModule)
	other, _, _ := strings.Cut(own, "/")
	switch {
	case isOwn && own == "assets/testenv" && forTests:
		return ""
	case isOwn && own == "assets/testenv":
		return "that is for tests"
	case isOwn && other != folder && floorPlan[other].level >= floorPlan[folder].level:
		return other + " is not below " + folder
	case imported == "fyne.io/fyne/v2/app" && folder != "cmd":
		return "only the command may need OpenGL"
	}
	for _, ban := range floorPlan[folder].never {
		banned := slices.ContainsFunc(ban.roots, func(root string) bool { return strings.HasPrefix(imported+"/", root+"/") })
		if banned && (!forTests || ban.kind == banFyne.kind) {
			return folder + " never uses " + ban.kind
		}
	}
	return ""
}

func TestFloors(t *testing.T) {
	faults, read := floorFaults(t, os.DirFS(testenv.Root(t)))
	if read == 0 {
		t.Error("no code was found")
	}
	for _, fault := range faults {
		t.Error(fault)
	}
}

func TestFloorsGuardCanFail(t *testing.T) {
	for _, c := range []struct{ file, imported, want string }{
		{"ui/reader/a.go", floorsModule + "catalog/citation", ""},
		{"imaging/pyramid/a.go", floorsModule + "imaging", ""},
		{"imaging/a_test.go", floorsModule + "assets/testenv", ""},
		{"catalog/a_test.go", "net/http/httptest", ""},
		{"catalog/a.go", "net/url", ""},
		{"cmd/deerdesk/a.go", "fyne.io/fyne/v2/app", ""},
		{"catalog/a.go", floorsModule + "clients/iiif", "clients is not below catalog"},
		{"catalog/a_test.go", floorsModule + "ui", "ui is not below catalog"},
		{"imaging/a.go", floorsModule + "i18n", "i18n is not below imaging"},
		{"ui/a.go", floorsModule + "assets/testenv", "for tests"},
		{"ui/a_test.go", "fyne.io/fyne/v2/app", "OpenGL"},
		{"ui/a.go", "database/sql", "never uses SQL"},
		{"ui/a.go", "encoding/xml", "never uses parsing"},
		{"clients/a_test.go", "fyne.io/fyne/v2/widget", "never uses Fyne"},
		{"catalog/a.go", "github.com/go-resty/resty/v2", "never uses HTTP"},
		{"cmd/deerdesk/a.go", "database/sql", "logic of its own"},
		{"catalog/util/a.go", "fmt", "named after its concept"},
		{"cmd/other/a.go", "fmt", "one of the floors"},
		{"a.go", "fmt", "one of the floors"},
		{"scripts/a.sh", "", "top level is fixed"},
	} {
		faults, _ := floorFaults(t, fstest.MapFS{c.file: {Data: []byte(`package a; import "` + c.imported + `"`)}})
		if got := strings.Join(faults, "\n"); len(faults) > 1 || (got == "") != (c.want == "") || !strings.Contains(got, c.want) {
			t.Errorf("%s importing %s: got %q, want %q", c.file, c.imported, got, c.want)
		}
	}
}
