package shell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/i18n"
)

// Start runs work off the UI thread. A panic in it ends that work alone.
func (s *Session) Start(work func()) {
	s.work.Go(func() {
		if err := guarded(work); err != nil {
			s.Post(func() { s.Fail(err) })
		}
	})
}

func guarded(work func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = i18n.Wrap(fmt.Errorf("%v\n%s", cause, debug.Stack()), "window.internal_fault")
		}
	}()
	work()
	return nil
}

// Try runs work off the UI thread, and then done on it, unless ctx has ended by then.
func Try[T any](ctx context.Context, s *Session, work func(context.Context) (T, error), done func(T, error)) {
	if ctx.Err() != nil {
		return
	}
	s.Start(func() {
		result, err := work(ctx)
		s.Post(func() {
			if ctx.Err() == nil {
				done(result, err)
			}
		})
	})
}

// Load is Try for work whose failure needs only to be told.
func Load[T any](ctx context.Context, s *Session, work func(context.Context) (T, error), done func(T)) {
	Try(ctx, s, work, func(result T, err error) {
		if err != nil {
			s.Fail(err)
			return
		}
		done(result)
	})
}

// Latest lets only the newest of a series of loads count.
type Latest struct{ cancel context.CancelFunc }

// Next cancels the load before, and gives the context for the next.
func (l *Latest) Next(s *Session) context.Context {
	l.Stop()
	ctx, cancel := context.WithCancel(s.ctx)
	l.cancel = cancel
	return ctx
}

// Stop cancels the load under way.
func (l *Latest) Stop() {
	if l.cancel != nil {
		l.cancel()
	}
}

// Edit changes the catalogue off the UI thread. It is finished even if the window closes meanwhile.
func (s *Session) Edit(change func(context.Context) error, done func(error)) {
	Try(s.ctx, s, func(ctx context.Context) (struct{}, error) {
		return struct{}{}, change(context.WithoutCancel(ctx))
	}, func(_ struct{}, err error) {
		if err == nil {
			s.Frame.CatalogueChanged()
		}
		done(err)
	})
}

// Announce ends an Edit with its failure, or else with a sentence and the offer to undo it.
func (s *Session) Announce(text string) func(error) {
	return func(err error) {
		if err != nil {
			s.Fail(err)
			return
		}
		s.Frame.Notify(Notice{Text: text, Verb: i18n.T("command.undo"), Action: func() { s.Frame.Run(Undo) }})
	}
}

// Job is work that takes time, with its progress in the status line.
type Job struct {
	Title       string
	Done, Total int // Total is 0 while it is unknown
	Cancel      context.CancelFunc
}

// Progress hears how far a job is, from any goroutine.
type Progress = func(done, total int)

// RunJob starts a job. When it succeeds, done runs on the UI thread.
func RunJob[T any](s *Session, title string, work func(context.Context, Progress) (T, error), done func(T)) {
	ctx, cancel := context.WithCancel(s.ctx)
	job := &Job{Title: title, Cancel: cancel}
	s.Jobs = append(s.Jobs, job)
	s.Frame.JobsChanged()
	Try(s.ctx, s, func(context.Context) (result T, err error) {
		defer cancel()
		fault := guarded(func() { result, err = work(ctx, s.progressOf(job)) })
		return result, cmp.Or(fault, err)
	}, func(result T, err error) {
		s.Jobs = slices.DeleteFunc(s.Jobs, func(j *Job) bool { return j == job })
		s.Frame.JobsChanged()
		s.Frame.CatalogueChanged()
		switch {
		case errors.Is(err, context.Canceled):
			s.Say(i18n.T("job.cancelled", i18n.Str("Job", title)))
		case err != nil:
			s.Fail(err)
		default:
			done(result)
		}
	})
}

// progressOf posts at most one update at a time, since the UI's queue has no bound.
func (s *Session) progressOf(job *Job) Progress {
	var waiting atomic.Pointer[[2]int]
	return func(done, total int) {
		if waiting.Swap(&[2]int{done, total}) == nil {
			s.Post(func() {
				latest := waiting.Swap(nil)
				job.Done, job.Total = latest[0], latest[1]
				s.Frame.JobsChanged()
			})
		}
	}
}
