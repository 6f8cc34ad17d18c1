package main

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

type bindingJSON struct {
	Object      string             `json:"object"`
	Binding     string             `json:"binding"`
	Version     int                `json:"version"`
	Author      string             `json:"author"`
	Reasoning   string             `json:"reasoning"`
	Formula     string             `json:"formula"`
	Superscript string             `json:"superscript"`
	Leaves      []collation.Leaf   `json:"leaves"`
	Quires      []bindingQuireJSON `json:"quires"`
	Warnings    []string           `json:"warnings"`
}

type bindingQuireJSON struct {
	collation.Quire
	Name   string             `json:"name"`
	Leaves []collation.LeafID `json:"leaves"`
}

func (c *cli) bindingShowCommand() *cobra.Command {
	command := &cobra.Command{Use: "show NAME ID", Short: i18n.T("cli.binding.show"), Args: arguments(2, 2)}
	version := command.Flags().Int("version", 0, i18n.T("cli.binding.show.version"))
	command.RunE = c.atDesk(func(ctx context.Context, desk *clients.Desk, args []string) error {
		book, err := bindingAt(ctx, desk, args[1], args[0], *version)
		if err != nil {
			return err
		}
		result := c.presentBinding(book)
		rows := slices.Concat(result.summary(), lines(book.Author), lines(book.Reasoning), [][]string{nil, {
			i18n.T("binding.column.position"), i18n.T("cli.binding.column.leaf"), i18n.T("binding.column.quire"), i18n.T("cli.binding.column.conjoint"),
			i18n.T("cli.binding.column.recto"), i18n.T("cli.binding.column.verso"), i18n.T("cli.binding.column.set"),
		}})
		for i := range book.Model.Leaves {
			rows = append(rows, bindingLeafRow(book.Model, i))
		}
		return report(c, result, rows...)
	})
	return command
}

// reportBinding sums up the binding that the first two arguments name.
func (c *cli) reportBinding(ctx context.Context, desk *clients.Desk, args []string) error {
	book, err := binding.Load(ctx, desk.Catalog, args[1], args[0])
	if err != nil {
		return err
	}
	result := c.presentBinding(book)
	return report(c, result, result.summary()...)
}

func (c *cli) presentBinding(book binding.Book) bindingJSON {
	m := book.Model
	result := bindingJSON{
		book.Object.ID, book.Binding, book.Version, book.Author, book.Reasoning,
		m.Formula(collation.VisColl), m.Formula(collation.Superscript), orEmpty(m.Leaves), []bindingQuireJSON{}, []string{},
	}
	for _, q := range m.Quires {
		result.Quires = append(result.Quires, bindingQuireJSON{q, m.QuireName(q.ID), m.LeavesOf(q.ID)})
	}
	for _, w := range m.Warnings() {
		result.Warnings = append(result.Warnings, w.Message.String())
		c.warn(w.Message.String())
	}
	return result
}

func (b bindingJSON) summary() [][]string {
	leaves := slices.DeleteFunc(slices.Clone(b.Leaves), func(l collation.Leaf) bool { return l.Extra })
	state := i18n.T("cli.binding.state", i18n.Int("Version", b.Version), i18n.Count(len(leaves)))
	return slices.Concat([][]string{row(b.Binding+"|"+b.Object, state)}, lines(b.Formula), lines(b.Superscript))
}

// bindingLeafRow spells what is set of a leaf as the flags of binding set do.
func bindingLeafRow(m collation.Model, index int) []string {
	leaf := m.Leaves[index]
	var quire, conjoint string
	if leaf.Quire != 0 {
		quire = m.QuireName(leaf.Quire)
	}
	if leaf.Conjoint != 0 {
		conjoint = m.Name(leaf.Conjoint)
	}
	set := []string{string(leaf.Mode), string(leaf.Recto.Texture)}
	if leaf.Stub {
		set = append(set, i18n.T("cli.binding.stub"))
	}
	if leaf.Flyleaf {
		set = append(set, i18n.T("cli.binding.flyleaf"))
	}
	if leaf.Extra {
		set = append(set, i18n.T("cli.binding.extra"))
	}
	if leaf.Reversed {
		set = append(set, i18n.T("binding.line.reversed"))
	}
	for _, a := range leaf.Attachments {
		set = append(set, string(a.Method))
	}
	set = slices.DeleteFunc(set, func(word string) bool { return word == "" })
	return row("#"+strconv.Itoa(index+1), leaf.Label, quire, conjoint, cmp.Or(leaf.Recto.Direct, "–"), cmp.Or(leaf.Verso.Direct, "–"), strings.Join(set, ", "))
}
