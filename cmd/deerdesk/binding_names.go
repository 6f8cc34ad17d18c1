package main

import (
	"cmp"
	"context"
	"time"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

type bindingsJSON struct {
	Bindings []bindingInfoJSON `json:"bindings"`
}

type bindingInfoJSON struct {
	Name      string    `json:"name"`
	Author    string    `json:"author"`
	Reasoning string    `json:"reasoning"`
	Version   int       `json:"version"`
	Leaves    int       `json:"leaves"`
	Changed   time.Time `json:"changed"`
}

func (c *cli) bindingNameCommands() []*cobra.Command {
	list := func(ctx context.Context, desk *clients.Desk, args []string) error {
		return c.reportBindings(ctx, desk, args[len(args)-1])
	}
	drop := func(ctx context.Context, desk *clients.Desk, args []string) error {
		return binding.Drop(ctx, desk.Catalog, args[1], args[0])
	}
	duplicate := func(ctx context.Context, desk *clients.Desk, args []string) error {
		from, err := binding.Load(ctx, desk.Catalog, args[1], args[0])
		if err != nil {
			return err
		}
		args[0] = args[2]
		return binding.Create(ctx, desk.Catalog, args[1], binding.Info{Name: args[2], Author: from.Author, Reasoning: from.Reasoning}, from.Binding)
	}
	rename := func(ctx context.Context, desk *clients.Desk, args []string) error {
		return c.describeBinding(ctx, desk, args, func(info *binding.Info) { info.Name = args[2] })
	}
	return []*cobra.Command{
		c.bindingNewCommand(), c.bindingDescribeCommand(),
		{Use: "list ID", Short: i18n.T("cli.binding.list"), Args: arguments(1, 1), RunE: c.atDesk(list)},
		{Use: "copy NAME ID NEW", Short: i18n.T("cli.binding.copy"), Args: arguments(3, 3), RunE: c.atDesk(then(duplicate, c.reportBinding))},
		{Use: "rename NAME ID NEW", Short: i18n.T("cli.binding.rename"), Args: arguments(3, 3), RunE: c.atDesk(rename)},
		{Use: "drop NAME ID", Short: i18n.T("cli.binding.drop"), Args: arguments(2, 2), RunE: c.atDesk(then(drop, list))},
	}
}

func (c *cli) bindingNewCommand() *cobra.Command {
	var info binding.Info
	var from, formula string
	create := func(ctx context.Context, desk *clients.Desk, args []string) error {
		book, err := importer.Load(ctx, desk, args[1], from)
		if err != nil {
			return err
		}
		if info.Name = args[0]; formula == "" {
			return binding.Create(ctx, desk.Catalog, args[1], info, from)
		}
		m, err := book.Model.WithFormula(formula)
		if err != nil {
			return c.pointInFormula(err, formula)
		}
		info.Author = cmp.Or(info.Author, binding.DefaultAuthor())
		return binding.CreateWith(ctx, desk.Catalog, args[1], info, m)
	}
	command := &cobra.Command{Use: "new NAME ID", Short: i18n.T("cli.binding.new"), Args: arguments(2, 2), RunE: c.atDesk(then(create, c.reportBinding))}
	flags := command.Flags()
	flags.StringVar(&from, "from", binding.Canonical, i18n.T("cli.binding.new.from"))
	flags.StringVar(&formula, "formula", "", i18n.T("cli.binding.new.formula"))
	flags.StringVar(&info.Author, "author", "", i18n.T("cli.binding.author"))
	flags.StringVar(&info.Reasoning, "reasoning", "", i18n.T("cli.binding.reasoning"))
	return command
}

func (c *cli) bindingDescribeCommand() *cobra.Command {
	command := &cobra.Command{Use: "describe NAME ID", Short: i18n.T("cli.binding.describe"), Args: arguments(2, 2)}
	flags := command.Flags()
	author, reasoning := flags.String("author", "", i18n.T("cli.binding.author")), flags.String("reasoning", "", i18n.T("cli.binding.reasoning"))
	command.RunE = c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
		return c.describeBinding(ctx, desk, args, func(info *binding.Info) {
			if flags.Changed("author") {
				info.Author = *author
			}
			if flags.Changed("reasoning") {
				info.Reasoning = *reasoning
			}
		})
	})
	return command
}

func (c *cli) describeBinding(ctx context.Context, desk *clients.Desk, args []string, set func(*binding.Info)) error {
	book, err := binding.Load(ctx, desk.Catalog, args[1], args[0])
	if err != nil {
		return err
	}
	info := binding.Info{Name: book.Binding, Author: book.Author, Reasoning: book.Reasoning}
	set(&info)
	if err := binding.Describe(ctx, desk.Catalog, args[1], args[0], info); err != nil {
		return err
	}
	return c.reportBinding(ctx, desk, []string{info.Name, args[1]})
}

func (c *cli) reportBindings(ctx context.Context, desk *clients.Desk, id string) error {
	all, err := binding.All(ctx, desk.Catalog, id)
	if err != nil {
		return err
	}
	result, rows := bindingsJSON{[]bindingInfoJSON{}}, [][]string{}
	for _, b := range all {
		result.Bindings = append(result.Bindings, bindingInfoJSON(b))
		rows = append(rows, row(b.Name, b.Author, i18n.T("cli.binding.state", i18n.Int("Version", b.Version), i18n.Count(b.Leaves)), i18n.Time(b.Changed)))
	}
	if len(all) == 0 {
		rows = append(rows, row(i18n.T("cli.binding.none", i18n.Str("ID", id))))
	}
	return report(c, result, rows...)
}
