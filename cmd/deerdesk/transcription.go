package main

import "github.com/spf13/cobra"

func (c *cli) transcriptionCommand() *cobra.Command { return &cobra.Command{Use: "transcription", Hidden: true} }
