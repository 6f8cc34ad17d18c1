package pdfium

import (
	"errors"
	"io"
	"os"
	"runtime/debug"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

const workerVariable = "DEERDESK_PDFIUM_WORKER"

// init turns the process into a worker before its main begins, so that any program that decodes
// pictures, a test included, can be its own worker.
func init() {
	if os.Getenv(workerVariable) != "" {
		serve(newLink(os.Stdin, os.Stdout))
		os.Exit(0)
	}
}

// serve works until the caller goes away.
func serve(caller *link) {
	pool, failure := startEngine()
	debug.SetGCPercent(20) // where the module's memory grows by copying, the old copies are large
	for {
		var job request
		if caller.decoder.Decode(&job) != nil {
			return
		}
		answered := false
		err := failure
		if err == nil {
			err = withDocument(pool, io.NewSectionReader(remoteFile{caller}, 0, job.Length), func(doc document) error {
				outcome, pixels, err := doc.perform(job)
				if err == nil {
					answered = true
					err = caller.answer(outcome, pixels)
				}
				return err
			})
		}
		if problem, ok := errors.AsType[*fault.Fault](fault.From(err)); ok && !answered {
			_ = caller.answer(reply{Fault: problem}, nil) // if the caller is gone, the next read says so
		}
		debug.FreeOSMemory()
	}
}

func (l *link) answer(outcome reply, pixels []byte) error {
	err := l.encoder.Encode(outcome)
	if err == nil && len(pixels) > 0 {
		_, err = l.out.Write(pixels)
	}
	return err
}

// remoteFile reads the document from the caller, which alone has the file.
type remoteFile struct{ caller *link }

func (f remoteFile) ReadAt(p []byte, offset int64) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	if err := f.caller.answer(reply{Offset: offset, Length: int64(len(p))}, nil); err != nil {
		return 0, err
	}
	return io.ReadFull(f.caller.in, p)
}
