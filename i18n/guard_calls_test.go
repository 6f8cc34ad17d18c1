package i18n_test

import (
	"fmt"
	"go/ast"
	"go/types"
	"io/fs"
	"path"
	"slices"
	"testing"
)

// idPosition says which argument of each function is a message's id.
var idPosition = map[string]int{"T": 0, "M": 0, "Err": 0, "Wrap": 1, "Is": 1}

// ours is the name of what expr names in package i18n, or "".
func (f goFile) ours(expr ast.Expr) string {
	if ident, ok := expr.(*ast.Ident); ok && path.Dir(f.path) == "i18n" {
		return ident.Name
	}
	if imported, name := f.qualified(expr); imported == module+"i18n" {
		return name
	}
	return ""
}

// callGuard compares the calls in the code with the English messages.
type callGuard struct {
	english    definitions
	files      []goFile
	used       map[string]bool
	complaints []string
}

func callComplaints(t *testing.T, tree fs.FS) []string {
	t.Helper()
	languages, _ := readMessages(t, tree) // the files have their own guard
	guard := callGuard{english: languages["en"], files: goFiles(t, tree), used: map[string]bool{}}
	for _, file := range guard.files {
		// This package's tests make mistakes on purpose.
		if path.Dir(file.path) != "i18n" || !file.isTest() {
			guard.inspect(file)
		}
	}
	for id, message := range guard.english {
		if !guard.used[id] {
			guard.complaints = append(guard.complaints, fmt.Sprintf("%s: %s is never used", message.file, id))
		}
	}
	slices.Sort(guard.complaints)
	return guard.complaints
}

func (g *callGuard) inspect(f goFile) {
	strict := !f.isTest() && path.Dir(f.path) != "i18n"
	called := map[ast.Expr]bool{}
	for node := range ast.Preorder(f.syntax) {
		var complaint string
		switch node := node.(type) {
		case *ast.CallExpr:
			called[node.Fun] = true
			complaint = g.checkCall(f, node, strict)
		case *ast.SelectorExpr:
			if _, takesID := idPosition[f.ours(node)]; takesID && strict && !called[node] {
				complaint = "passing the function on hides its ids"
			}
		case *ast.CompositeLit:
			if f.ours(node.Type) == "Message" && strict && len(node.Elts) > 0 {
				complaint = "make a Message with M"
			}
		}
		if complaint != "" {
			g.complaints = append(g.complaints, f.complain(node, complaint))
		}
	}
}

// checkCall lets tests, and this package's own functions, pass an id on in a variable.
func (g *callGuard) checkCall(f goFile, call *ast.CallExpr, strict bool) (complaint string) {
	function := f.ours(call.Fun)
	at, takesID := idPosition[function]
	if !takesID || len(call.Args) <= at {
		return ""
	}
	id, literal := stringLiteral(call.Args[at])
	message, known := g.english[id]
	switch {
	case !literal && strict:
		return "the id is not a literal"
	case literal && !known:
		return "there is no message " + id
	case !literal, function == "Is", f.isTest():
		return ""
	}
	g.used[id] = true
	args := call.Args[at+1:]
	if spread, ok := f.valueOf(call.Args[len(call.Args)-1]).(*ast.CompositeLit); ok && call.Ellipsis.IsValid() {
		args = spread.Elts
	}
	given, ok := g.argumentNames(f, args)
	if !ok {
		return "the arguments of " + id + " must visibly come from Str, Int, Bytes or Count, with literal names"
	}
	return message.mismatch(id, given, function == "Wrap")
}

// countArgument stands for a call of Count, which alone picks a plural form.
const countArgument = "Count()"

func (g *callGuard) argumentNames(f goFile, args []ast.Expr) (names []string, ok bool) {
	for _, arg := range args {
		name := f.argumentName(arg)
		if call, isCall := f.valueOf(arg).(*ast.CallExpr); isCall && name == "" {
			name = g.returnedName(path.Dir(f.path), call.Fun)
		}
		if name == "" {
			return nil, false
		}
		names = append(names, name)
	}
	return names, true
}

