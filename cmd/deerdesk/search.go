package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

const defaultHits = 20

// searchFlags are those of the search command.
type searchFlags struct {
	request       search.Request
	chosen        map[search.Facet]*[]string
	years         string
	saved, save   string
	limit, offset int
	facets        int
	strict, xcql  bool
}

func (c *cli) searchCommand() *cobra.Command {
	f := searchFlags{chosen: map[search.Facet]*[]string{}}
	command := &cobra.Command{
		Use: "search QUERY", Short: i18n.T("cli.search"), Args: arguments(0, many), PreRunE: f.read,
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, _ []string) error { return c.search(ctx, desk, f) }),
	}
	flags := command.Flags()
	flags.IntVar(&f.limit, "limit", defaultHits, i18n.T("cli.search.limit"))
	flags.IntVar(&f.offset, "offset", 0, i18n.T("cli.search.offset"))
	flags.StringVar(&f.request.Collection, "collection", "", i18n.T("cli.list.collection"))
	flags.StringVar(&f.request.List, "list", "", i18n.T("cli.search.list"))
	flags.Int64Var(&f.request.Run, "run", 0, i18n.T("cli.search.run"))
	for _, facet := range search.Facets() {
		f.chosen[facet] = flags.StringArray(string(facet), nil, i18n.T("cli.search.facet", i18n.Str("Facet", facet.Label())))
	}
	flags.StringVar(&f.years, "when", "", i18n.T("cli.search.when"))
	flags.IntVar(&f.facets, "facets", 0, i18n.T("cli.search.facets"))
	flags.Lookup("facets").NoOptDefVal = "10"
	flags.StringVar(&f.request.Sort, "sort", "", i18n.T("cli.search.sort"))
	flags.BoolVar(&f.request.Descending, "descending", false, i18n.T("cli.search.descending"))
	flags.StringVar(&f.saved, "saved", "", i18n.T("cli.search.saved"))
	flags.StringVar(&f.save, "save", "", i18n.T("cli.search.save"))
	flags.BoolVar(&f.strict, "cql", false, i18n.T("cli.search.cql"))
	flags.BoolVar(&f.xcql, "xcql", false, i18n.T("cli.search.xcql"))
	return command
}

func (f *searchFlags) read(command *cobra.Command, args []string) error {
	f.request.Query = strings.Join(args, " ")
	for _, facet := range search.Facets() {
		for _, value := range distinct(*f.chosen[facet]) {
			f.request.Chosen = f.request.Chosen.Toggle(search.Choice{Facet: facet, Value: value})
		}
	}
	if f.years != "" {
		if f.request.Years = search.ParseYears(f.years); !f.request.Years.Set {
			return badValue("when", f.years)
		}
	}
	for name, n := range map[string]int{"limit": f.limit, "offset": f.offset, "facets": f.facets} {
		if n < 0 {
			return badValue(name, strconv.Itoa(n))
		}
	}
	switch asksNothing := len(args) == 0 && f.request == (search.Request{}); {
	case f.saved != "" && !asksNothing:
		return i18n.Err("cli.search.saved_alone")
	case f.saved == "" && asksNothing && f.facets == 0:
		return arguments(1, many)(command, args)
	}
	return nil
}

func (c *cli) search(ctx context.Context, desk *clients.Desk, f searchFlags) error {
	if f.saved != "" {
		saved, err := search.GetSaved(ctx, desk.Catalog, f.saved)
		if err != nil {
			return err
		}
		f.request = saved.Request
	}
	if f.request.Strict = f.request.Strict || f.strict; f.xcql {
		query, err := cql.Parse(f.request.Query)
		if err != nil {
			return c.pointAt(err, f.request.Query)
		}
		return report(c, xcqlJSON{query.XCQL()}, lines(query.XCQL())...)
	}
	found, err := search.Run(ctx, desk.Catalog, f.request)
	if err != nil {
		return c.pointAt(err, f.request.Query)
	}
	if f.save != "" {
		if err := search.Save(ctx, desk.Catalog, search.Saved{Name: f.save, Request: f.request}); err != nil {
			return err
		}
	}
	return c.reportHits(ctx, found, f)
}

// pointAt prints a query's fault with a caret under its place, and passes other errors on.
func (c *cli) pointAt(err error, query string) error {
	fault, is := errors.AsType[*cql.SyntaxError](err)
	if !is {
		return err
	}
	c.warn(i18n.Describe(err))
	for line := range strings.Lines(cql.Pointer(query, fault.At)) {
		fmt.Fprintln(c.stderr, " ", oneLine(strings.TrimSuffix(line, "\n")))
	}
	return errFaults
}
