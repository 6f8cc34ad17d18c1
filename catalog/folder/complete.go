package folder

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// Complete fills in the checksum, length and size of an object's local pictures, and gives
// warnings. A picture whose file is missing or broken stays on its page, without a checksum.
// The views of a METS page are forms of one image, of which it keeps the best that is there.
func Complete(ctx context.Context, object *draft.Object) []error {
	scans := chooseFiles(object)
	if err := inspectAll(ctx, scans, nil); err != nil {
		return []error{i18n.Wrap(err, "folder.interrupted")}
	}
	besideImages{}.transcribe(object)
	return fill(object, scans)
}

// chooseFiles settles which files an object uses, and lists those still to be inspected.
func chooseFiles(object *draft.Object) []*scan {
	var scans []*scan
	listed := map[string]bool{}
	for i := range object.Pages {
		page := &object.Pages[i]
		if object.Source.Format == "mets" && len(page.Views) > 1 {
			best := max(0, slices.IndexFunc(page.Views, isAvailable))
			page.Views = page.Views[best : best+1]
		}
		for _, view := range page.Views {
			for _, p := range view.Pictures {
				if p.Kind == picture.File && p.Checksum == "" && !listed[p.Location] {
					listed[p.Location] = true
					scans = append(scans, newScan(p.Location))
				}
			}
		}
	}
	return scans
}

func isAvailable(view picture.View) bool {
	return !slices.ContainsFunc(view.Pictures, func(p picture.Picture) bool {
		if p.Remote() {
			return false
		}
		info, err := os.Stat(p.Location)
		return err != nil || !info.Mode().IsRegular()
	})
}

// fill copies what the scans have found into the pictures.
func fill(object *draft.Object, scans []*scan) (warnings []error) {
	byPath := make(map[string]*scan, len(scans))
	var missing []string
	for _, s := range scans {
		switch {
		case s.err == nil:
			byPath[s.path] = s
		case errors.Is(s.err, fs.ErrNotExist):
			missing = append(missing, s.path)
		default:
			warnings = append(warnings, s.err)
		}
	}
	if len(missing) > 0 {
		warnings = append(warnings, i18n.Err("folder.files_missing", i18n.Count(len(missing)), i18n.Str("File", missing[0])))
	}
	for i := range object.Pages {
		fillPage(&object.Pages[i], byPath)
	}
	if len(object.Pages) > 0 && !slices.ContainsFunc(object.Pages, func(p draft.Page) bool { return len(p.Views) > 0 }) {
		warnings = append(warnings, withoutImages(object))
	}
	return warnings
}

func withoutImages(object *draft.Object) error {
	if object.Source.Format == "mets" {
		return i18n.Err("folder.no_page_has_image", i18n.Str("Name", object.ID))
	}
	return i18n.Err("folder.no_page_is_image", i18n.Str("Name", object.ID))
}

func fillPage(page *draft.Page, byPath map[string]*scan) {
	for _, view := range page.Views {
		for i, p := range view.Pictures {
			if s := byPath[p.Location]; s != nil && p.Kind == picture.File && p.Frame < len(s.info.Frames) {
				filled := s.picture(p.Frame)
				filled.Crop, filled.Target = p.Crop, p.Target
				view.Pictures[i] = filled
			}
		}
		if whole, ok := view.Plain(); ok && page.Size.X == 0 {
			page.Size = whole.Size
		}
	}
}
