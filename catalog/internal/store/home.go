package store

import (
	"context"
	"path/filepath"
)

// Homes lists the folders that the catalogue has been opened in, the present one first.
// Pictures that did not move with it are found from the former ones.
func (f *File) Homes() []string { return f.homes }

// noteHome writes only after a move, so that opening does not wait for another's import.
func (f *File) noteHome(ctx context.Context) error {
	here := filepath.Dir(f.path)
	former, err := view(ctx, f, func(tx *Tx) ([]string, error) {
		return Values[string](tx, "SELECT folder FROM home ORDER BY id DESC")
	})
	if err != nil {
		return err
	}
	f.homes = []string{here}
	for _, folder := range former {
		if folder != here {
			f.homes = append(f.homes, folder)
		}
	}
	if len(former) > 0 && former[0] == here {
		return nil
	}
	return f.transact(ctx, func(tx *Tx) error { return tx.Exec("INSERT OR REPLACE INTO home (folder) VALUES (?)", here) })
}
