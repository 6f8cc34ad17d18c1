package main

import "github.com/spf13/cobra"

func (c *cli) mappingCommand() *cobra.Command { return &cobra.Command{Use: "mapping"} }
