package main

import "github.com/spf13/cobra"

func (c *cli) notesCommand() *cobra.Command { return &cobra.Command{Use: "notes", Hidden: true} }
