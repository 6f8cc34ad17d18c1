package xmlrecords

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/i18n"
)

const maxComplaints = 10

// reply is what the saved replies of OAI-PMH, SRU and OpenSearch in a file say beside their records.
type reply struct {
	seen       bool
	nothing    bool  // no record matched
	about      error // what it is, if not a list of records
	complaints []error
	prefix     string // the OAI format of the current list
	repeated   int    // records left out for having come in another format

	// Of the last page:
	more        bool
	total, next int
	before      int // records in earlier pages
}

func isReply(n *dom.Node) bool {
	return n.Is("OAI-PMH", "searchRetrieveResponse", "explainResponse", "scanResponse") ||
		n.Is("searchResponse") && inSpace(n, "opensearch") || n.Is("Fault") && inSpace(n, "soap") ||
		n.Parent == nil && inSpace(n, "openarchives") && n.Is("Repository", "ListRecords", "GetRecord", "Identify", "ListSets", "ListIdentifiers", "ListMetadataFormats")
}

// otherThanRecords says what a part of a reply is that cannot hold records.
func otherThanRecords(n *dom.Node) error {
	switch strings.ToLower(n.Local) {
	case "identify":
		return i18n.Err("xml.identify")
	case "listsets":
		return i18n.Err("xml.list_sets")
	case "listmetadataformats":
		return i18n.Err("xml.list_formats")
	case "listidentifiers":
		return i18n.Err("xml.list_identifiers")
	case "explainresponse":
		return i18n.Err("xml.explain")
	case "scanresponse":
		return i18n.Err("xml.scan")
	}
	return nil
}

func (f *finder) openInReply(n *dom.Node) {
	r := &f.reply
	switch {
	case n.Is("recordData") && n.Parent != nil, n.Is("object") && inSpace(n, "opensearch"):
		f.entry = &entry{node: n}
		if n.Is("recordData") {
			f.entry.node = n.Parent
		}
		return
	case f.entry != nil:
		if n.Parent == f.entry.node && n.Is("about", "extraRecordData", "relations", "formattedCollection") {
			f.skipped = n
		}
		return
	case isReply(n):
		r.seen, r.more, r.total, r.next, r.before = true, false, 0, 0, f.number
	case !r.seen:
		return
	}
	r.prefix = cmp.Or(n.Attr("metadataPrefix"), r.prefix)
	if about := otherThanRecords(n); about != nil {
		r.about, f.skipped = about, n
	} else if n.Is("echoedSearchRetrieveRequest", "extraResponseData", "facetResult") {
		f.skipped = n
	}
}

func (f *finder) closeInReply(n *dom.Node) {
	r := &f.reply
	switch {
	case isOAIHeader(n):
		f.enterOAI(n)
	case f.entry != nil:
		f.closeInEntry(n)
	case !r.seen:
	case n.Is("resumptionToken"):
		r.more = n.Text() != ""
	case n.Is("more"):
		r.more = n.Text() == "true"
	case n.Is("numberOfRecords", "hitCount"):
		r.total, _ = strconv.Atoi(n.Text()) // what is no number says nothing
		r.nothing = n.Text() == "0"
	case n.Is("nextRecordPosition"):
		r.next, _ = strconv.Atoi(n.Text())
	case n.Is("error") && n.Attr("code") == "noRecordsMatch":
		r.nothing = true
	case n.Is("error", "diagnostic", "Fault") && len(r.complaints) < maxComplaints:
		r.complaints = append(r.complaints, i18n.Err("xml.complaint", i18n.Str("Reason", diagnosis(n))))
	case n.Is("diagnostics") && n.Child("uri") != nil: // without the <diagnostic> inside
		r.complaints = append(r.complaints, i18n.Err("xml.complaint", i18n.Str("Reason", diagnosis(n))))
	}
}

// diagnosis is a server's error in its own words, followed by its code.
func diagnosis(n *dom.Node) string {
	n = cmp.Or(n.Child("diagnostic"), n)
	parts := slices.DeleteFunc([]string{n.Child("message").Text(), n.Child("details").Text(), n.Child("faultstring").Text()},
		func(part string) bool { return part == "" })
	words, code := strings.Join(parts, ": "), cmp.Or(n.Attr("code"), n.Child("uri").Text())
	if words == "" && n.Child("uri") == nil {
		words = n.Text()
	}
	if words = strings.TrimSuffix(words, "."); words == "" || code == "" {
		return words + code
	}
	return words + " (" + code + ")"
}

// conclude queues what is to be said of the whole file, or tells why it has no records.
func (f *finder) conclude() error {
	r := f.reply
	if f.number == 0 {
		switch {
		case len(r.complaints) > 0:
			return r.complaints[0]
		case r.nothing:
			f.notice(i18n.Err("xml.no_hits"))
			return nil
		case r.about != nil:
			return r.about
		case r.total > 0:
			return i18n.Err("xml.only_count", i18n.Count(r.total))
		case f.layout.path.given():
			return i18n.Err("xml.nothing_at", i18n.Str("Path", f.layout.path.text))
		case !r.more:
			return i18n.Err("xml.no_records")
		}
	}
	for _, complaint := range r.complaints {
		f.notice(complaint)
	}
	if r.repeated > 0 {
		f.notice(i18n.Err("xml.repeated", i18n.Count(r.repeated)))
	}
	if r.more || r.next > 0 && (r.total == 0 || r.next <= r.total && f.number-r.before < r.total) {
		f.notice(i18n.Err("xml.more_pages"))
	}
	return nil
}
