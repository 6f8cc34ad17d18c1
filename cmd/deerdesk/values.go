package main

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/cluster"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type valuesJSON struct {
	Distinct int              `json:"distinct"`
	Values   []valueCountJSON `json:"values"`
}

type valueCountJSON struct {
	Text  string `json:"value"`
	Count int    `json:"count"`
}

type clustersJSON struct {
	Total    int                `json:"total"`
	Clusters [][]valueCountJSON `json:"clusters"`
}

type mergedJSON struct {
	Values  int `json:"values"`
	Objects int `json:"objects"`
}

// valueFlags are those that the commands values and merge share.
type valueFlags struct {
	among   scope
	similar string
}

var likenesses = map[string]cluster.Method{"form": cluster.Fingerprint, "spelling": cluster.Spelling}

func (f *valueFlags) add(command *cobra.Command, help string) {
	f.among.addFlags(command)
	command.Flags().StringVar(&f.similar, "similar", "", help)
	command.Flags().Lookup("similar").NoOptDefVal = "form"
}

func (f *valueFlags) check() error {
	if _, known := likenesses[f.similar]; !known && f.similar != "" {
		return badValue("similar", f.similar)
	}
	return nil
}

func (c *cli) valuesCommand() *cobra.Command {
	var f valueFlags
	var limit int
	command := &cobra.Command{
		Use: "values PROPERTY", Short: i18n.T("cli.values"), Args: arguments(1, 1),
		PreRunE: func(*cobra.Command, []string) error {
			if err := f.check(); err != nil {
				return err
			}
			return checkLimit(limit)
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			ids, err := c.objectsIn(ctx, desk, f.among)
			if err != nil {
				return err
			}
			values, clusters, err := c.survey(ctx, desk, ids, property.Named(args[0]), f.similar)
			if err != nil {
				return err
			}
			if f.similar == "" {
				listed, rows := counted(firstOf(values, limit))
				return report(c, valuesJSON{len(values), listed}, rows...)
			}
			result, rows := clustersJSON{len(clusters), [][]valueCountJSON{}}, [][]string{}
			for _, group := range firstOf(clusters, limit) {
				listed, more := counted(group.Values)
				result.Clusters, rows = append(result.Clusters, listed), append(append(rows, more...), row())
			}
			return report(c, result, append(rows, row(i18n.T("revise.clusters", i18n.Count(len(clusters)))))...)
		}),
	}
	f.add(command, i18n.T("cli.values.similar"))
	command.Flags().IntVar(&limit, "limit", 0, i18n.T("cli.values.limit"))
	return command
}

func firstOf[T any](all []T, limit int) []T {
	if limit == 0 {
		return all
	}
	return all[:min(len(all), limit)]
}

func counted(values []cluster.Value) (listed []valueCountJSON, rows [][]string) {
	for _, v := range values {
		listed, rows = append(listed, valueCountJSON(v)), append(rows, row(strconv.Itoa(v.Count), v.Text))
	}
	return orEmpty(listed), rows
}

// survey gives a property's values, and their clusters if a likeness is named.
func (c *cli) survey(ctx context.Context, desk *clients.Desk, ids []string, name, likeness string) ([]cluster.Value, []cluster.Cluster, error) {
	progress, clearBar := c.progress()
	defer clearBar()
	values, err := revise.Values(ctx, desk.Catalog, ids, name, progress)
	if err != nil || likeness == "" {
		return values, nil, err
	}
	clusters, err := cluster.Find(ctx, values, likenesses[likeness])
	return values, clusters, err
}

func (c *cli) mergeCommand() *cobra.Command {
	var f valueFlags
	var into string
	command := &cobra.Command{
		Use: "merge PROPERTY [VALUE...]", Short: i18n.T("cli.merge"), Args: arguments(1, many),
		PreRunE: func(_ *cobra.Command, args []string) error {
			if named := len(args) > 1; named != (into != "") || named == (f.similar != "") {
				return i18n.Err("cli.merge.what")
			}
			return f.check()
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			return c.merge(ctx, desk, f, property.Named(args[0]), revise.Merger{From: args[1:], Into: into})
		}),
	}
	f.add(command, i18n.T("cli.merge.similar"))
	command.Flags().StringVar(&into, "into", "", i18n.T("cli.merge.into"))
	return command
}

func (c *cli) merge(ctx context.Context, desk *clients.Desk, f valueFlags, name string, named revise.Merger) error {
	ids, err := c.objectsIn(ctx, desk, f.among)
	if err != nil {
		return err
	}
	mergers := []revise.Merger{named}
	if f.similar != "" {
		_, clusters, err := c.survey(ctx, desk, ids, name, f.similar)
		if err != nil {
			return err
		}
		mergers = make([]revise.Merger, len(clusters))
		for i, group := range clusters {
			mergers[i].Into = group.Values[0].Text
			for _, v := range group.Values[1:] {
				mergers[i].From = append(mergers[i].From, v.Text)
			}
		}
	}
	progress, clearBar := c.progress()
	outcome, err := revise.Merge(ctx, desk.Catalog, ids, name, mergers, progress)
	if clearBar(); err != nil {
		return err
	}
	return report(c, mergedJSON{outcome.Values, outcome.Objects}, row(outcome.String()))
}
