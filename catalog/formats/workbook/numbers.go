package workbook

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// formatted marks a value that one of our formats made, so that text is never mistaken for it.
const formatted = "\uE000"

// plainFormats replaces the workbook's number formats, in memory, by ones that give ISO dates
// and whole numbers. excelize streams formatted values, but not the styles behind them.
func plainFormats(file *excelize.File) error {
	styles := file.Styles
	if styles == nil || styles.CellXfs == nil {
		return nil
	}
	codes := builtInCodes()
	if styles.NumFmts != nil {
		for _, custom := range styles.NumFmts.NumFmt {
			codes[custom.NumFmtID] = custom.FormatCode
		}
	}
	const none = -1
	ids := map[string]*int{"": new(none)}
	var plain []*int // set only afterwards, since NewStyle compares with the styles there are
	for _, style := range styles.CellXfs.Xf {
		code := ""
		if style.NumFmtID != nil {
			code = plainCode(codes[*style.NumFmtID])
		}
		if ids[code] == nil {
			added, err := file.NewStyle(&excelize.Style{CustomNumFmt: &code})
			if err != nil {
				return err
			}
			ids[code] = styles.CellXfs.Xf[added].NumFmtID
		}
		plain = append(plain, ids[code])
	}
	for i, id := range plain {
		styles.CellXfs.Xf[i].NumFmtID = id
	}
	return nil
}

// builtInCodes has the formats that a file names by number alone, as far as they matter here.
func builtInCodes() map[int]string {
	codes := map[int]string{2: "0.00", 9: "0%", 10: "0.00%", 17: "mmm-yy", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss"}
	for code, ids := range map[string][]int{
		"yyyy-mm-dd": {14, 15, 16, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58},
		"h:mm":       {18, 20, 32},
		"h:mm:ss":    {19, 21, 33},
	} {
		for _, id := range ids {
			codes[id] = code
		}
	}
	return codes
}

var (
	decoration = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p`)
	padded     = regexp.MustCompile(`^0[0-]*0$`)
	decimals   = regexp.MustCompile(`^0\.0+$`)
	exponent   = regexp.MustCompile(`^-?\d(\.\d+)?E\+(1[5-9]|2\d)$|^-?\d(\.\d+)?E-\d\d$`)
)

// plainCode is the format to use instead of one, or "" for the bare number. Zeros that a
// format adds are kept, since in "0012" and "1961.10" they are part of an identifier.
func plainCode(code string) string {
	bare, _, _ := strings.Cut(decoration.ReplaceAllString(strings.ToLower(code), ""), ";")
	has := func(letters string) bool { return strings.ContainsAny(bare, letters) }
	switch {
	case has("d"):
		return `"` + formatted + `"yyyy-mm-dd hh:mm:ss`
	case has("y") && has("m"):
		return "yyyy-mm"
	case has("y"):
		return "yyyy"
	case has("s"):
		return "[hh]:mm:ss"
	case has("h"):
		return "[hh]:mm"
	case has("%"), padded.MatchString(bare):
		return code
	case decimals.MatchString(bare):
		return bare + "######"
	}
	return ""
}

// plainValue finishes what a format cannot do.
func plainValue(cell string) string {
	if date, ok := strings.CutPrefix(cell, formatted); ok && len(date) == len("2006-01-02 15:04:05") {
		return strings.TrimSuffix(date, " 00:00:00")
	}
	if strings.Contains(cell, "E") && exponent.MatchString(cell) {
		if number, err := strconv.ParseFloat(cell, 64); err == nil {
			return strconv.FormatFloat(number, 'f', -1, 64)
		}
	}
	return cell
}
