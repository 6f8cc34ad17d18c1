package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/deerdesk/deerdesk/i18n"
)

const many = math.MaxInt

// usageError is a fault of the command line that shows only once the command runs.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func arguments(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return i18n.Err("cli.wrong_arguments", i18n.Str("Usage", command.UseLine()))
		}
		return nil
	}
}

// distinct keeps an argument that is given twice from counting twice.
func distinct[T cmp.Ordered](args []T) []T { return slices.Compact(slices.Sorted(slices.Values(args))) }

// describeUsage translates the flag parser's errors.
func describeUsage(err error) string {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return i18n.T("cli.unknown_flag", i18n.Str("Flag", unknown.GetSpecifiedName()))
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return i18n.T("cli.flag_needs_value", i18n.Str("Flag", bare.GetSpecifiedName()))
	}
	if wrong, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return badValue(wrong.GetFlag().Name, wrong.GetValue()).Error()
	}
	return i18n.Describe(err)
}

func badValue(flag, value string) error {
	return i18n.Err("cli.bad_value", i18n.Str("Flag", flag), i18n.Str("Value", value))
}

func helpArguments(help *cobra.Command, args []string) error {
	if _, rest, _ := help.Root().Find(args); len(rest) > 0 { // what is not found is left over
		return i18n.Err("cli.no_help", i18n.Str("Word", rest[0]))
	}
	return nil
}

// translateHelp replaces the English that cobra would add.
func translateHelp(root *cobra.Command) {
	root.PersistentFlags().BoolP("help", "h", false, i18n.T("cli.flag.help"))
	root.Flags().Bool("version", false, i18n.T("cli.flag.version"))
	root.SetVersionTemplate("{{.Name}} {{.Version}}\n")
	root.InitDefaultHelpCmd()
	for _, command := range root.Commands() {
		if command.Name() == "help" {
			command.Short, command.Long = i18n.T("cli.help"), ""
			command.Args = helpArguments
		}
	}
	root.SetUsageFunc(func(command *cobra.Command) error {
		w := command.OutOrStdout()
		fmt.Fprintf(w, "%s\n  %s\n", i18n.T("cli.heading.usage"), command.UseLine())
		if command.HasAvailableSubCommands() {
			fmt.Fprintf(w, "\n%s\n", i18n.T("cli.heading.commands"))
			for _, sub := range command.Commands() {
				if sub.IsAvailableCommand() {
					fmt.Fprintf(w, "  %-*s  %s\n", sub.NamePadding(), sub.Name(), sub.Short)
				}
			}
		}
		if command.HasAvailableLocalFlags() {
			fmt.Fprintf(w, "\n%s\n%s", i18n.T("cli.heading.flags"), command.LocalFlags().FlagUsages())
		}
		if command.HasAvailableInheritedFlags() {
			fmt.Fprintf(w, "\n%s\n%s", i18n.T("cli.heading.global_flags"), command.InheritedFlags().FlagUsages())
		}
		return nil
	})
}
