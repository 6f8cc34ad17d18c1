package ingest

import (
	"reflect"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/i18n"
)

// storePages makes the canonical binding follow the draft. Pages that the draft has dropped
// leave the binding but stay in the catalogue, so that their references hold.
func (s *session) storePages(o known, d draft.Object) error {
	old, err := pages.Load(s.Tx, "page.object = ?", o.row)
	if err != nil {
		return err
	}
	rows, err := s.savePages(o, d.Pages, match(old, d.Pages))
	if err != nil {
		return err
	}
	if err := s.bind(o, d.Pages, rows); err != nil {
		return err
	}
	if d.Start >= 0 && d.Start < len(rows) {
		if err := s.Exec("UPDATE object SET start = (SELECT direct FROM page WHERE id = ?) WHERE id = ?", rows[d.Start], o.row); err != nil {
			return err
		}
	}
	if err := s.Exec("DELETE FROM section WHERE object = ?", o.row); err != nil {
		return err
	}
	return s.saveContents(o, d.Contents, 0, rows)
}

func (s *session) savePages(o known, next []draft.Page, matched []*pages.Page) ([]int64, error) {
	names := pageNames(next)
	uses := map[string]int{}
	for _, name := range names {
		uses[name]++
	}
	rows := make([]int64, len(next))
	for i, page := range next {
		was := matched[i]
		if was != nil {
			rows[i] = was.Row
			if reflect.DeepEqual(was.Page, page) || lostItsFile(was.Page, page) {
				continue
			}
		}
		var err error
		if was != nil {
			err = pages.Update(s.Tx, was.Row, page)
		} else {
			rows[i], err = s.addPage(o, page, names[i], uses[names[i]] > 1)
		}
		if err != nil {
			return nil, err
		}
		if err := s.Exec("UPDATE kept SET whole = 0 WHERE object = ?", o.id); err != nil {
			return nil, err
		}
	}
	return rows, nil
}

// lostItsFile reports a file that is missing now; its checksum must stay, to find it by.
func lostItsFile(was, is draft.Page) bool {
	before, _ := mainPicture(was)
	now, _ := mainPicture(is)
	return before.Checksum != "" && now.Checksum == ""
}

func (s *session) addPage(o known, page draft.Page, name string, ambiguous bool) (int64, error) {
	direct, err := s.newDirect(o.id, page, name, ambiguous)
	if err != nil {
		return 0, err
	}
	return pages.Add(s.Tx, o.row, direct, page)
}

func (s *session) bind(o known, next []draft.Page, rows []int64) error {
	canonical, err := placements.Find(s.Tx, o.id, "")
	if err != nil {
		return err
	}
	old, err := canonical.Load(s.Tx)
	if err != nil {
		return err
	}
	dropped := make(map[int64]placements.Placement, len(old))
	for _, p := range old {
		dropped[p.Page] = p
	}
	placed := make([]placements.Placement, len(rows))
	for i, row := range rows {
		placed[i] = dropped[row]
		delete(dropped, row)
	}
	for i, row := range rows {
		// A new scan in the place of an old one takes over what a person set there.
		if placed[i].Page == 0 && len(old) == len(rows) {
			placed[i] = dropped[old[i].Page]
		}
		if placed[i].Page = row; !placed[i].Relabelled {
			placed[i].Label = next[i].Label
		}
	}
	if len(dropped) > 0 {
		s.result.Warnings = append(s.result.Warnings, i18n.Err("ingest.pages_dropped", i18n.Count(len(dropped)), i18n.Str("ID", o.id)))
	}
	return canonical.Replace(s.Tx, placed)
}

func (s *session) saveContents(o known, sections []draft.Section, depth int, rows []int64) error {
	for _, section := range sections {
		var page *int64
		if section.Page >= 0 && section.Page < len(rows) {
			page = &rows[section.Page]
		}
		if err := s.Exec("INSERT INTO section (object, depth, label, page) VALUES (?, ?, ?, ?)", o.row, depth, section.Label, page); err != nil {
			return err
		}
		if err := s.saveContents(o, section.Sections, depth+1, rows); err != nil {
			return err
		}
	}
	return nil
}
