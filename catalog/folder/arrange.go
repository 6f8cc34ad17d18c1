package folder

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/formats/mets"
	"github.com/deerdesk/deerdesk/catalog/formats/toc"
	"github.com/deerdesk/deerdesk/i18n"
)

func (c *codex) contents(found *Found) (table toc.Table, ok bool) {
	if c.toc == "" {
		return toc.Table{}, false
	}
	data, err := os.ReadFile(c.toc)
	switch {
	case err != nil:
	case formats.Detect(data) == formats.METS:
		table, err = mets.Contents(data)
	default:
		table, err = toc.Parse(data)
	}
	if err != nil {
		found.warn(i18n.Wrap(err, "folder.toc_ignored", i18n.Str("Name", c.toc)))
	}
	return table, err == nil
}

// arrange gives object the pages of a table of contents, and after them the images it omits.
// An entry without an image stays as a lost leaf, so that the openings do not shift.
func (c *codex) arrange(object *draft.Object, table toc.Table, found *Found) {
	find := c.shotFinder()
	used := map[*shot]bool{}
	var absent []string
	starts := make([]int, len(table.Pages))
	for i, entry := range table.Pages {
		starts[i] = len(object.Pages)
		s := find(entry.Files)
		if s == nil && len(entry.Files) > 0 {
			absent = append(absent, entry.Files[0])
		}
		switch {
		case used[s] && s != nil:
			found.warn(i18n.Err("folder.toc_repeats", i18n.Str("Name", c.toc), i18n.Str("File", entry.Files[0])))
			starts[i] = draft.NoPage
		case s != nil && len(s.pages) > 0:
			object.Pages = append(object.Pages, s.pages...)
			first := &object.Pages[starts[i]]
			first.Label, first.Behaviour = cmp.Or(entry.Label, first.Label), entry.Behaviour
		default:
			object.Pages = append(object.Pages, draft.Page{Label: entry.Label, Behaviour: entry.Behaviour})
		}
		used[s] = true
	}
	object.Direction = cmp.Or(table.Direction, object.Direction)
	object.Contents = movedSections(table.Sections, starts)
	if len(absent) > 0 {
		found.warn(i18n.Err("folder.toc_absent", i18n.Count(len(absent)), i18n.Str("Name", c.toc), i18n.Str("File", absent[0])))
	}
	if len(absent) == len(table.Pages) { // it is some other book's table
		object.Pages, object.Contents = nil, nil
	}

	var omitted []string
	for _, s := range c.shots {
		if !used[s] && len(s.pages) > 0 {
			omitted = append(omitted, s.scans[0].name)
			object.Pages = append(object.Pages, s.pages...)
		}
	}
	if len(omitted) > 0 && len(table.Pages) > 0 {
		found.warn(i18n.Err("folder.toc_omits", i18n.Count(len(omitted)), i18n.Str("Name", c.toc), i18n.Str("File", omitted[0])))
	}
}

// shotFinder looks up the first of some names that is a file's whole name or its BASE.
func (c *codex) shotFinder() func(names []string) *shot {
	index := indexNames(filepath.Dir(c.toc), c.scans)
	shots := map[*scan]*shot{}
	for _, s := range c.shots {
		for _, file := range s.scans {
			shots[file] = s
			if _, base, ok := strings.Cut(file.name, dacoSeparator); ok && c.daco {
				index.add(base, file)
			}
		}
	}
	return func(names []string) *shot {
		for _, name := range names {
			if matches := index.find(name); len(matches) > 0 {
				return shots[matches[0]]
			}
		}
		return nil
	}
}

// movedSections points sections at the pages on which their entries have come to start.
func movedSections(sections []draft.Section, starts []int) []draft.Section {
	for i := range sections {
		if sections[i].Page != draft.NoPage {
			sections[i].Page = starts[sections[i].Page]
		}
		movedSections(sections[i].Sections, starts)
	}
	return sections
}
