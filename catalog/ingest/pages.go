package ingest

import (
	"reflect"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
)

// storePages makes the canonical binding follow the draft. Pages that the draft has dropped
// leave the binding but stay in the catalogue, so that their references hold.
func (s *session) storePages(o known, d draft.Object) error {
	canonical, err := s.loadBinding(o)
	if err != nil {
		return err
	}
	rows, err := s.savePages(o, d.Pages, match(canonical.pages, d.Pages))
	if err != nil {
		return err
	}
	if err := s.bind(canonical, d.Pages, rows); err != nil {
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
	names, picturesChanged := pageNames(next), false
	uses := map[string]int{}
	for _, name := range names {
		uses[name]++
	}
	rows := make([]int64, len(next))
	for i, page := range next {
		was := matched[i]
		if was != nil {
			rows[i] = was.Row
			if reflect.DeepEqual(was.Page, page) && !was.Strayed || lostItsFile(was.Page, page) {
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
		picturesChanged = picturesChanged || was == nil || !reflect.DeepEqual(was.Views, page.Views)
	}
	if !picturesChanged {
		return rows, nil
	}
	return rows, s.Exec("UPDATE kept SET whole = 0 WHERE object = ?", o.id)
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
