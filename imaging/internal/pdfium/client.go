package pdfium

import (
	"context"
	"errors"
	"image"
	"io"
	"math"
	"os"
	"os/exec"
	"time"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	maxWorkers = 2
	idleLife   = 15 * time.Second
	// patience ends a document that sends PDFium round in circles.
	patience = 10 * time.Minute
)

var (
	places = make(chan struct{}, maxWorkers) // one for each worker that is alive
	idle   = make(chan *worker)
)

// worker is a running process. It ends by itself when this process does, as its input closes.
type worker struct {
	*link
	command *exec.Cmd
	kill    context.CancelFunc
}

func perform(ctx context.Context, in *io.SectionReader, job request) (reply, *image.RGBA, error) {
	if job.Length = in.Size(); job.Length > math.MaxUint32 {
		return reply{}, nil, fault.TooLarge.New("PDFium reads no file over 4 GB")
	}
	w, err := hire(ctx)
	if err != nil {
		return reply{}, nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	spare := context.AfterFunc(ctx, w.kill)
	outcome, img, err := w.converse(in, job)
	if !spare() || err != nil {
		w.dismiss()
		return reply{}, nil, errors.Join(fault.Damaged.New("PDFium gave up"), err)
	}
	go w.rest()
	if outcome.Fault != nil {
		return reply{}, nil, outcome.Fault
	}
	return outcome, img, nil
}

// hire prefers a worker that is running already.
func hire(ctx context.Context) (*worker, error) {
	select {
	case w := <-idle:
		return w, nil
	case <-time.After(time.Millisecond): // one that has just finished is on its way
	}
	select {
	case w := <-idle:
		return w, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	case places <- struct{}{}:
	}
	w, err := start()
	if err != nil {
		<-places
		return nil, cannotStart(err)
	}
	return w, nil
}

func cannotStart(cause error) error {
	return fault.Unsupported.New("PDFium, which cannot start: " + cause.Error())
}

func start() (*worker, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	life, kill := context.WithCancel(context.Background())
	command := exec.CommandContext(life, program)
	command.Env = append(os.Environ(), workerVariable+"=1")
	requests, inErr := command.StdinPipe()
	replies, outErr := command.StdoutPipe()
	if err = errors.Join(inErr, outErr); err == nil {
		err = command.Start()
	}
	if err != nil {
		kill()
		return nil, err
	}
	return &worker{newLink(replies, requests), command, kill}, nil
}

func (w *worker) rest() {
	select {
	case idle <- w:
	case <-time.After(idleLife):
		w.dismiss()
	}
}

func (w *worker) dismiss() {
	w.kill()
	_ = w.command.Wait() // it can only report the kill
	<-places
}

func (w *worker) converse(in *io.SectionReader, job request) (reply, *image.RGBA, error) {
	if err := w.encoder.Encode(job); err != nil {
		return reply{}, nil, err
	}
	outcome, err := w.supply(in)
	if err != nil || outcome.Fault != nil || job.Task != render {
		return outcome, nil, err
	}
	img := raster.New(outcome.Size)
	_, err = io.ReadFull(w.in, img.Pix)
	return outcome, img, err
}

// supply sends the worker the bytes that it asks for, until it has an outcome.
func (w *worker) supply(in *io.SectionReader) (reply, error) {
	for {
		var answer reply
		if err := w.decoder.Decode(&answer); err != nil || answer.Length == 0 {
			return answer, err
		}
		if _, err := io.CopyN(w.out, io.NewSectionReader(in, answer.Offset, answer.Length), answer.Length); err != nil {
			return reply{}, err
		}
	}
}
