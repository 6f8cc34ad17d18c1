package citation

import (
	"io"
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Markdown writes the passages as one document. For each passage that has a detail, imageLink
// gives the relative path of that image file; where it is nil or gives "", there is none.
func Markdown(w io.Writer, passages []Passage, imageLink func(index int) string) error {
	blocks := []string{
		"# " + markdownText(i18n.T("citation.export.title")),
		markdownText(i18n.T("citation.export.count", i18n.Count(len(passages)))),
	}
	for i, p := range passages {
		var image string
		if len(p.Detail) > 0 && imageLink != nil {
			image = imageLink(i)
		}
		blocks = append(blocks, markdownBlocks(newEntry(p), image)...)
	}
	_, err := io.WriteString(w, join("\n\n", blocks...)+"\n")
	return err
}

func markdownBlocks(e entry, image string) []string {
	blocks := []string{"## " + markdownText(e.Citation), markdownText(e.About)}
	if e.Notice != "" {
		blocks = append(blocks, "> "+markdownText(e.Notice))
	}
	if image != "" {
		blocks = append(blocks, "!["+markdownText(e.Citation)+"]("+percentEncode(image, "()#?&")+")")
	}
	blocks = append(blocks, markdownText(e.Credit))
	for _, lines := range e.Note {
		for i, line := range lines {
			lines[i] = markdownText(line)
		}
		blocks = append(blocks, strings.Join(lines, "\\\n"))
	}
	facts := e.Facts
	if len(e.Tags) > 0 {
		facts = append([]fact{{Name: i18n.T("citation.export.tags"), Text: strings.Join(e.Tags, ", ")}}, facts...)
	}
	items := make([]string, len(facts))
	for i, f := range facts {
		items[i] = "- " + markdownText(f.Name) + ": " + markdownValue(f)
	}
	return append(blocks, strings.Join(items, "\n"))
}

func markdownValue(f fact) string {
	switch {
	case strings.HasPrefix(f.Address, "http"):
		return "<" + f.Address + ">"
	case f.Address != "":
		// Pandoc accepts the short form only for the schemes that it knows.
		return "[" + markdownText(f.Text) + "](" + strings.ReplaceAll(percentEncode(f.Address, "()"), "&", "&amp;") + ")"
	case f.Verbatim && !strings.Contains(f.Text, "`"):
		return "`" + f.Text + "`"
	}
	return markdownText(f.Text)
}

var (
	// markdownInline covers CommonMark and the extensions of GitHub and pandoc.
	markdownInline = regexp.MustCompile("[\\\\`*_{}\\[\\]<>#|~^$@&]")
	// markdownEmoji is a colon that could open a name such as ":smile:".
	markdownEmoji = regexp.MustCompile(`:[\w\\+-]+:[\w\\+:-]*`)
	// markdownBlock is the start of a list, a rule, a definition, a caption or a title.
	markdownBlock = regexp.MustCompile(`^(?:([-+=:%(])|(\d+|[A-Za-z]|[ivxlcdm]+|[IVXLCDM]+)([.)])( |$)|(Table)(:))`)
)

// markdownText escapes one line, so that it reads back as the same text.
func markdownText(line string) string {
	line = markdownInline.ReplaceAllString(line, `\$0`)
	line = markdownEmoji.ReplaceAllStringFunc(line, func(run string) string { return strings.ReplaceAll(run, ":", `\:`) })
	return markdownBlock.ReplaceAllString(line, `$2$5\$1$3$6$4`)
}
