package mapper

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Commands gives the commands that lead to the screen.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	return shell.Handlers{
		shell.AddRecords:  func() { tasks.AddRecords(s) },
		shell.EditMapping: func() { editMapping(s, state) },
	}
}

func editMapping(s *shell.Session, state shell.State) {
	shell.Load(s.Context(), s, func(ctx context.Context) ([]dataset.Dataset, error) {
		return datasetsOnShow(ctx, s.Desk.Catalog, state)
	}, func(found []dataset.Dataset) {
		open := func(at int) { s.Frame.Go(shell.Route{Place: shell.Mapper, Dataset: found[at].Name}) }
		switch len(found) {
		case 0:
			s.Frame.Notify(shell.Notice{Text: i18n.T("mapper.no_datasets"), Verb: shell.AddRecords.Label(), Action: func() { tasks.AddRecords(s) }})
		case 1:
			open(0)
		default:
			var options []option
			for _, d := range found {
				options = append(options, option{d.Name, widgets.Dotted(formatName(d.Format), i18n.T("mapper.records", i18n.Count(d.Records)), d.Collection)})
			}
			pick(s.Host, i18n.T("mapper.choose_source"), options, open)
		}
	})
}

// datasetsOnShow gives that of the selected object, or else those of the collection on show, or else all.
func datasetsOnShow(ctx context.Context, c *catalog.Catalog, state shell.State) ([]dataset.Dataset, error) {
	all, err := dataset.All(ctx, c)
	var original dataset.Original
	if err == nil && len(state.Objects) > 0 {
		original, err = dataset.OriginalOf(ctx, c, state.Objects[0])
	}
	if err != nil {
		return nil, err
	}
	if at := slices.IndexFunc(all, func(d dataset.Dataset) bool { return d.Name == original.Dataset }); at >= 0 {
		return all[at : at+1], nil
	}
	collection := state.Route.Filter.Collection
	if some := slices.DeleteFunc(slices.Clone(all), func(d dataset.Dataset) bool { return d.Collection != collection }); collection != "" && len(some) > 0 {
		return some, nil
	}
	return all, nil
}
