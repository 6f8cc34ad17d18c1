package main

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type replacedJSON struct {
	Applied bool              `json:"applied"`
	Values  int               `json:"values"`
	Objects int               `json:"objects"`
	Skipped int               `json:"skipped"`
	Changes []replacementJSON `json:"changes"`
}

type replacementJSON struct {
	ID       string `json:"id"`
	Property string `json:"property"`
	Before   string `json:"before"`
	After    string `json:"after"`
}

type replaceFlags struct {
	revise.Replacement
	among  scope
	limit  int
	dryRun bool
}

func (c *cli) replaceCommand() *cobra.Command {
	var f replaceFlags
	command := &cobra.Command{
		Use: "replace FIND WITH", Short: i18n.T("cli.replace"), Args: arguments(2, 2),
		PreRunE: func(_ *cobra.Command, args []string) error {
			f.Find, f.With, f.Property = args[0], args[1], property.Named(f.Property)
			return checkLimit(f.limit)
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error { return c.replace(ctx, desk, f) }),
	}
	f.among.addFlags(command)
	flags := command.Flags()
	flags.StringVar(&f.Property, "property", "", i18n.T("cli.replace.property"))
	flags.BoolVar(&f.Regexp, "regexp", false, i18n.T("cli.replace.regexp"))
	flags.BoolVar(&f.MatchCase, "match-case", false, i18n.T("cli.replace.match_case"))
	flags.BoolVar(&f.WholeValue, "whole", false, i18n.T("cli.replace.whole"))
	flags.BoolVar(&f.dryRun, "dry-run", false, i18n.T("cli.replace.dry_run"))
	flags.IntVar(&f.limit, "limit", defaultHits, i18n.T("cli.replace.limit"))
	return command
}

func checkLimit(limit int) error {
	if limit < 0 {
		return badValue("limit", strconv.Itoa(limit))
	}
	return nil
}

func (c *cli) replace(ctx context.Context, desk *clients.Desk, f replaceFlags) error {
	ids, err := c.objectsIn(ctx, desk, f.among)
	if err != nil {
		return err
	}
	progress, clearBar := c.progress()
	plan, err := revise.Preview(ctx, desk.Catalog, ids, f.Replacement, f.limit, progress)
	if clearBar(); err != nil {
		return err
	}
	result, summary := replacedJSON{Values: plan.Values, Objects: plan.Objects, Changes: []replacementJSON{}}, plan.String()
	if !f.dryRun {
		outcome, err := plan.Apply(ctx, desk.Catalog, progress)
		if clearBar(); err != nil {
			return err
		}
		result.Applied, result.Values, result.Objects, result.Skipped = true, outcome.Values, outcome.Objects, outcome.Skipped
		summary = outcome.String()
		c.warnAll(outcome.Warnings())
	}
	var rows [][]string
	for _, change := range plan.Changes {
		result.Changes = append(result.Changes, replacementJSON{change.ID, change.Property, change.Before, change.After})
		rows = append(rows, row(change.ID, property.Label(change.Property), change.Before+" → "+change.After))
	}
	return report(c, result, append(rows, row(summary))...)
}
