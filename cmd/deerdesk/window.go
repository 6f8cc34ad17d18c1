package main

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/cmd/deerdesk/internal/quiet"
	"github.com/deerdesk/deerdesk/cmd/deerdesk/internal/thrift"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui"
)

// windowArguments takes more than one argument for a mistyped command.
func windowArguments(command *cobra.Command, args []string) error {
	if len(args) > 1 {
		return unknownCommand(command, args[0])
	}
	return nil
}

func unknownCommand(root *cobra.Command, word string) error {
	if similar := root.SuggestionsFor(word); len(similar) > 0 {
		return usageError{i18n.Err("cli.did_you_mean", i18n.Str("Word", word), i18n.Str("Command", similar[0]))}
	}
	return usageError{i18n.Err("cli.unknown_command", i18n.Str("Word", word))}
}

func (c *cli) openWindow(command *cobra.Command, args []string) error {
	c.started = true
	network, err := c.network()
	if err != nil {
		return err
	}
	options := ui.Options{
		Version: appVersion, Catalog: cmp.Or(c.catalogPath, os.Getenv("DEERDESK_CATALOG")),
		Language: c.lang, Proxy: c.proxy, Network: network,
	}
	configDir, _ := os.UserConfigDir() // without one, the settings lie in the working folder
	options.SettingsDir = filepath.Join(configDir, appName)
	if len(args) == 1 {
		if err := c.aim(command, &options, args[0]); err != nil {
			return err
		}
	}
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		return i18n.Err("cli.no_display")
	}
	thrift.Begin()
	// A binary from "go install" has no FyneApp.toml beside it.
	app.SetMetadata(fyne.AppMetadata{ID: appID, Name: appName, Version: appVersion, Migrations: map[string]bool{"fyneDo": true}})
	application := app.NewWithID(appID)
	quiet.End()
	// On its way out, Fyne may read its own preferences while it writes them, and complain.
	application.Lifecycle().SetOnStopped(quiet.Begin)
	return ui.Run(command.Context(), application, options)
}

// aim says where the window is to open. A bare word must be a reference, or it is a mistyped command.
func (c *cli) aim(root *cobra.Command, options *ui.Options, arg string) error {
	if _, err := os.Stat(arg); err == nil {
		path, err := filepath.Abs(arg)
		if strings.EqualFold(filepath.Ext(path), catalog.Extension) {
			options.Catalog = path
		} else {
			options.Open = path
		}
		return err
	}
	options.Open = arg
	if strings.ContainsAny(arg, "|:") {
		return nil
	}
	desk, err := c.openDesk(root.Context(), options.FirstCatalog())
	if err != nil {
		return err
	}
	defer desk.Close()
	if _, err = locator.Resolve(root.Context(), desk.Catalog, arg); granule.IsUnknown(err) {
		return unknownCommand(root, arg)
	}
	return err
}
