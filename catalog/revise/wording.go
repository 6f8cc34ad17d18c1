package revise

import "github.com/deerdesk/deerdesk/i18n"

// String sums up what the plan would do.
func (p *Plan) String() string {
	if p.Values == 0 {
		return i18n.T("revise.none_planned")
	}
	return i18n.T("revise.planned", i18n.Count(p.Values), inRecords(p.Objects))
}

// String sums up what was done.
func (o Outcome) String() string {
	done := i18n.T("revise.done", i18n.Count(o.Values), inRecords(o.Objects))
	if o.Skipped > 0 {
		done += " " + i18n.T("revise.skipped", i18n.Count(o.Skipped))
	}
	return done
}

// Warnings has one for each object in which a value was skipped.
func (o Outcome) Warnings() (warnings []error) {
	for _, id := range o.Stale {
		warnings = append(warnings, i18n.Err("revise.stale", i18n.Str("ID", id)))
	}
	return warnings
}

func inRecords(count int) i18n.Arg {
	return i18n.Str("Records", i18n.T("revise.records", i18n.Count(count)))
}
