package editor

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/revise"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

type loadedRecords struct {
	vocabulary
	revise.Agreement
}

// editTogether edits several records as one.
func editTogether(s *shell.Session, ids []string) {
	c, count := s.Desk.Catalog, i18n.Count(len(ids))
	shell.RunJob(s, i18n.T("editor.comparing", count), func(ctx context.Context, progress shell.Progress) (l loadedRecords, err error) {
		if l.Agreement, err = revise.Compare(ctx, c, ids, progress); err == nil {
			l.vocabulary, err = loadVocabulary(ctx, c)
		}
		return l, err
	}, func(l loadedRecords) {
		if s.InDialog() {
			return
		}
		r := newRecordForm(s, l.vocabulary, draft.Item, "")
		r.collection.PlaceHolder = i18n.T("editor.stay")
		r.agree(l.Agreement)
		r.submit = func() {
			if d := r.whole(); r.valid() {
				r.leave()
				shell.RunJob(s, i18n.T("editor.saving", count), func(ctx context.Context, progress shell.Progress) (int, error) {
					return object.DescribeAll(ctx, c, ids, d, progress)
				}, func(changed int) { announce(s, i18n.T("revise.changed", i18n.Count(changed)), changed, nil) })
			}
		}
		r.show(i18n.T("editor.together_title", count), i18n.T("editor.together_help"), false)
	})
}

func (fo *form) agree(a revise.Agreement) {
	var shared []object.Statement
	for _, s := range a.Shared {
		shared = append(shared, object.Statement{Statement: s})
	}
	fo.load(shared)
	for _, name := range slices.Sorted(slices.Values(a.Various)) {
		f := fo.field(name)
		f.various, f.values = true, append(f.values, &value{})
	}
}

// announce offers to undo a job, unless it changed nothing: that would undo the edit before it.
func announce(s *shell.Session, text string, changed int, details []error) {
	notice := shell.Notice{Text: text, Details: details}
	if changed > 0 {
		notice.Verb, notice.Action = i18n.T("command.undo"), func() { s.Frame.Run(shell.Undo) }
	}
	s.Frame.Notify(notice)
}
