package folder

import (
	"context"
	"os"
	"regexp"
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

// A folder with such a name holds the images of the book that its parent is named for.
var imageFolder = regexp.MustCompile(`(?i)^(images?|img|scans?|pages|masters?|media|originals?|jpe?gs?|tiff?s?|png|jp2|bilder|data)$`)

// planCodices finds the codices in a folder, which is known by name: those that its METS
// files describe, else those that its images make, else those of its subfolders.
func planCodices(ctx context.Context, l *listing, name string, found *Found) []plan {
	if plans := planMETS(ctx, l, name, found); len(plans) > 0 {
		return plans
	}
	plans, loose := planDACO(l)
	if len(loose) > 0 {
		plans = append(plans, plainCodex(l, name, loose))
	}
	if len(plans) > 0 {
		if left := slices.DeleteFunc(slices.Clone(l.folderPaths), lacksImages); len(left) > 0 {
			found.warn(i18n.Err("folder.subfolders_left_out", i18n.Count(len(left)), i18n.Str("Folder", left[0])))
		}
		return plans
	}
	for _, folder := range l.subfolders(ctx, found) {
		own := nameOf(folder.path)
		if imageFolder.MatchString(own) {
			own = name + " " + own
		}
		plans = append(plans, planCodices(ctx, folder, own, found)...)
	}
	return plans
}

func plainCodex(l *listing, name string, images []*scan) *codex {
	c := &codex{
		origin: l.path, id: name, scans: images,
		meta: l.other("meta.xml"), toc: l.other("meta-toc.xml"),
	}
	for _, s := range images {
		c.addImage(s, s.name)
	}
	return c
}

// lacksImages goes by names alone, which is enough for a warning.
func lacksImages(dir string) bool {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read shows no images
	return !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return hasImageExtension(e.Name()) })
}
