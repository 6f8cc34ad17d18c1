package picture

import (
	"fmt"
	"image"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// ParseRegion reads "X,Y,W,H" in pixels. The empty text is the empty region, which stands for all.
func ParseRegion(text string) (image.Rectangle, error) {
	if strings.TrimSpace(text) == "" {
		return image.Rectangle{}, nil
	}
	var numbers []int
	parts := strings.Split(text, ",")
	for _, part := range parts {
		if n, err := strconv.ParseUint(strings.TrimSpace(part), 10, 30); err == nil {
			numbers = append(numbers, int(n))
		}
	}
	if len(parts) != 4 || len(numbers) != 4 || numbers[2] == 0 || numbers[3] == 0 {
		return image.Rectangle{}, i18n.Err("picture.bad_region", i18n.Str("Region", text))
	}
	return image.Rect(numbers[0], numbers[1], numbers[0]+numbers[2], numbers[1]+numbers[3]), nil
}

// FormatRegion undoes ParseRegion.
func FormatRegion(r image.Rectangle) string {
	if r.Empty() {
		return ""
	}
	return fmt.Sprintf("%d,%d,%d,%d", r.Min.X, r.Min.Y, r.Dx(), r.Dy())
}
