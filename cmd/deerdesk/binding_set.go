package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// leafSettings holds the flags of binding set.
type leafSettings struct {
	given                                             func(flag string) bool
	mode, texture, certainty, about, attach, attachTo string
	label, signature                                  string
	stub, flyleaf, extra                              bool
}

var (
	// certaintyWords are in the order of collation.Certainty.
	certaintyWords   = []string{"none", "certain", "fairly", "uncertain"}
	leafSettingWords = []struct {
		flag  string
		words []string
	}{
		{"mode", []string{"original", "added", "replaced", "missing"}},
		{"texture", []string{"hair", "flesh", "felt", "wire", "none"}},
		{"certainty", certaintyWords},
		{"about", []string{"mode", "label", "quire", "conjoint", "attachment"}},
		{"attach", []string{"sewn", "pasted", "tipped", "drummed", "stitched", "tacketed", "other", "none"}},
	}
)

func (c *cli) bindingSetCommand() *cobra.Command {
	var s leafSettings
	command := &cobra.Command{
		Use: "set NAME ID LEAF...", Short: i18n.T("cli.binding.set"), Args: arguments(3, many), PreRunE: checkLeafSettings,
		RunE: c.atDesk(c.rebinding(func(m collation.Model, args []string) (collation.Model, i18n.Message, error) {
			m, err := s.apply(m, args)
			return m, i18n.M("cli.binding.did.set", i18n.Str("Leaves", leavesAsTyped(args))), err
		})),
	}
	flags := command.Flags()
	s.given = flags.Changed
	flags.StringVar(&s.mode, "mode", "", i18n.T("cli.binding.set.mode"))
	flags.BoolVar(&s.stub, "stub", false, i18n.T("cli.binding.set.stub"))
	flags.BoolVar(&s.flyleaf, "flyleaf", false, i18n.T("cli.binding.set.flyleaf"))
	flags.BoolVar(&s.extra, "extra", false, i18n.T("cli.binding.set.extra"))
	flags.StringVar(&s.texture, "texture", "", i18n.T("cli.binding.set.texture"))
	flags.StringVar(&s.certainty, "certainty", "", i18n.T("cli.binding.set.certainty"))
	flags.StringVar(&s.about, "about", "mode", i18n.T("cli.binding.set.about"))
	flags.StringVar(&s.attach, "attach", "", i18n.T("cli.binding.set.attach"))
	flags.StringVar(&s.attachTo, "to", "", i18n.T("cli.binding.set.to"))
	flags.StringVar(&s.label, "label", "", i18n.T("cli.binding.label"))
	flags.StringVar(&s.signature, "signature", "", i18n.T("cli.binding.set.signature"))
	return command
}

func checkLeafSettings(command *cobra.Command, _ []string) error {
	flags := command.Flags()
	for _, setting := range leafSettingWords {
		if flag := flags.Lookup(setting.flag); flag.Changed && !slices.Contains(setting.words, flag.Value.String()) {
			return i18n.Err("cli.binding.set.choose", i18n.Str("Flag", setting.flag), i18n.Str("Words", strings.Join(setting.words, ", ")))
		}
	}
	for _, pair := range [][2]string{{"to", "attach"}, {"about", "certainty"}} {
		if flags.Changed(pair[0]) && !flags.Changed(pair[1]) {
			return i18n.Err("cli.binding.set.needs", i18n.Str("Flag", pair[0]), i18n.Str("Other", pair[1]))
		}
	}
	if !slices.ContainsFunc([]string{"mode", "stub", "flyleaf", "extra", "texture", "certainty", "attach", "label", "signature"}, flags.Changed) {
		return i18n.Err("cli.binding.set.nothing")
	}
	return nil
}

func (s leafSettings) apply(m collation.Model, typed []string) (collation.Model, error) {
	leaves, err := findLeaves(m, typed...)
	var to collation.LeafID
	if err == nil && s.attachTo != "" {
		to, err = m.Find(s.attachTo)
	}
	for _, id := range leaves {
		if err == nil {
			m, err = s.applyTo(m, id, to)
		}
	}
	if err != nil || !s.given("texture") || s.texture == "none" {
		return m, err
	}
	return m.FillTextures(leaves, collation.Texture(s.texture))
}

func (s leafSettings) applyTo(m collation.Model, id, attachTo collation.LeafID) (collation.Model, error) {
	leaf, _ := m.Leaf(id)
	m, err := m.Update(s.describe(leaf, attachTo))
	if err == nil && s.given("label") {
		m, err = m.SetLabel(id, s.label)
	}
	if err != nil || !s.given("signature") {
		return m, err
	}
	i := slices.IndexFunc(m.Quires, func(q collation.Quire) bool { return q.ID == leaf.Quire })
	if i < 0 {
		return m, i18n.Err("cli.binding.no_quire", i18n.Str("Leaf", m.Name(id)))
	}
	quire := m.Quires[i]
	quire.Signature = s.signature
	return m.UpdateQuire(quire)
}

func (s leafSettings) describe(leaf collation.Leaf, attachTo collation.LeafID) collation.Leaf {
	if s.given("mode") {
		leaf.Mode = collation.Mode(strings.TrimPrefix(s.mode, "original"))
	}
	if s.given("stub") {
		leaf.Stub = s.stub
	}
	if s.given("flyleaf") {
		leaf.Flyleaf = s.flyleaf
	}
	if s.given("extra") {
		leaf.Extra = s.extra
	}
	if s.texture == "none" {
		leaf.Recto.Texture, leaf.Verso.Texture = "", ""
	}
	leaf.Attachments = slices.DeleteFunc(slices.Clone(leaf.Attachments), func(a collation.Attachment) bool {
		return s.attach == "none" || s.attach != "" && a.To == attachTo
	})
	if s.attach != "" && s.attach != "none" {
		leaf.Attachments = append(leaf.Attachments, collation.Attachment{Method: collation.Method(s.attach), To: attachTo})
	}
	if s.given("certainty") {
		setCertainty(&leaf, s.about, collation.Certainty(slices.Index(certaintyWords, s.certainty)))
	}
	return leaf
}

func setCertainty(leaf *collation.Leaf, about string, certainty collation.Certainty) {
	switch about {
	case "label":
		leaf.Certainty.Label = certainty
	case "quire":
		leaf.Certainty.Quire = certainty
	case "conjoint":
		leaf.Certainty.Conjoint = certainty
	case "attachment":
		for i := range leaf.Attachments {
			leaf.Attachments[i].Certainty = certainty
		}
	default:
		leaf.Certainty.Mode = certainty
	}
}
