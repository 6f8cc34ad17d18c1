package main

import "github.com/spf13/cobra"

func (c *cli) bindingCommand() *cobra.Command { return &cobra.Command{Use: "binding", Hidden: true} }
