package folder

import (
	"os"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/dc"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// codex is the plan of one object made of a folder's images.
type codex struct {
	origin, id string
	daco       bool
	meta, toc  string // the paths of its description and table of contents, or ""

	scans []*scan
	shots []*shot // in the order of their names
	stems map[string]*shot
}

func (c *codex) files() []*scan { return c.scans }

// addImage adds a file as the next page, or to the page with the same stem. base is the part
// of its name that is the page's own.
func (c *codex) addImage(s *scan, base string) {
	if c.stems == nil {
		c.stems = map[string]*shot{}
	}
	stem := stemOf(base)
	if c.stems[stem] == nil {
		c.stems[stem] = &shot{base: base}
		c.shots = append(c.shots, c.stems[stem])
	}
	c.stems[stem].scans = append(c.stems[stem].scans, s)
}

func (c *codex) build(found *Found) {
	readable := 0
	for _, s := range c.scans {
		if s.err != nil {
			found.warn(s.err)
		} else {
			readable++
		}
	}
	object, described := c.description(found)
	if readable == 0 && (len(c.scans) > 0 || !described) {
		found.Rejected++
		if len(c.scans) == 0 && c.meta == "" {
			found.warn(i18n.Err("folder.toc_without_images", i18n.Str("Name", c.toc)))
		}
		return
	}
	object.Origin, object.ID, object.Kind = c.origin, c.id, draft.Codex
	object.Statements = titled(object.Statements, c.id)
	if readable == 0 {
		object.Kind = draft.Item
	}
	c.makePages()
	if table, ok := c.contents(found); ok {
		c.arrange(&object, table, found)
	} else {
		for _, s := range c.shots {
			object.Pages = append(object.Pages, s.pages...)
		}
	}
	found.Objects = append(found.Objects, object)
}

func (c *codex) description(found *Found) (object draft.Object, ok bool) {
	if c.meta == "" {
		return draft.Object{}, false
	}
	data, err := os.ReadFile(c.meta)
	if err == nil {
		object, err = dc.Parse(data)
	}
	if err != nil {
		found.warn(i18n.Wrap(err, "folder.meta_ignored", i18n.Str("Name", c.meta)))
	} else if doubt := plaintext.Decode(data).Doubt; doubt != nil {
		found.warn(i18n.Wrap(doubt, "folder.maybe_misread", i18n.Str("Name", c.meta)))
	}
	return object, err == nil
}
