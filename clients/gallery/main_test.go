package gallery

import (
	"flag"
	"os"
	"testing"
)

func TestMain(m *testing.M) {
	// Flags on the command line are parsed later, and win.
	if flag.Set("rapid.seed", "1") != nil || flag.Set("rapid.checks", "500") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		os.Exit(2)
	}
	os.Exit(m.Run())
}
