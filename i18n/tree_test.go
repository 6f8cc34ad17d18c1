package i18n_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

const module = "github.com/deerdesk/deerdesk/"

// goFile is one parsed file of the repository.
type goFile struct {
	path      string
	syntax    *ast.File
	positions *token.FileSet
	imports   map[string]string // the path behind each local name
}

func repository(t *testing.T) fs.FS { return os.DirFS(testenv.Root(t)) }

// madeUp is a repository of the given files, for showing that a guard can fail.
func madeUp(files map[string]string) fs.FS {
	tree := fstest.MapFS{}
	for name, content := range files {
		tree[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return tree
}

func goFiles(t *testing.T, tree fs.FS) []goFile {
	t.Helper()
	var files []goFile
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (entry.Name()[0] == '.' || entry.Name() == "testdata"):
			return fs.SkipDir
		case path.Ext(name) != ".go":
			return nil
		}
		file, err := parseGoFile(tree, name)
		files = append(files, file)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func parseGoFile(tree fs.FS, name string) (goFile, error) {
	file := goFile{path: name, positions: token.NewFileSet(), imports: map[string]string{}}
	source, err := fs.ReadFile(tree, name)
	if err != nil {
		return file, err
	}
	if file.syntax, err = parser.ParseFile(file.positions, name, source, parser.SkipObjectResolution); err != nil {
		return file, err
	}
	for _, spec := range file.syntax.Imports {
		imported, _ := stringLiteral(spec.Path)
		local := path.Base(strings.TrimSuffix(imported, "/v2"))
		if spec.Name != nil {
			local = spec.Name.Name
		}
		file.imports[local] = imported
	}
	return file, nil
}

func (f goFile) isTest() bool { return strings.HasSuffix(f.path, "_test.go") }

func (f goFile) complain(at ast.Node, complaint string) string {
	return fmt.Sprintf("%s:%d: %s", f.path, f.positions.Position(at.Pos()).Line, complaint)
}

// qualified gives the import path and the name in an expression such as widget.NewLabel.
func (f goFile) qualified(expr ast.Expr) (imported, name string) {
	if selector, ok := expr.(*ast.SelectorExpr); ok {
		if local, ok := selector.X.(*ast.Ident); ok {
			return f.imports[local.Name], selector.Sel.Name
		}
		return "", selector.Sel.Name
	}
	return "", ""
}

// valueOf looks through a name to what the function around it, or else the file, last gave it.
func (f goFile) valueOf(expr ast.Expr) ast.Expr {
	use, ok := expr.(*ast.Ident)
	if !ok {
		return expr
	}
	bind := func(name ast.Expr, value ast.Expr) {
		if ident, ok := name.(*ast.Ident); ok && ident.Name == use.Name && value.End() < use.Pos() {
			expr = value
		}
	}
	ast.Inspect(f.syntax, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.BlockStmt:
			return node.Pos() < use.Pos() && use.Pos() < node.End()
		case *ast.AssignStmt:
			for i, value := range node.Rhs {
				bind(node.Lhs[i], value)
			}
		case *ast.ValueSpec:
			for i, value := range node.Values {
				bind(node.Names[i], value)
			}
		}
		return true
	})
	return expr
}

func stringLiteral(expr ast.Expr) (string, bool) {
	literal, ok := expr.(*ast.BasicLit)
	if !ok || literal.Kind != token.STRING {
		return "", false
	}
	text, err := strconv.Unquote(literal.Value)
	return text, err == nil
}

func failFor(t *testing.T, complaints []string) {
	t.Helper()
	for _, complaint := range complaints {
		t.Error(complaint)
	}
}

// expectComplaint wants exactly one complaint, which holds want, or none if want is empty.
func expectComplaint(t *testing.T, about string, complaints []string, want string) {
	t.Helper()
	if want == "" && len(complaints) > 0 || want != "" && (len(complaints) != 1 || !strings.Contains(complaints[0], want)) {
		t.Errorf("%s\n got %q\nwant %q", about, complaints, want)
	}
}