// argumentName is the placeholder that arg fills, or "" if the code does not show it.
func (f goFile) argumentName(arg ast.Expr) string {
	call, ok := f.valueOf(arg).(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return ""
	}
	switch f.ours(call.Fun) {
	case "Count":
		return countArgument
	case "Str", "Int", "Bytes":
		name, _ := stringLiteral(call.Args[0])
		return name
	}
	return ""
}

// returnedName is the placeholder that a function or method of the package in dir ends by filling.
func (g *callGuard) returnedName(dir string, function ast.Expr) string {
	if method, ok := function.(*ast.SelectorExpr); ok {
		function = method.Sel
	}
	for _, f := range g.files {
		for _, declaration := range f.syntax.Decls {
			d, ok := declaration.(*ast.FuncDecl)
			if !ok || path.Dir(f.path) != dir || d.Name.Name != types.ExprString(function) || d.Body == nil || len(d.Body.List) == 0 {
				continue
			}
			if last, ok := d.Body.List[len(d.Body.List)-1].(*ast.ReturnStmt); ok && len(last.Results) == 1 {
				return f.argumentName(last.Results[0])
			}
		}
	}
	return ""
}

func (d definition) mismatch(id string, given []string, wraps bool) string {
	wanted := slices.Clone(d.placeholders)
	if wraps {
		wanted = slices.DeleteFunc(wanted, func(name string) bool { return name == "Cause" })
	}
	count := slices.Index(wanted, "Count")
	switch {
	case count >= 0 && (d.plural || slices.Contains(given, countArgument)):
		wanted[count] = countArgument
	case d.plural:
		wanted = append(wanted, countArgument)
	}
	slices.Sort(given)
	slices.Sort(wanted)
	if !slices.Equal(given, wanted) {
		return fmt.Sprintf("%s takes %v but is given %v", id, wanted, given)
	}
	return ""
}

func TestCallsMatchTheMessages(t *testing.T) {
	failFor(t, callComplaints(t, repository(t)))
}

func TestCallGuardCanFail(t *testing.T) {
	const (
		head     = `package a; import say "` + module + `i18n"; func named() say.Arg { return say.Str("Name", "") }; func f() { `
		messages = `"failed" = "{{.Name}} failed. {{.Cause}}"` + "\n" + `"pages" = { one = "A page", other = "{{.Count}} pages" }`
		wrap     = `say.Wrap(err, "failed", say.Str("Name", name)); `
		sound    = wrap + `say.T("pages", say.Count(2)); `
	)
	for _, c := range []struct{ code, test, want string }{
		{code: sound},
		{code: sound + `name := say.Str("Name", ""); say.Wrap(err, "failed", name)`, test: `say.Is(err, id)`},
		{code: sound + `say.Wrap(err, "failed", named())`},
		{code: sound + `say.T("pages", named())`, want: "takes [Count()] but is given [Name]"},
		{code: sound + `args := []say.Arg{say.Count(2)}; say.T("pages", args...)`},
		{code: sound + `say.M("gone")`, want: "a/a.go:1: there is no message gone"},
		{code: sound, test: `say.Is(err, "gone")`, want: "no message gone"},
		{code: sound + `say.T("pa" + ges)`, want: "not a literal"},
		{code: sound + `translate := say.T`, want: "hides its ids"},
		{code: sound + `_ = say.Message{ID: id}`, want: "make a Message with M"},
		{code: wrap + `say.Is(err, "pages")`, test: `say.T("pages", say.Count(2))`, want: "pages is never used"},
		{code: sound + `say.Wrap(err, "failed")`, want: "takes [Name] but is given []"},
		{code: sound + `say.Err("failed", say.Str("Name", name))`, want: "takes [Cause Name]"},
		{code: sound + `say.T("pages", say.Count(2), say.Bytes("Size", 1))`, want: "given [Count() Size]"},
		{code: sound + `say.T("pages", say.Int("Count", 2))`, want: "takes [Count()] but is given [Count]"},
		{code: sound + `say.T("pages", args...)`, want: "must visibly come"},
	} {
		tree := madeUp(map[string]string{"i18n/messages/a.en.toml": messages, "a/a.go": head + c.code + "}", "a/a_test.go": head + c.test + "}"})
		expectComplaint(t, c.code, callComplaints(t, tree), c.want)
	}
}
