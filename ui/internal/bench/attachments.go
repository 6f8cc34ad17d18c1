package bench

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// attachmentRow is one way in which a leaf is fixed.
type attachmentRow struct {
	was    collation.Attachment
	named  string // what to held at first
	method *choice[collation.Method]
	to     *widgets.Entry
	sure   *choice[collation.Certainty]
}

// attachments has a row for each that the leaves share, and one for another.
func (d *details) attachments() fyne.CanvasObject {
	m, shared := d.bench.model, d.leaves[0].Attachments
	if slices.ContainsFunc(d.leaves, func(l collation.Leaf) bool { return !slices.Equal(l.Attachments, shared) }) {
		shared = nil
	}
	form := widgets.Column(3, widgets.Columns(10, widgets.Caption.Line(i18n.T("bench.details.attachment")),
		widgets.Caption.Line(i18n.T("bench.details.attached_to")), widgets.Caption.Line(i18n.T("bench.details.sure_attachment"))))
	var rows []attachmentRow
	for _, a := range append(slices.Clone(shared), collation.Attachment{}) {
		r := attachmentRow{was: a, method: newChoice(methods, a.Method), sure: newChoice(certainties, a.Certainty)}
		if a.To != 0 {
			r.named = m.Name(a.To)
		}
		r.to = d.entry(r.named, i18n.T("bench.details.through_fold"))
		rows = append(rows, r)
		form.Add(widgets.Columns(10, r.method.control, r.to, r.sure.control))
	}
	d.parts = append(d.parts, func() change {
		all, err := readAttachments(d.bench.model, rows)
		switch {
		case err != nil:
			return func(m collation.Model) (collation.Model, error) { return m, err }
		case slices.Equal(all, shared):
			return nil
		}
		return d.eachLeaf(func(leaf *collation.Leaf) {
			// Leaves that differ keep what they have.
			own := slices.DeleteFunc(slices.Clone(leaf.Attachments), func(a collation.Attachment) bool { return slices.Contains(shared, a) || slices.Contains(all, a) })
			leaf.Attachments = slices.Concat(own, all)
		})
	})
	return form
}

func readAttachments(m collation.Model, rows []attachmentRow) (all []collation.Attachment, err error) {
	for _, r := range rows {
		a := collation.Attachment{Method: r.method.value(), Certainty: r.sure.value()}
		switch typed := strings.TrimSpace(r.to.Text); {
		case a.Method == "":
			continue
		case typed == r.named:
			a.To = r.was.To
		case typed != "":
			if a.To, err = m.Find(typed); err != nil {
				return nil, err
			}
		}
		all = append(all, a)
	}
	return all, nil
}
