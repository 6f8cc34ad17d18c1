//go:build linux || darwin

package pdfium

import (
	"context"
	"syscall"

	"github.com/tetratelabs/wazero/experimental"
)

// moduleContext gives the module memory that grows in place. Growing by copying, wazero's own
// way, doubles the time and the memory that a large JPEG 2000 takes.
func moduleContext() context.Context {
	return experimental.WithMemoryAllocator(context.Background(), experimental.MemoryAllocatorFunc(reserve))
}

// reservation is address space, which costs nothing until it is used.
type reservation struct {
	space  []byte
	mapped bool
}

func reserve(_, limit uint64) experimental.LinearMemory {
	space, err := syscall.Mmap(-1, 0, int(limit), syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	return &reservation{space: space, mapped: err == nil}
}

func (r *reservation) Reallocate(size uint64) []byte {
	if !r.mapped { // the system limits address space, so copy after all
		r.space = append(r.space, make([]byte, size-uint64(len(r.space)))...)
		return r.space
	}
	if syscall.Mprotect(r.space[:size], syscall.PROT_READ|syscall.PROT_WRITE) != nil {
		return nil
	}
	return r.space[:size:size]
}

func (r *reservation) Free() {
	if r.mapped {
		_ = syscall.Munmap(r.space) // at worst it stays until the worker ends
	}
	*r = reservation{}
}
