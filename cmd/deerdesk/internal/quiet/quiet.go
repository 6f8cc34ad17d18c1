// Package quiet silences the standard logger from the start of the program.
//
// Under LANG=C, Fyne logs a complaint while its packages are initialised, which would land in
// the output of every command. Go initialises this package first, since it needs only log.
package quiet

import (
	"io"
	"log"
	"os"
)

func init() { Begin() }

// Begin silences the logger.
func Begin() { log.SetOutput(io.Discard) }

// End lets the logger speak again.
func End() { log.SetOutput(os.Stderr) }
