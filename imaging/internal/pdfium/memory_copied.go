//go:build !linux && !darwin

package pdfium

import "context"

// moduleContext leaves the module's memory to wazero, which grows it by copying.
func moduleContext() context.Context { return context.Background() }
