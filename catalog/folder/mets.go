package folder

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/mets"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// described is the plan of an object that a METS file describes.
type described struct {
	object draft.Object
	scans  []*scan
}

func (d *described) files() []*scan { return d.scans }

func (d *described) build(found *Found) {
	found.warn(fill(&d.object, d.scans)...)
	found.Objects = append(found.Objects, d.object)
}

// planMETS reads a folder through those of its METS files that name its images.
func planMETS(ctx context.Context, l *listing, name string, found *Found) []plan {
	paths := slices.DeleteFunc(slices.Clone(l.mets), func(path string) bool {
		_, base, _ := cutMedia(nameOf(path))
		return metaBase.MatchString(base) || strings.EqualFold(nameOf(path), "meta-toc.xml")
	})
	if len(paths) == 0 {
		return nil
	}
	// Subfolders that cannot be read are reported as missing pages, or by whoever reads on.
	images := l.allImages(ctx, &Found{})
	index := indexNames(l.path, images)
	var plans []plan
	origins, named := map[string]bool{}, map[string]bool{}
	for _, path := range paths {
		object, present, err := readMETS(path, index)
		if err != nil {
			found.warn(i18n.Wrap(err, "folder.mets_ignored", i18n.Str("Name", path)))
		}
		if len(present) == 0 || origins[object.Origin] {
			continue
		}
		origins[object.Origin] = true
		for _, s := range present {
			named[stemOf(s.name)] = true
		}
		if len(paths) == 1 {
			object.ID = name
		}
		object.Statements = titled(object.Statements, object.ID)
		plans = append(plans, &described{object, chooseFiles(&object)})
	}
	left := slices.DeleteFunc(images, func(s *scan) bool { return named[stemOf(s.name)] })
	if len(plans) > 0 && len(left) > 0 {
		found.warn(i18n.Err("folder.mets_omits", i18n.Count(len(left)), i18n.Str("File", left[0].path)))
	}
	return plans
}

// readMETS gives the object and those of its images that are in the folder. A METS file often
// has the paths of the server it was made on, so images are found by their names.
func readMETS(path string, index nameIndex) (object draft.Object, present []*scan, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return draft.Object{}, nil, err
	}
	if object, err = mets.Parse(data, path); err != nil {
		return draft.Object{}, nil, err
	}
	table, err := mets.Contents(data)
	if err != nil {
		return draft.Object{}, nil, err
	}
	for i, entry := range table.Pages {
		var matches []*scan
		for _, name := range entry.Files {
			// Every page of an image service is called "default.jpg".
			if stem := stemOf(filepath.Base(name)); stem != "default" && stem != "native" || !strings.Contains(name, "://") {
				matches = append(matches, index.find(name)...)
			}
		}
		if len(matches) > 0 {
			present = append(present, matches...)
			view := picture.View{Pictures: []picture.Picture{{Kind: picture.File, Location: matches[0].path}}}
			object.Pages[i].Views = []picture.View{view}
		}
	}
	return object, present, nil
}
