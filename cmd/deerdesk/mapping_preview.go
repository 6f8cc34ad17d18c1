package main

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

type previewJSON struct {
	Source     record.Dialect     `json:"source"`
	Sheets     []string           `json:"sheets"`
	Collection string             `json:"collection"`
	Updates    string             `json:"updates"`
	Identifier string             `json:"identifier"`
	Surveyed   int                `json:"surveyed"`
	Fields     []previewFieldJSON `json:"fields"`
	Records    []mappedJSON       `json:"records"`
	Warnings   []string           `json:"warnings"`
}

type previewFieldJSON struct {
	Name    string   `json:"name"`
	Filled  int      `json:"filled"`
	Samples []string `json:"samples"`
	Targets []string `json:"targets"`
}

type mappedJSON struct {
	ID         string            `json:"id"`
	Statements []mappedValueJSON `json:"statements"`
	Images     []string          `json:"images"`
	place      record.Place
}

type mappedValueJSON struct {
	Property string `json:"property"`
	Value    string `json:"value"`
	Lang     string `json:"lang"`
	Range    string `json:"range,omitempty"`
	Concept  string `json:"concept,omitempty"`
}

func (c *cli) mappingPreviewCommand() *cobra.Command {
	var records recordFlags
	var limit int
	command := &cobra.Command{
		Use: "preview FILE", Short: i18n.T("cli.mapping.preview"), Args: arguments(1, 1),
		PreRunE: func(*cobra.Command, []string) error {
			if limit < 0 {
				return badValue("limit", strconv.Itoa(limit))
			}
			return records.check()
		},
		RunE: c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
			var options importer.Options
			if err := records.apply(&options); err != nil {
				return err
			}
			preview, err := importer.Peek(ctx, desk, args[0], options)
			if err != nil {
				return err
			}
			return c.reportPreview(preview, limit)
		}),
	}
	records.add(command.Flags())
	command.Flags().IntVar(&limit, "limit", 3, i18n.T("cli.mapping.limit"))
	return command
}

func (c *cli) reportPreview(p ingest.Preview, limit int) error {
	result := previewJSON{
		Source: p.Dialect, Sheets: orEmpty(p.Sheets), Collection: p.Collection, Updates: p.Dataset,
		Identifier: p.Mapping.Identifier, Surveyed: p.Survey.Records(), Fields: []previewFieldJSON{}, Records: []mappedJSON{},
	}
	result.Source.Format = cmp.Or(p.Format, p.Dialect.Format)
	var names []string
	for _, f := range p.Survey.Fields() {
		names, result.Fields = append(names, f.Name), append(result.Fields, previewFieldJSON{f.Name, f.Filled, orEmpty(f.Samples), []string{}})
	}
	rules := p.Mapping.RulesByField(names, p.Records)
	for i := range result.Fields {
		f := &result.Fields[i]
		for _, at := range rules[f.Name] {
			if target := p.Mapping.Rules[at].Target(); !slices.Contains(f.Targets, target) {
				f.Targets = append(f.Targets, target)
			}
		}
	}
	warnings := append(fieldsMissing(p.Mapping, p.Format, names), p.Warnings...)
	for _, r := range p.Records[:min(limit, len(p.Records))] {
		m := p.Mapping
		if r.Format != p.Format { // in a file that mixes formats, the others go by their crosswalks
			m, _ = mapping.Crosswalk(r.Format)
		}
		mapper, err := mapping.Compile(m)
		if err != nil {
			return err
		}
		mapped := mapper.Apply(r)
		for _, warning := range slices.Concat(r.Warnings, mapped.Warnings) {
			warnings = append(warnings, r.Place.Explain(warning))
		}
		result.Records = append(result.Records, describeMapped(mapped, r.Place))
	}
	result.Warnings = c.warnAll(warnings)
	return report(c, result, slices.Concat(result.guessRows(), result.fieldRows(), result.recordRows())...)
}

func describeMapped(mapped mapping.Mapped, place record.Place) mappedJSON {
	described := mappedJSON{mapped.ID, []mappedValueJSON{}, orEmpty(mapped.Images), place}
	for _, s := range mapped.Statements {
		value := mappedValueJSON{Property: s.Property, Value: s.Value, Lang: s.Lang, Concept: s.Concept}
		if dates, ok := s.Dates(); ok && property.IsDate(s.Property) {
			value.Range = dates.EDTF()
		}
		described.Statements = append(described.Statements, value)
	}
	return described
}

func (p previewJSON) guessRows() [][]string {
	d, header := p.Source, ""
	if d.Header == record.NoHeader {
		header = "none"
	} else if d.Header > 0 {
		header = strconv.Itoa(d.Header)
	}
	return slices.DeleteFunc([][]string{
		row(i18n.T("mapper.format"), string(d.Format)), row(i18n.T("mapper.encoding"), d.Encoding),
		row(i18n.T("mapper.separator"), strings.ReplaceAll(d.Separator, "\t", "tab")), row(i18n.T("mapper.header"), header),
		row(i18n.T("mapper.sheet"), d.Sheet), row(i18n.T("mapper.path"), d.Records), row(i18n.T("mapper.collection"), p.Collection),
		row(i18n.T("cli.mapping.updates"), p.Updates), row(i18n.T("mapper.key"), p.Identifier),
	}, func(cells []string) bool { return cells[1] == "" })
}

func (p previewJSON) fieldRows() [][]string {
	rows := [][]string{row(), row(i18n.T("cli.mapping.fields", i18n.Count(p.Surveyed)))}
	for _, f := range p.Fields {
		percent := i18n.T("mapper.percent", i18n.Int("Percent", mapping.FieldProfile{Filled: f.Filled}.Percent(p.Surveyed)))
		rows = append(rows, row(f.Name, percent, strings.Join(f.Targets, ", "), cmp.Or(abridged(strings.Join(f.Samples, " · "), 60), "–")))
	}
	return rows
}

func (p previewJSON) recordRows() (rows [][]string) {
	for _, r := range p.Records {
		rows = append(rows, row(), row(strings.TrimSpace(r.place.String()+"  "+r.ID)))
		for _, s := range r.Statements {
			text := abridged(s.Value, 200)
			if notes := strings.Fields(s.Lang + " " + s.Range + " " + s.Concept); len(notes) > 0 {
				text += " [" + strings.Join(notes, ", ") + "]"
			}
			rows = append(rows, row(s.Property, text))
		}
		for _, image := range r.Images {
			rows = append(rows, row(mapping.Image, image))
		}
	}
	return rows
}

func abridged(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
