package shell

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"github.com/deerdesk/deerdesk/i18n"
)

// Binding is a command's name and its key: a character, or a key with modifiers.
type Binding struct {
	Label    i18n.Message
	Rune     rune
	Key      fyne.KeyName
	Modifier fyne.KeyModifier
}

const ctrl = fyne.KeyModifierShortcutDefault

var bindings = [Commands]Binding{
	NewCatalogue:         {Label: i18n.M("command.new_catalogue"), Key: fyne.KeyN, Modifier: ctrl},
	OpenCatalogue:        {Label: i18n.M("command.open_catalogue"), Key: fyne.KeyO, Modifier: ctrl},
	AddFiles:             {Label: i18n.M("command.add_files"), Key: fyne.KeyI, Modifier: ctrl},
	AddPictures:          {Label: i18n.M("command.add_pictures")},
	AddRecords:           {Label: i18n.M("command.add_records"), Key: fyne.KeyI, Modifier: ctrl | fyne.KeyModifierShift},
	AddAddress:           {Label: i18n.M("command.add_address"), Key: fyne.KeyU, Modifier: ctrl},
	BrowseLibraries:      {Label: i18n.M("command.browse_libraries")},
	AddSample:            {Label: i18n.M("command.add_sample")},
	ExportQuotations:     {Label: i18n.M("command.export_quotations")},
	NetworkSettings:      {Label: i18n.M("command.network_settings")},
	Quit:                 {Label: i18n.M("command.quit"), Key: fyne.KeyQ, Modifier: ctrl},
	Undo:                 {Label: i18n.M("command.undo"), Key: fyne.KeyZ, Modifier: ctrl},
	Redo:                 {Label: i18n.M("command.redo"), Key: fyne.KeyY, Modifier: ctrl},
	SelectAll:            {Label: i18n.M("command.select_all"), Key: fyne.KeyA, Modifier: ctrl},
	CopyReference:        {Label: i18n.M("command.copy_reference"), Key: fyne.KeyC, Modifier: ctrl},
	CopyLink:             {Label: i18n.M("command.copy_link")},
	CopyCitation:         {Label: i18n.M("command.copy_citation"), Key: fyne.KeyC, Modifier: ctrl | fyne.KeyModifierShift},
	SelectRegion:         {Label: i18n.M("command.select_region"), Rune: 's'},
	Quote:                {Label: i18n.M("command.quote"), Rune: 'q'},
	SaveImage:            {Label: i18n.M("command.save_image"), Key: fyne.KeyS, Modifier: ctrl},
	Annotate:             {Label: i18n.M("command.annotate")},
	Delete:               {Label: i18n.M("command.delete"), Key: fyne.KeyDelete},
	ViewThumbnails:       {Label: i18n.M("command.view_thumbnails"), Key: fyne.Key1, Modifier: ctrl | fyne.KeyModifierShift},
	ViewTable:            {Label: i18n.M("command.view_table"), Key: fyne.Key2, Modifier: ctrl | fyne.KeyModifierShift},
	ChooseColumns:        {Label: i18n.M("command.choose_columns")},
	SinglePage:           {Label: i18n.M("command.single_page"), Rune: '1'},
	Opening:              {Label: i18n.M("command.opening"), Rune: '2'},
	Overview:             {Label: i18n.M("command.overview"), Rune: '3'},
	ShiftPairing:         {Label: i18n.M("command.shift_pairing")},
	NextView:             {Label: i18n.M("command.next_view"), Rune: 'v'},
	ZoomIn:               {Label: i18n.M("command.zoom_in"), Rune: '+'},
	ZoomOut:              {Label: i18n.M("command.zoom_out"), Rune: '-'},
	ZoomFit:              {Label: i18n.M("command.zoom_fit"), Rune: '0'},
	RotateRight:          {Label: i18n.M("command.rotate_right"), Rune: 'r'},
	RotateLeft:           {Label: i18n.M("command.rotate_left"), Rune: 'l'},
	Mirror:               {Label: i18n.M("command.mirror"), Rune: 'm'},
	Invert:               {Label: i18n.M("command.invert"), Rune: 'i'},
	Grey:                 {Label: i18n.M("command.grey"), Rune: 'g'},
	Adjust:               {Label: i18n.M("command.adjust"), Rune: 'b'},
	ResetView:            {Label: i18n.M("command.reset_view")},
	ReadingMode:          {Label: i18n.M("command.reading_mode"), Rune: 'f'},
	ShowSidebar:          {Label: i18n.M("command.show_sidebar"), Key: fyne.KeyF9},
	ShowInspector:        {Label: i18n.M("command.show_inspector"), Key: fyne.KeyF10},
	ShowFacets:           {Label: i18n.M("command.show_facets"), Key: fyne.KeyF8},
	ShowFilmstrip:        {Label: i18n.M("command.show_filmstrip")},
	NextTab:              {Label: i18n.M("command.next_tab"), Key: fyne.KeyF6},
	ThemeSystem:          {Label: i18n.M("command.theme_system")},
	ThemeLight:           {Label: i18n.M("command.theme_light")},
	ThemeDark:            {Label: i18n.M("command.theme_dark")},
	Back:                 {Label: i18n.M("command.back"), Key: fyne.KeyLeft, Modifier: fyne.KeyModifierAlt},
	Forward:              {Label: i18n.M("command.forward"), Key: fyne.KeyRight, Modifier: fyne.KeyModifierAlt},
	Search:               {Label: i18n.M("command.search"), Key: fyne.KeyF, Modifier: ctrl},
	SearchForm:           {Label: i18n.M("command.search_form"), Key: fyne.KeyF, Modifier: ctrl | fyne.KeyModifierShift},
	SaveSearch:           {Label: i18n.M("command.save_search")},
	GoLibrary:            {Label: i18n.M("command.go_library"), Key: fyne.Key1, Modifier: ctrl},
	GoQuotations:         {Label: i18n.M("command.go_quotations"), Key: fyne.Key2, Modifier: ctrl},
	GoSearches:           {Label: i18n.M("command.go_searches"), Key: fyne.Key3, Modifier: ctrl},
	Open:                 {Label: i18n.M("command.open")},
	NextPage:             {Label: i18n.M("command.next_page")},
	PreviousPage:         {Label: i18n.M("command.previous_page")},
	FirstPage:            {Label: i18n.M("command.first_page")},
	LastPage:             {Label: i18n.M("command.last_page")},
	GoToPage:             {Label: i18n.M("command.go_to_page"), Key: fyne.KeyG, Modifier: ctrl},
	NewRecord:            {Label: i18n.M("command.new_record"), Key: fyne.KeyN, Modifier: ctrl | fyne.KeyModifierShift},
	EditRecord:           {Label: i18n.M("command.edit_record"), Key: fyne.KeyE, Modifier: ctrl},
	FindReplace:          {Label: i18n.M("command.find_replace"), Key: fyne.KeyH, Modifier: ctrl},
	MergeValues:          {Label: i18n.M("command.merge_values")},
	EditTemplates:        {Label: i18n.M("command.edit_templates")},
	EditMapping:          {Label: i18n.M("command.edit_mapping")},
	LoadMapping:          {Label: i18n.M("command.load_mapping")},
	SaveMapping:          {Label: i18n.M("command.save_mapping")},
	ResetMapping:         {Label: i18n.M("command.reset_mapping")},
	NewRule:              {Label: i18n.M("command.new_rule")},
	MoveRuleUp:           {Label: i18n.M("command.move_rule_up")},
	MoveRuleDown:         {Label: i18n.M("command.move_rule_down")},
	ApplyMapping:         {Label: i18n.M("command.apply_mapping")},
	AddToList:            {Label: i18n.M("command.add_to_list"), Key: fyne.KeyD, Modifier: ctrl},
	RemoveFromList:       {Label: i18n.M("command.remove_from_list")},
	LabelPages:           {Label: i18n.M("command.label_pages"), Key: fyne.KeyL, Modifier: ctrl},
	Keep:                 {Label: i18n.M("command.keep"), Key: fyne.KeyK, Modifier: ctrl},
	Release:              {Label: i18n.M("command.release")},
	Relink:               {Label: i18n.M("command.relink")},
	WorkOffline:          {Label: i18n.M("command.work_offline")},
	OpenBench:            {Label: i18n.M("command.open_bench"), Key: fyne.KeyB, Modifier: ctrl},
	ReadBinding:          {Label: i18n.M("command.read_binding"), Key: fyne.KeyR, Modifier: ctrl},
	ChooseBinding:        {Label: i18n.M("command.choose_binding")},
	ShowSheets:           {Label: i18n.M("command.show_sheets")},
	CompareBindings:      {Label: i18n.M("command.compare_bindings")},
	CopyConcordance:      {Label: i18n.M("command.copy_concordance")},
	NewBinding:           {Label: i18n.M("command.new_binding")},
	CopyBinding:          {Label: i18n.M("command.copy_binding")},
	DescribeBinding:      {Label: i18n.M("command.describe_binding")},
	BindingVersions:      {Label: i18n.M("command.binding_versions")},
	DropBinding:          {Label: i18n.M("command.drop_binding")},
	ImportBinding:        {Label: i18n.M("command.import_binding")},
	ExportBinding:        {Label: i18n.M("command.export_binding")},
	TypeFormula:          {Label: i18n.M("command.type_formula")},
	MoveEarlier:          {Label: i18n.M("command.move_earlier"), Key: fyne.KeyUp, Modifier: fyne.KeyModifierAlt},
	MoveLater:            {Label: i18n.M("command.move_later"), Key: fyne.KeyDown, Modifier: fyne.KeyModifierAlt},
	MoveLeaves:           {Label: i18n.M("command.move_leaves"), Key: fyne.KeyM, Modifier: ctrl},
	ReverseLeaf:          {Label: i18n.M("command.reverse_leaf")},
	Refold:               {Label: i18n.M("command.refold")},
	Conjoin:              {Label: i18n.M("command.conjoin"), Key: fyne.KeyJ, Modifier: ctrl},
	Separate:             {Label: i18n.M("command.separate")},
	MakeQuire:            {Label: i18n.M("command.make_quire")},
	DissolveQuire:        {Label: i18n.M("command.dissolve_quire")},
	InsertLostLeaf:       {Label: i18n.M("command.insert_lost_leaf")},
	AddLeaves:            {Label: i18n.M("command.add_leaves")},
	DescribeLeaves:       {Label: i18n.M("command.describe_leaves")},
	SideBySide:           {Label: i18n.M("command.side_by_side")},
	LinkZoom:             {Label: i18n.M("command.link_zoom")},
	LinkPaging:           {Label: i18n.M("command.link_paging")},
	SwapReaders:          {Label: i18n.M("command.swap_readers")},
	ShowTranscription:    {Label: i18n.M("command.show_transcription"), Rune: 't'},
	EditTranscription:    {Label: i18n.M("command.edit_transcription"), Key: fyne.KeyT, Modifier: ctrl},
	ImportTranscriptions: {Label: i18n.M("command.import_transcriptions")},
	ExportTranscription:  {Label: i18n.M("command.export_transcription")},
	AddNote:              {Label: i18n.M("command.add_note"), Rune: 'n'},
	ShowNotes:            {Label: i18n.M("command.show_notes")},
	GoNotes:              {Label: i18n.M("command.go_notes"), Key: fyne.Key4, Modifier: ctrl},
	ImportNotes:          {Label: i18n.M("command.import_notes")},
	ExportNotes:          {Label: i18n.M("command.export_notes")},
	NextHit:              {Label: i18n.M("command.next_hit"), Key: fyne.KeyF3},
	PreviousHit:          {Label: i18n.M("command.previous_hit"), Key: fyne.KeyF3, Modifier: fyne.KeyModifierShift},
	Shortcuts:            {Label: i18n.M("command.shortcuts"), Key: fyne.KeyF1},
	About:                {Label: i18n.M("command.about")},
}

