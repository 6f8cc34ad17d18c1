package ingest

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

func (s *session) storeMembers(container known, d draft.Object) (bool, error) {
	var rows []int64
	seen := map[int64]bool{container.row: true}
	for _, member := range d.Members {
		row, err := s.store(member, "")
		if err != nil {
			return false, err
		}
		if !seen[row] {
			rows, seen[row] = append(rows, row), true
		}
	}
	return s.setMembers(container.row, rows, func(row int64) bool { return d.Partial && !seen[row] })
}

// setMembers gives a container these members, and after them its former ones that are to stay.
func (s *session) setMembers(container int64, rows []int64, stays func(row int64) bool) (changed bool, err error) {
	old, err := store.Values[int64](s.Tx, "SELECT object FROM member WHERE container = ? ORDER BY position", container)
	for _, row := range old {
		if stays(row) {
			rows = append(rows, row)
		}
	}
	if err != nil || slices.Equal(old, rows) {
		return false, err
	}
	same := 0 // a list mostly grows at its end
	for same < min(len(old), len(rows)) && old[same] == rows[same] {
		same++
	}
	if err := s.Exec("DELETE FROM member WHERE container = ? AND position >= ?", container, same); err != nil {
		return false, err
	}
	for i, row := range rows[same:] {
		if err := s.Exec("INSERT INTO member (container, object, position) VALUES (?, ?, ?)", container, row, same+i); err != nil {
			return false, err
		}
	}
	return true, nil
}

// openContainer is a record whose members are still coming.
type openContainer struct {
	*entry
	members []*known
}

// enter puts a record into the container above it.
func (r *run) enter(e *entry) {
	if len(r.open) > 0 {
		parent := r.open[len(r.open)-1]
		parent.members = append(parent.members, e.object)
	}
	if e.Container {
		r.open = append(r.open, &openContainer{entry: e})
	}
}

// closeContainers stores the members of those that a record of this depth cannot be in.
func (r *run) closeContainers(depth int) error {
	for len(r.open) > 0 && r.open[len(r.open)-1].Depth >= depth {
		c := r.open[len(r.open)-1]
		r.open = r.open[:len(r.open)-1]
		if err := r.insertFresh(); err != nil {
			return err
		}
		rows := make([]int64, len(c.members))
		for i, member := range c.members {
			rows[i] = member.row
		}
		changed, err := r.setMembers(c.object.row, rows, func(int64) bool { return false })
		if err != nil {
			return err
		}
		if changed && c.unchanged {
			r.result.Unchanged, r.result.Updated, r.touched = r.result.Unchanged-1, r.result.Updated+1, append(r.touched, c.object.id)
		}
	}
	return nil
}
