package main

import (
	"encoding/binary"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

func TestJSONIsAsScriptsExpect(t *testing.T) {
	s := newScholar(t)
	s.scan("book/f01r.png", 0)
	s.scan("book/f01v.png", 1)
	who := regexp.MustCompile(`"by":"[^"]*","at":"\d{4}-\d\d-\d\dT[\d:]+Z"`)
	const link = `deerdesk:book_f01v.png?region=1,2,3,4&via=%7Cbook_1v&version=1`
	for _, step := range [][2]string{
		{"list", `{"objects":[]}`},
		{"quotations", `{"quotations":[]}`},
		{"import book", `{"added":1,"updated":0,"unchanged":0,"deleted":0,"rejected":0,"ids":["book"],"warnings":[]}`},
		{"show book", `{"id":"book","title":"book","kind":"codex","collection":"","direction":"left-to-right","listed":false,
			"statements":[{"property":"dc:title","value":"book","lang":"",WHO}],
			"pages":[{"label":"1r","direct":"book_f01r.png","canonical":"|book_1r","views":[""]},
			{"label":"1v","direct":"book_f01v.png","canonical":"|book_1v","views":[""]}],"contents":[],"members":[]}`},
		{"pages book", `{"pages":[{"label":"1r","direct":"book_f01r.png","reference":"|book_1r"},{"label":"1v","direct":"book_f01v.png","reference":"|book_1v"}],
			"openings":[[null,"book_f01r.png"],["book_f01v.png",null]]}`},
		{"resolve |book_1v", `{"object":"book","label":"1v","direct":"book_f01v.png"}`},
		{"quote |book_1v --region 1,2,3,4", `{"id":1,"citation":"book, fol. 1v (detail).","direct":"book_f01v.png","reference":"|book_1v",
			"link":"` + link + `","region":[1,2,3,4],"note":"","tags":[]}`},
		{"resolve " + link, `{"object":"book","label":"1v","direct":"book_f01v.png","region":[1,2,3,4]}`},
		{"keep book", `{"kept":2,"failed":0,"bytes":0,"warnings":[]}`},
		{"keep book --estimate", `{"pages":0,"bytes":0}`},
		{"keep book --release", `{"released":0}`},
		{"list", `{"objects":[{"id":"book","title":"book","kind":"codex","pages":2,"kept":false}]}`},
		{"relink book", `{"found":0,"missing":[]}`},
		{"quotations delete 1 1", `{"removed":1}`},
		{"remove book book", `{"removed":1}`},
	} {
		got := s.does(words(step[0] + " --json")...)
		same(s, step[0]+" gives JSON", json.Valid([]byte(got)), true)
		same(s, step[0], who.ReplaceAllString(got, "WHO"), strings.ReplaceAll(step[1], "\n\t\t\t", "")+"\n")
	}
}

func TestWrongUsageEndsWithStatus2AndTouchesNothing(t *testing.T) {
	s := newScholar(t)
	for line, part := range map[string]string{
		"import": "PATH|URL", "show a b": "show ID", "keep": "keep ID", "improt book": "“import”", "help nothing": "“nothing”",
		"list --colour": "“colour”", "quote a --style": "needs a value", "import a --members many": "“many”",
		"import a --as book": "--as", "import a --id a|b": "a|b", "import a --direction up": "“up”",
		"quote a --region 1,2,3": "X,Y,W,H", "quote a --region 1,2,0,4": "above zero", "quote a --style harvard": "chicago",
		"quote a --image a.gif": ".png", "quote a --caption": "--image", "quote a --view -1": "--view",
		"keep a --size huge": "--size", "keep a --estimate --release": "either", "list --proxy :::": "proxy", "describe a title": "PROPERTY=VALUE",
	} {
		o := s.run(words(line)...)
		same(s, line, outcome{o.status, o.stdout, ""}, outcome{status: exitUsage})
		s.says(o.stderr, part, "--help")
	}
	if _, err := os.Stat(s.catalog); err == nil {
		t.Error("a catalogue was made")
	}
}

func TestHelpAndVersionAreResults(t *testing.T) {
	s := newScholar(t)
	s.says(s.does("--help"), "import", "--catalog FILE")
	s.says(s.does("help", "quotations", "annotate"), "annotate NUMBER")
	same(s, "version", s.does("--version"), "deerdesk "+appVersion+"\n")
}

func TestTheCatalogueIsTheFlagsOrElseTheEnvironments(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.catalog = "not/there/yet.deer"
	s.does("import", "book", "--id", "flag")
	s.catalog = ""
	s.does("import", "book", "--id", "environment")
	s.catalog = os.Getenv("DEERDESK_CATALOG")
	same(s, "from the environment", s.does("list"), "environment  book\n")
	s.catalog = "not/there/yet.deer"
	same(s, "from the flag", s.does("list"), "flag  book\n")
}

func TestACatalogueThatCannotBeUsedStaysAsItIs(t *testing.T) {
	s := newScholar(t)
	s.does("list")
	const userVersion = 60 // its place in an SQLite file's header
	newer := s.read(s.catalog)
	binary.BigEndian.PutUint32(newer[userVersion:], 99)
	for cause, data := range map[string][]byte{"newer version": newer, "not a deerdesk catalogue": []byte(strings.Repeat("Dear colleague, ", 99))} {
		s.write(s.catalog, data)
		s.fails(words("list"), "work.deer", cause)
		same(s, "untouched", string(s.read(s.catalog)) == string(data), true)
	}
}

func TestEveryCommandAndFlagIsDocumented(t *testing.T) {
	pages, err := filepath.Glob(testenv.Root(t) + "/docs/*.md")
	s, text := newScholar(t), ""
	s.check(err)
	for _, page := range pages {
		text += string(s.read(page))
	}
	var visit func(command *cobra.Command)
	visit = func(command *cobra.Command) {
		names := []string{"`" + strings.TrimPrefix(command.CommandPath(), appName+" ")}
		command.LocalFlags().VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
		for _, name := range names {
			same(s, name+" is in the docs", strings.Contains(text, name), true)
		}
		for _, sub := range command.Commands() {
			visit(sub)
		}
	}
	visit(new(cli).root())
}
