package folder

import (
	"cmp"
	"context"
	"io/fs"
	"regexp"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func readFile(ctx context.Context, path string, info fs.FileInfo, opts Options) (Found, error) {
	if !info.Mode().IsRegular() {
		return Found{}, i18n.Err("folder.not_a_file", i18n.Str("Name", path))
	}
	s := newScan(path)
	if err := inspectAll(ctx, []*scan{s}, opts.Progress); err != nil {
		return Found{}, err
	}
	if s.err != nil {
		return Found{Rejected: 1}, s.err
	}
	object := fileObject(s, &field.List{})
	besideImages{}.transcribe(&object)
	return Found{Objects: []draft.Object{object}}, nil
}

// Scanners and word processors fill in titles such as these.
var machineTitle = regexp.MustCompile(`(?i)^(untitled|unknown|scan(ned)?( document| image)?|microsoft \w+ - .*)$|\.(pdf|tiff?|jpe?g|docx?|indd|ps)$`)

// fileObject makes an object of one file. What list does not say, the file's own metadata
// and its name supply.
func fileObject(s *scan, list *field.List) draft.Object {
	object := draft.Object{Origin: s.path, ID: stemOf(s.name), Kind: draft.Codex}
	for frame, described := range s.info.Frames {
		label := cmp.Or(plaintext.Line(described.Label), strconv.Itoa(frame+1))
		object.Pages = append(object.Pages, draft.Page{
			Label: label, Size: described.Size, Views: []picture.View{{Pictures: []picture.Picture{s.picture(frame)}}},
		})
	}
	if len(object.Pages) == 1 {
		object.Kind = draft.Item
		object.Pages[0].Label = foliation.FromFileNames([]string{s.name})[0]
	}
	title := plaintext.Line(s.info.Title)
	if title == "" || machineTitle.MatchString(title) {
		title = object.ID
	}
	if list.First(property.Creator) == "" && !machineTitle.MatchString(s.info.Author) {
		list.Put(property.Creator, s.info.Author)
	}
	object.Statements = titled(list.WithHolding(), title)
	return object
}

// titled puts a title before statements that have none.
func titled(statements []draft.Statement, title string) []draft.Statement {
	for _, s := range statements {
		if s.Property == property.Title {
			return statements
		}
	}
	return append([]draft.Statement{{Property: property.Title, Value: title}}, statements...)
}
