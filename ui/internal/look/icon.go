package look

import (
	"image/color"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
)

// builtInIcons makes Fyne's own widgets use our family.
var builtInIcons = map[fyne.ThemeIconName]icons.Name{
	theme.IconNameArrowDropDown: icons.ChevronDown, theme.IconNameArrowDropUp: icons.ChevronUp,
	theme.IconNameMenuExpand: icons.ChevronRight, theme.IconNameCancel: icons.Close,
}

var (
	iconsMu sync.Mutex
	drawn   = map[icons.Name]fyne.Resource{}
)

// Icon is an icon in the colour of text.
func Icon(name icons.Name) fyne.Resource { return Tinted(name, theme.ColorNameForeground) }

// Tinted is an icon in a colour of the theme.
func Tinted(name icons.Name, colour fyne.ThemeColorName) fyne.Resource {
	iconsMu.Lock()
	defer iconsMu.Unlock()
	if drawn[name] == nil {
		drawn[name] = fyne.NewStaticResource(string(name)+".svg", icons.SVG(name, color.Black))
	}
	return theme.NewColoredResource(drawn[name], colour)
}

// AppIcon is the application's mark.
func AppIcon() fyne.Resource { return fyne.NewStaticResource("deerdesk.svg", icons.App()) }
