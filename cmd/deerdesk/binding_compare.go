package main

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

type concordanceJSON struct {
	A      string                `json:"a"`
	B      string                `json:"b"`
	Leaves []concordanceLineJSON `json:"leaves"`
}

type concordanceLineJSON struct {
	A          standingJSON `json:"a,omitzero"`
	B          standingJSON `json:"b,omitzero"`
	Direct     string       `json:"direct"`
	Moved      bool         `json:"moved"`
	Reversed   bool         `json:"reversed"`
	Relabelled bool         `json:"relabelled"`
}

type standingJSON struct {
	Position int    `json:"position"`
	Label    string `json:"label"`
	Quire    string `json:"quire"`
}

func (c *cli) bindingCompareCommand() *cobra.Command {
	command := &cobra.Command{Use: "compare NAME ID", Short: i18n.T("cli.binding.compare"), Args: arguments(2, 2)}
	flags := command.Flags()
	with := flags.String("with", binding.Canonical, i18n.T("cli.binding.compare.with"))
	version := flags.Int("version", 0, i18n.T("cli.binding.compare.version"))
	out := flags.String("out", "", i18n.T("cli.binding.compare.out"))
	command.RunE = c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
		if *version != 0 {
			*with = cmp.Or(*with, args[0])
		}
		a, errA := bindingAt(ctx, desk, args[1], *with, *version)
		b, errB := bindingAt(ctx, desk, args[1], args[0], 0)
		if err := cmp.Or(errB, errA); err != nil {
			return err
		}
		concordance := binding.Concord(bindingHeading(a), a.Model, bindingHeading(b), b.Model)
		if *out == "" {
			return report(c, newConcordanceJSON(concordance), concordance.Table()...)
		}
		if err := writeConcordance(concordance, *out); err != nil {
			return i18n.Wrap(err, "file.cannot_write", i18n.Str("File", *out))
		}
		return report(c, newConcordanceJSON(concordance), row(*out))
	})
	return command
}

func writeConcordance(concordance binding.Concordance, path string) error {
	if !strings.EqualFold(filepath.Ext(path), ".csv") {
		return i18n.Err("file.bad_extension", i18n.Str("Extensions", ".csv"))
	}
	return atomicfile.Write(path, concordance.WriteCSV)
}

func bindingHeading(book binding.Book) string {
	if book.Binding == binding.Canonical {
		return i18n.T("cli.binding.canonical")
	}
	return i18n.T("cli.binding.at_version", i18n.Str("Name", book.Binding), i18n.Int("Version", book.Version))
}

func newConcordanceJSON(concordance binding.Concordance) concordanceJSON {
	result := concordanceJSON{concordance.A, concordance.B, []concordanceLineJSON{}}
	for _, l := range concordance.Lines {
		result.Leaves = append(result.Leaves, concordanceLineJSON{standingJSON(l.InA), standingJSON(l.InB), l.Direct, l.Moved, l.Reversed, l.Relabelled})
	}
	return result
}
