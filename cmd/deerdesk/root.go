package main

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// errFaults ends a command that has already said what went wrong.
var errFaults = errors.New("faults were reported")

// cli is one run of the program: its streams and the flags that every command takes.
type cli struct {
	stdout, stderr io.Writer
	catalogPath    string
	lang, proxy    string
	offline, json  bool
	started        bool // the command line was understood, so a failure is no wrong usage
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	c := &cli{stdout: stdout, stderr: stderr}
	// The help texts are made with the commands, before cobra has seen a flag.
	if lang := languageIn(args); !i18n.Use(lang) && lang != "" {
		c.warn(i18n.T("cli.no_such_language", i18n.Str("Language", lang)))
	}
	root := c.root()
	root.SetArgs(append([]string{}, args...)) // with nil, cobra would read os.Args
	command, err := root.ExecuteContextC(ctx)
	_, wrongUsage := errors.AsType[usageError](err)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errFaults):
		return exitFailed
	case wrongUsage || !c.started:
		c.warn(describeUsage(err))
		c.warn(i18n.T("cli.see_help", i18n.Str("Command", command.CommandPath())))
		return exitUsage
	}
	c.warn(i18n.Describe(err))
	return exitFailed
}

func languageIn(args []string) string {
	for i, arg := range args {
		if lang, ok := strings.CutPrefix(arg, "--lang="); ok {
			return lang
		}
		if arg == "--lang" && i+1 < len(args) {
			return args[i+1]
		}
	}
	return ""
}

func (c *cli) root() *cobra.Command {
	cobra.MousetrapHelpText = "" // a double click on Windows must open the window
	root := &cobra.Command{
		Use: "deerdesk [FILE|URL|REFERENCE]", Short: i18n.T("cli.root"), Version: appVersion,
		Args: windowArguments, RunE: c.openWindow, SilenceErrors: true, SilenceUsage: true,
		SuggestionsMinimumDistance: 2, CompletionOptions: cobra.CompletionOptions{HiddenDefaultCmd: true},
	}
	root.SetOut(c.stdout)
	root.SetErr(c.stderr)
	flags := root.PersistentFlags()
	flags.StringVar(&c.catalogPath, "catalog", "", i18n.T("cli.flag.catalog"))
	flags.StringVar(&c.lang, "lang", "", i18n.T("cli.flag.lang"))
	flags.StringVar(&c.proxy, "proxy", "", i18n.T("cli.flag.proxy"))
	flags.BoolVar(&c.offline, "offline", false, i18n.T("cli.flag.offline"))
	flags.BoolVar(&c.json, "json", false, i18n.T("cli.flag.json"))
	root.AddCommand(
		c.importCommand(), c.sampleCommand(), c.listCommand(), c.showCommand(), c.pagesCommand(), c.resolveCommand(),
		c.quoteCommand(), c.quotationsCommand(), c.keepCommand(), c.labelCommand(), c.shiftCommand(),
		c.relinkCommand(), c.removeCommand(), c.historyCommand(), c.undoCommand(), c.redoCommand(),
		c.searchCommand(), c.searchesCommand(), c.listsCommand(), c.fieldsCommand(),
	)
	root.AddCommand(c.recordCommands()...)
	root.AddCommand(c.mappingCommand(), c.bindingCommand(), c.transcriptionCommand(), c.notesCommand())
	translateHelp(root)
	return root
}

func (c *cli) network() (*transport.Client, error) {
	network, err := transport.New(transport.Options{Version: appVersion, Offline: c.offline, Proxy: c.proxy})
	if err != nil {
		return nil, usageError{err}
	}
	return network, nil
}

func (c *cli) openDesk(ctx context.Context, path string) (*clients.Desk, error) {
	network, err := c.network()
	if err == nil && path == "" {
		path, err = catalog.DefaultPath()
	}
	if err != nil {
		return nil, err
	}
	return clients.Open(ctx, path, network)
}

// action is the body of a command that works on the catalogue.
type action func(ctx context.Context, desk *clients.Desk, args []string) error

// then runs one action after another has succeeded.
func then(first, second action) action {
	return func(ctx context.Context, desk *clients.Desk, args []string) error {
		if err := first(ctx, desk, args); err != nil {
			return err
		}
		return second(ctx, desk, args)
	}
}

func (c *cli) atDesk(do action) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		c.started = true
		desk, err := c.openDesk(command.Context(), c.catalogPath)
		if err != nil {
			return err
		}
		return errors.Join(do(command.Context(), desk, args), desk.Close())
	}
}
