package tasks

import (
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// SetProxy asks for the proxy that the window's requests go through.
func SetProxy(s *shell.Session) {
	address := widgets.NewEntry(s.Host, s.Settings.Proxy, i18n.T("proxy.placeholder"))
	var dialog *widgets.Dialog
	save := func() {
		proxy := strings.TrimSpace(address.Text)
		err := s.Desk.Network.SetProxy(proxy)
		if dialog.Finish(err); err == nil {
			s.Settings.Proxy = proxy
			s.Frame.CatalogueChanged() // so that what failed is tried again
		}
	}
	address.OnSubmitted = func(string) { save() }
	dialog = s.ShowDialog(i18n.T("proxy.title"), 480, widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("proxy.help")), address),
		s.CancelButton(), widgets.Primary(i18n.T("button.save"), "", save))
	address.Take()
}
