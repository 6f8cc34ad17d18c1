// Command deerdesk catalogues and shows digitised cultural heritage. Without a subcommand it
// opens the window.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

// These repeat FyneApp.toml, which a binary from "go install" cannot see. A test keeps them equal.
const (
	appName    = "deerdesk"
	appID      = "org.deerdesk.deerdesk"
	appVersion = "0.1.0"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second interrupt ends the program at once
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}
