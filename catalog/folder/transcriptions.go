package folder

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// A folder with such a name holds the transcriptions of the images in or beside its parent.
var textFolder = regexp.MustCompile(`(?i)(^|[-_. ])(alto|page(-?xml)?|h?ocr|htr|tei|xml|txt|texte?s?|(full|plain|voll)-?text|trans[ck]ri\pL*|gt)($|[-_. \d])`)

// besideImages remembers for each folder of images the transcriptions near it, by their stems.
type besideImages map[string]map[string][]string

// transcribe adds the files that are named after an object's local images to its transcriptions.
func (b besideImages) transcribe(object *draft.Object) {
	named := map[int]int{}
	for i, t := range object.Transcriptions {
		// A METS file often names texts that were not handed on with it.
		named[t.Page], object.Transcriptions[i].Files = i, slices.DeleteFunc(t.Files, isMissing)
	}
	for i := 0; i < len(object.Pages); i++ {
		path := imageOf(object.Pages[i])
		if path == "" {
			continue
		}
		t := draft.Transcription{Page: i, Files: b.near(filepath.Dir(path))[fulltext.Stem(nameOf(path))]}
		for i+1 < len(object.Pages) && imageOf(object.Pages[i+1]) == path {
			i, t.Following = i+1, t.Following+1
		}
		if at, has := named[t.Page]; has && t.Following == 0 {
			own := &object.Transcriptions[at]
			own.Files = append(own.Files, slices.DeleteFunc(slices.Clone(t.Files), func(f string) bool { return slices.Contains(own.Files, f) })...)
		} else if !has && len(t.Files) > 0 {
			object.Transcriptions = append(object.Transcriptions, t)
		}
	}
}

func isMissing(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}

func imageOf(page draft.Page) string {
	if len(page.Views) == 0 || len(page.Views[0].Pictures) == 0 || page.Views[0].Pictures[0].Kind != picture.File {
		return ""
	}
	return page.Views[0].Pictures[0].Location
}

func (b besideImages) near(dir string) map[string][]string {
	if known, ok := b[dir]; ok {
		return known
	}
	files, folders := textsIn(dir)
	if imageFolder.MatchString(nameOf(dir)) {
		_, siblings := textsIn(filepath.Dir(dir))
		folders = append(folders, siblings...)
	}
	for _, folder := range folders {
		// With images of its own it is another book, whose pages may be named alike.
		if lacksImages(folder) {
			more, _ := textsIn(folder)
			files = append(files, more...)
		}
	}
	slices.SortStableFunc(files, fulltext.CompareNames)
	b[dir] = map[string][]string{}
	for _, path := range files {
		stem := fulltext.Stem(nameOf(path))
		b[dir][stem] = append(b[dir][stem], path)
	}
	return b[dir]
}

// textsIn goes by names alone.
func textsIn(dir string) (files, folders []string) {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read shows no texts
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, "."):
		case fulltext.HasExtension(name) && !entry.IsDir():
			files = append(files, filepath.Join(dir, name))
		case entry.IsDir() && textFolder.MatchString(name):
			folders = append(folders, filepath.Join(dir, name))
		}
	}
	return files, folders
}
