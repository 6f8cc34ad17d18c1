package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

// scope is the objects that a command works on: those named and those found, or else the whole library.
type scope struct {
	ids               []string
	query, collection string
}

func (s *scope) addFlags(command *cobra.Command) {
	command.Flags().StringArrayVar(&s.ids, "id", nil, i18n.T("cli.scope.id"))
	command.Flags().StringVar(&s.query, "query", "", i18n.T("cli.scope.query"))
	command.Flags().StringVar(&s.collection, "collection", "", i18n.T("cli.scope.collection"))
}

func (c *cli) objectsIn(ctx context.Context, desk *clients.Desk, s scope) ([]string, error) {
	request := search.Request{Query: s.query, Collection: s.collection}
	if len(s.ids) > 0 && request == (search.Request{}) {
		return distinct(s.ids), nil
	}
	found, err := search.Run(ctx, desk.Catalog, request)
	if err != nil {
		return nil, c.pointAt(err, s.query)
	}
	return distinct(append(found.IDs(), s.ids...)), nil
}
