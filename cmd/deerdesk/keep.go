package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/clients/keeper"
	"github.com/deerdesk/deerdesk/i18n"
)

type keepJSON struct {
	Kept     int      `json:"kept"`
	Failed   int      `json:"failed"`
	Bytes    int64    `json:"bytes"`
	Warnings []string `json:"warnings"`
}

type estimateJSON struct {
	Pages int   `json:"pages"`
	Bytes int64 `json:"bytes"`
}

type releaseJSON struct {
	Released int `json:"released"`
}

func (c *cli) keepCommand() *cobra.Command {
	var size string
	var estimate, release bool
	command := &cobra.Command{
		Use: "keep ID...", Short: i18n.T("cli.keep"), Args: arguments(1, many),
		PreRunE: func(*cobra.Command, []string) error {
			if size != string(gallery.Reading) && size != string(gallery.Full) {
				return badValue("size", size)
			}
			if estimate && release {
				return i18n.Err("cli.keep.estimate_or_release")
			}
			return nil
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, ids []string) error {
			if !release {
				return c.keep(ctx, desk, ids, gallery.Size(size), estimate)
			}
			pages, err := keeper.Release(ctx, desk, ids...)
			if err != nil {
				return err
			}
			return report(c, releaseJSON{pages}, row(i18n.T("keep.released", i18n.Count(pages))))
		}),
	}
	command.Flags().StringVar(&size, "size", string(gallery.Full), i18n.T("cli.keep.size"))
	command.Flags().BoolVar(&estimate, "estimate", false, i18n.T("cli.keep.estimate"))
	command.Flags().BoolVar(&release, "release", false, i18n.T("cli.keep.release"))
	return command
}

func (c *cli) keep(ctx context.Context, desk *clients.Desk, ids []string, size gallery.Size, estimateOnly bool) error {
	plan, err := keeper.NewPlan(ctx, desk, ids...)
	if err != nil {
		return err
	}
	if estimateOnly {
		return c.reportEstimate(ctx, plan, size)
	}
	if c.watched() {
		if bytes, err := plan.Estimate(ctx, size); err == nil && bytes > 0 {
			c.warn(expectedSize(bytes))
		}
	}
	progress, clearBar := c.progress()
	result, err := plan.Keep(ctx, size, progress)
	clearBar()
	warnings := c.warnAll(result.Warnings)
	if err == nil {
		err = report(c, keepJSON{result.Kept, result.Failed, result.Bytes, warnings}, row(result.String()))
	}
	if err == nil && result.Failed > 0 {
		return errFaults
	}
	return err
}

func (c *cli) reportEstimate(ctx context.Context, plan *keeper.Plan, size gallery.Size) error {
	bytes, err := plan.Estimate(ctx, size)
	if err != nil {
		return err
	}
	if err := report(c, estimateJSON{plan.RemotePages(), bytes}, row(expectedSize(bytes))); err != nil {
		return err
	}
	return plan.Unfetched() // the figure leaves those books out
}

func expectedSize(bytes int64) string { return i18n.T("keep.expected", i18n.Bytes("Size", bytes)) }
