package importer

import (
	"context"
	"net/http"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	// maxListed ends the paging of a collection, of which the largest have over a million members.
	maxListed     = 100_000
	maxPages      = 5_000
	fetchesAtOnce = 3
)

// withMembers completes a document: the further pages of a collection, and its members.
func (r *reader) withMembers(ctx context.Context, d document) draft.Object {
	for _, warning := range d.warnings {
		r.warnings = append(r.warnings, i18n.Wrap(warning, "import.warning", i18n.Str("Source", d.from)))
	}
	r.fetched[d.Address] = true
	ctx = transport.Background(ctx)
	r.followPages(ctx, &d)
	d.Members = r.fetchMembers(ctx, d)
	return d.Object
}

func (r *reader) followPages(ctx context.Context, d *document) {
	seen := map[string]bool{d.Address: true}
	for next := d.next; next != "" && !seen[next]; {
		if len(d.Members) >= maxListed || len(seen) > maxPages {
			r.warnings = append(r.warnings, i18n.Err("import.list_cut", i18n.Str("Source", d.from), i18n.Count(len(d.Members))))
			d.Partial = true
			return
		}
		seen[next] = true
		page, err := r.fetch(ctx, next)
		if err != nil {
			r.warnings = append(r.warnings, i18n.Wrap(err, "import.list_incomplete", i18n.Str("Source", d.from)))
			d.Partial = true
			return
		}
		d.Members, next = append(d.Members, page.Members...), page.next
		r.options.Progress(len(d.Members), 0)
	}
}

type fetchedMember struct {
	tried bool
	document
	err error
}

// fetchMembers puts each member's own description in the place of its entry. One whose server
// is out of reach or busy stays listed; one that its server refuses or garbles is rejected.
func (r *reader) fetchMembers(ctx context.Context, d document) []draft.Object {
	var members []draft.Object
	listed, unreachable := 0, error(nil)
	for i, fetched := range r.fetchListed(ctx, d.Members) {
		entry := d.Members[i]
		switch {
		case !fetched.tried || transport.Unreachable(fetched.err) || busy(fetched.err):
			members = append(members, entry)
			if entry.Listed && (fetched.tried || !r.fetched[entry.Address]) {
				listed++
			}
			if fetched.tried {
				unreachable = fetched.err
			}
		case fetched.err == nil:
			members = append(members, r.withMembers(ctx, fetched.document))
		default:
			r.reject(fetched.err)
			if _, err := granule.Resolve(ctx, r.desk.Catalog, entry.Address); err == nil {
				members = append(members, entry) // what an earlier import brought stays a member
			}
		}
	}
	switch {
	case unreachable != nil:
		r.warnings = append(r.warnings, i18n.Wrap(unreachable, "import.members_unreachable", i18n.Count(listed), i18n.Str("Source", d.from)))
	case listed > 0:
		r.warnings = append(r.warnings, i18n.Err("import.members_listed", i18n.Count(listed), i18n.Str("Source", d.from)))
	}
	return members
}

func busy(err error) bool {
	return transport.Status(err) == http.StatusTooManyRequests || transport.Status(err) == http.StatusServiceUnavailable
}

// fetchListed fetches as many of the entries as the import still allows.
func (r *reader) fetchListed(ctx context.Context, entries []draft.Object) []fetchedMember {
	all := make([]fetchedMember, len(entries))
	var wanted []int
	for i, entry := range entries {
		if entry.Listed && granule.IsAddress(entry.Address) && !r.fetched[entry.Address] && r.options.Members > 0 {
			r.fetched[entry.Address] = true
			r.options.Members--
			wanted = append(wanted, i)
		}
	}
	var group errgroup.Group
	group.SetLimit(fetchesAtOnce)
	for started, i := range wanted {
		group.Go(func() error {
			if refusal := r.refusal.Load(); refusal != nil {
				all[i] = *refusal
				return nil
			}
			d, err := r.fetch(ctx, entries[i].Address)
			if all[i] = (fetchedMember{true, d, err}); transport.Status(err) == http.StatusTooManyRequests {
				r.refusal.Store(&all[i])
			}
			return nil
		})
		r.options.Progress(started, len(wanted))
	}
	_ = group.Wait() // each failure is with its member
	return all
}
