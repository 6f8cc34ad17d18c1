package main

import "github.com/spf13/cobra"

func (c *cli) bindingExchangeCommands() []*cobra.Command { return nil }