// Binding gives the command's name and key.
func (c Command) Binding() Binding { return bindings[c] }

// Label is the command's name.
func (c Command) Label() string { return bindings[c].Label.String() }

// Keys spells the command's shortcut, or is "".
func (c Command) Keys() string {
	b := bindings[c]
	if b.Rune != 0 {
		return strings.ToUpper(string(b.Rune))
	}
	var keys []string
	for _, m := range []struct {
		modifier fyne.KeyModifier
		name     string
	}{
		{fyne.KeyModifierControl, i18n.T("key.ctrl")}, {fyne.KeyModifierSuper, i18n.T("key.command")},
		{fyne.KeyModifierAlt, i18n.T("key.alt")}, {fyne.KeyModifierShift, i18n.T("key.shift")},
	} {
		if b.Modifier&m.modifier != 0 {
			keys = append(keys, m.name)
		}
	}
	names := map[fyne.KeyName]string{
		fyne.KeyLeft: i18n.T("key.left"), fyne.KeyRight: i18n.T("key.right"),
		fyne.KeyUp: i18n.T("key.up"), fyne.KeyDown: i18n.T("key.down"), fyne.KeyDelete: i18n.T("key.delete"),
	}
	return strings.Join(append(keys, cmp.Or(names[b.Key], string(b.Key))), "+")
}

// Hint is the command's name with its shortcut, for the status line.
func (c Command) Hint() string {
	label := strings.TrimSuffix(c.Label(), "…")
	if c.Keys() == "" {
		return label
	}
	return i18n.T("command.hint", i18n.Str("Command", label), i18n.Str("Keys", c.Keys()))
}
