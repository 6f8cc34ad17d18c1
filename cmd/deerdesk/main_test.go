package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/BurntSushi/toml"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

// asProgram makes the test binary deerdesk itself, which spares linking a second one.
const asProgram = "DEERDESK_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	m.Run()
}

func TestTheAppIsAsFyneAppSays(t *testing.T) {
	type details struct{ Name, ID, Version string }
	var file struct{ Details details }
	if _, err := toml.DecodeFile(filepath.Join(testenv.Root(t), "FyneApp.toml"), &file); err != nil {
		t.Fatal(err)
	}
	if want := (details{appName, appID, appVersion}); file.Details != want {
		t.Errorf("FyneApp.toml has %v, and main.go %v", file.Details, want)
	}
}

func TestTheProcessIsQuietWithoutALocaleOrADisplay(t *testing.T) {
	program, err := os.Executable()
	s := newScholar(t)
	s.check(err)
	s.scans("book")
	start := func(args ...string) outcome {
		var stdout, stderr bytes.Buffer
		process := exec.CommandContext(t.Context(), program, args...)
		process.Env = []string{asProgram + "=1", "LANG=C", "HOME=" + s.dir, "DEERDESK_CACHE=" + os.Getenv("DEERDESK_CACHE"), "DEERDESK_CATALOG=" + s.catalog}
		process.Stdout, process.Stderr = &stdout, &stderr
		_ = process.Run() // the status tells
		return outcome{process.ProcessState.ExitCode(), stdout.String(), stderr.String()}
	}
	same(s, "import", start("import", "book"), outcome{exitDone, "book\n1 object added.\n", ""})
	same(s, "resolve", start("resolve", "|book_1v"), outcome{exitDone, "book  1v  book_f01v.png\n", ""})
	same(s, "unknown id", start("show", "other"), outcome{exitFailed, "", "This catalogue has no object with the id “other”.\n"})
	same(s, "wrong usage", start("show").status, exitUsage)
}
