package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

// recordFlags say how a file of records is to be read.
type recordFlags struct {
	dialect         record.Dialect
	mapping, header string
}

func (f *recordFlags) add(flags *pflag.FlagSet) {
	flags.StringVar(&f.mapping, "mapping", "", i18n.T("cli.records.mapping"))
	f.addDialect(flags)
}

func (f *recordFlags) addDialect(flags *pflag.FlagSet) {
	formats := strings.Trim(fmt.Sprint(record.Formats()), "[]")
	flags.StringVar((*string)(&f.dialect.Format), "format", "", i18n.T("cli.records.format", i18n.Str("Formats", formats)))
	flags.StringVar(&f.dialect.Encoding, "encoding", "", i18n.T("cli.records.encoding"))
	flags.StringVar(&f.dialect.Separator, "separator", "", i18n.T("cli.records.separator"))
	flags.StringVar(&f.header, "header", "", i18n.T("cli.records.header"))
	flags.StringVar(&f.dialect.Sheet, "sheet", "", i18n.T("cli.records.sheet"))
	flags.StringVar(&f.dialect.Records, "records", "", i18n.T("cli.records.records"))
}

func (f *recordFlags) check() error {
	if f.dialect.Format != "" && !slices.Contains(record.Formats(), f.dialect.Format) {
		return badValue("format", string(f.dialect.Format))
	}
	if f.dialect.Separator == "tab" || f.dialect.Separator == `\t` {
		f.dialect.Separator = "\t"
	}
	switch line, _ := strconv.Atoi(f.header); { // what is no number gives 0
	case f.header == "none":
		f.dialect.Header = record.NoHeader
	case line > 0:
		f.dialect.Header = line
	case f.header != "":
		return badValue("header", f.header)
	}
	return nil
}

func (f *recordFlags) apply(options *importer.Options) error {
	if options.Dialect = f.dialect; f.mapping == "" {
		return nil
	}
	m, err := mapping.ReadFile(f.mapping)
	options.Mapping = &m
	return err
}
