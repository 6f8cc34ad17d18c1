package testenv

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

func vips(tb testing.TB, args ...string) {
	tb.Helper()
	if out, err := exec.CommandContext(tb.Context(), Program(tb, "vips"), args...).CombinedOutput(); err != nil {
		tb.Fatalf("vips %q: %v: %s", args, err, out)
	}
}

func realPage(tb testing.TB, index int) string {
	return Shared(tb, fmt.Sprintf("data/images/codices/leiden-vlo41/f%02d%c.jpg", 2+index/2, "rv"[index%2]))
}

// HundredMegapixels makes a pyramidal TIFF of 10,000 by 10,000 pixels in dir, out of copies of a real page.
func HundredMegapixels(tb testing.TB, dir string) string {
	tb.Helper()
	path := filepath.Join(dir, "large.tif")
	vips(tb, "embed", realPage(tb, 3), path+"[tile,pyramid,compression=jpeg,Q=90]", "0", "0", "10000", "10000", "--extend", "repeat")
	return path
}

// Scans makes a folder "scans" in dir, of real pages enlarged to 9 megapixels. The pages repeat,
// but each file ends differently, so that no cache takes one for another.
func Scans(tb testing.TB, dir string, count int) string {
	tb.Helper()
	const distinct = 10
	dir = filepath.Join(dir, "scans")
	err := os.Mkdir(dir, 0o755)
	var pages [distinct][]byte
	for i := 0; i < count && err == nil; i++ {
		path := filepath.Join(dir, fmt.Sprintf("%03d.jpg", i))
		if i < distinct {
			vips(tb, "resize", realPage(tb, i), path+"[Q=85]", "2")
			pages[i], err = os.ReadFile(path)
		} else {
			err = os.WriteFile(path, fmt.Append(slices.Clip(pages[i%distinct]), i), 0o644)
		}
	}
	if err != nil {
		tb.Fatal(err)
	}
	return dir
}
