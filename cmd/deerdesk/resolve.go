package main

import (
	"context"
	"image"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/i18n"
)

type targetJSON struct {
	Object  string `json:"object"`
	Label   string `json:"label"`
	Direct  string `json:"direct"`
	Binding string `json:"binding,omitempty"`
	Lender  string `json:"lender,omitempty"`
	Region  []int  `json:"region,omitempty"`
	Notice  string `json:"notice,omitempty"`
}

func (c *cli) resolveCommand() *cobra.Command {
	return &cobra.Command{
		Use: "resolve REFERENCE", Short: i18n.T("cli.resolve"), Args: arguments(1, 1),
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			t, err := locator.Reach(ctx, desk, args[0])
			if err != nil {
				return err
			}
			c.warn(t.Notice)
			return report(c, targetJSON{t.Object, t.Label, t.Direct, t.Binding, t.Lender, regionJSON(t.Region), t.Notice},
				row(t.Object, t.Label, t.Direct, picture.FormatRegion(t.Region)))
		}),
	}
}

func regionJSON(r image.Rectangle) []int {
	if r.Empty() {
		return nil
	}
	return []int{r.Min.X, r.Min.Y, r.Dx(), r.Dy()}
}
