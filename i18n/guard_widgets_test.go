package i18n_test

import (
	"go/ast"
	"go/token"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"
)

const toolkit = "fyne.io/fyne/v2"

// The guard knows no types, so it goes by the names under which Fyne takes text to show.
var (
	showingPackages  = []string{toolkit + "/widget", toolkit + "/dialog", toolkit + "/container", module + "ui/widgets"}
	showingFunctions = regexp.MustCompile(`^(?:New)?(?:Text|Menu|MenuItem|MenuItemWithIcon|Notification)$`)
	showingMethods   = regexp.MustCompile(`^(?:Set(?:Text|PlaceHolder|Title|TitleText|SubTitle|DismissText|ConfirmText|Options)|ParseMarkdown|AppendMarkdown|Append|NewWindow)$`)
	showingFields    = regexp.MustCompile(`^(?:(?:Hint|Submit|Cancel|Confirm)?Text|PlaceHolder|Label|Title|Subtitle|Content|Options)$`)
	// passingPackages make text out of their arguments.
	passingPackages = []string{"fmt", "errors", "strings"}
	// notWords are formatting verbs and the application's name.
	notWords = regexp.MustCompile(`%[-+# \d.*\[\]]*[a-zA-Z]|^deerdesk\b`)
)

func widgetComplaints(t *testing.T, tree fs.FS) (complaints []string) {
	t.Helper()
	for _, f := range goFiles(t, tree) {
		if !strings.HasPrefix(f.path, "ui/") || f.isTest() {
			continue
		}
		for node := range ast.Preorder(f.syntax) {
			for _, text := range f.wordsIn(f.shownBy(node)...) {
				complaints = append(complaints, f.complain(node, strconv.Quote(text)+" is shown untranslated"))
			}
		}
	}
	return complaints
}

func (f goFile) shows(expr ast.Expr) bool {
	imported, name := f.qualified(expr)
	return slices.Contains(showingPackages, imported) || strings.HasPrefix(imported, toolkit) && showingFunctions.MatchString(name)
}

// shownBy gives the expressions that node hands to the toolkit.
func (f goFile) shownBy(node ast.Node) (shown []ast.Expr) {
	switch node := node.(type) {
	case *ast.CallExpr:
		if _, name := f.qualified(node.Fun); f.shows(node.Fun) || showingMethods.MatchString(name) {
			return node.Args
		}
	case *ast.AssignStmt:
		for i, value := range node.Rhs {
			if _, field := f.qualified(node.Lhs[i]); showingFields.MatchString(field) {
				shown = append(shown, value)
			}
		}
	case *ast.CompositeLit:
		if f.shows(elementType(node.Type)) {
			return shownFields(node)
		}
	}
	return shown
}

// elementType makes widget.FormItem of []*widget.FormItem.
func elementType(expr ast.Expr) ast.Expr {
	switch expr := expr.(type) {
	case *ast.ArrayType:
		return elementType(expr.Elt)
	case *ast.StarExpr:
		return expr.X
	}
	return expr
}

func shownFields(literal *ast.CompositeLit) (shown []ast.Expr) {
	for _, element := range literal.Elts {
		switch element := element.(type) {
		case *ast.KeyValueExpr:
			if key, ok := element.Key.(*ast.Ident); ok && showingFields.MatchString(key.Name) {
				shown = append(shown, element.Value)
			}
		case *ast.CompositeLit:
			if element.Type == nil {
				shown = append(shown, shownFields(element)...)
			}
		}
	}
	return shown
}

// wordsIn finds the literals with letters that become part of the expressions' values.
func (f goFile) wordsIn(exprs ...ast.Expr) (found []string) {
	for _, expr := range exprs {
		switch expr := f.valueOf(ast.Unparen(expr)).(type) {
		case *ast.BasicLit:
			if text, _ := stringLiteral(expr); strings.ContainsFunc(notWords.ReplaceAllString(text, ""), unicode.IsLetter) {
				found = append(found, text)
			}
		case *ast.BinaryExpr:
			if expr.Op == token.ADD {
				found = append(found, f.wordsIn(expr.X, expr.Y)...)
			}
		case *ast.CompositeLit:
			found = append(found, f.wordsIn(expr.Elts...)...)
		case *ast.CallExpr:
			if imported, _ := f.qualified(expr.Fun); slices.Contains(passingPackages, imported) {
				found = append(found, f.wordsIn(expr.Args...)...)
			}
		}
	}
	return found
}

func TestWidgetsShowNoLiterals(t *testing.T) {
	failFor(t, widgetComplaints(t, repository(t)))
}

func TestWidgetGuardCanFail(t *testing.T) {
	const head = `package screen
import ("errors"; "fmt"; "fyne.io/fyne/v2"; "fyne.io/fyne/v2/canvas"; "fyne.io/fyne/v2/dialog"; w "fyne.io/fyne/v2/widget")
const greeting = "Open"
func f() { `
	for _, code := range []string{
		`w.NewLabel("Open")`, `w.NewLabel(greeting)`, `text := "Open"; w.NewButton(text, nil)`, `w.NewLabel(name + ("Open"))`,
		`w.NewSelect([]string{"Open"}, nil)`, `w.NewLabel(fmt.Sprintf("%s", "Open"))`, `dialog.ShowError(errors.New("Open"), win)`,
		`fyne.NewMenuItem("Open", nil)`, `canvas.NewText("Open", ink)`, `_ = &canvas.Text{Text: "Open"}`,
		`_ = []*w.FormItem{{HintText: "Open"}}`, `s.entry.SetPlaceHolder("Open")`, `label.Text = "Open"`,
	} {
		expectComplaint(t, code, widgetComplaints(t, madeUp(map[string]string{"ui/screen/a.go": head + code + "}"})), `a.go:4: "Open" is shown`)
	}
	for _, code := range []string{
		`w.NewLabel(i18n.T("menu.open", i18n.Str("Name", name)))`, `w.NewLabel(fmt.Sprintf("%d / %3.1f", a, b))`, `w.NewLabel("—")`,
		`fyne.NewStaticResource("open.svg", data)`, `w.NewButton("", func() { open("file") })`, `app.NewWindow("deerdesk")`,
	} {
		expectComplaint(t, code, widgetComplaints(t, madeUp(map[string]string{"ui/screen/a.go": head + code + "}"})), "")
	}
}
