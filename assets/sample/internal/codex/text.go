package codex

import "github.com/deerdesk/deerdesk/assets/sample/internal/beasts"

// chapter begins at the head of a page and fills a whole number of them.
type chapter struct {
	title, numeral, rubric string
	pages                  []design
	// text has one paragraph to a line.
	text string
}

// design is the decoration of one page.
type design struct {
	scene beasts.Scene
	// showpiece asks for a tall miniature and a border on every side.
	showpiece bool
}

// chapters are in the order in which they were written.
var chapters = []chapter{
	{
		title: "De cervo (the deer)", numeral: "i", rubric: "incipit liber bestiarum. de cervo. i.",
		pages: []design{{beasts.StagInForest, true}, {}, {scene: beasts.StagsSwimming}},
		text: `Cervus animal est velox et mite, quod in silvis altis habitat et fontes claros amat. Cornua eius sicut rami arboris crescunt, et omni vere cadunt, et iterum maiora surgunt. Ideo venatores annos eius in fronte legunt, sicut clerici in libro. Auribus erectis omnia audit, etiam folium quod procul in aquam cadit.
Mane ad rivum descendit, et imaginem suam diu considerat. Non tamen superbit de corona quam portat, quia scit eam ad tempus datam esse. Ubi canes latrare audit, contra ventum non currit, sed per vadum transit ut vestigia pereant.
Dicunt pastores cervum quendam nocte in claustrum venisse, et ad mensam scriptoris usque ad lucem stetisse. Libros apertos inspexit, et nullum folium laesit. Ex illo die fratres eum lectorem vocaverunt, et ianuam horti ei apertam reliquerunt.
Quando cervi flumen latum transire volunt, ordinem longum faciunt. Primus undas frangit, ceteri capita in tergis priorum ponunt. Cum dux fessus est, ad finem redit, et alius locum eius tenet. Sic nemo solus laborat, et omnes ad ripam veniunt.
Cerva hinnulum suum in herba alta abscondit, et maculae eius inter flores non videntur.
Ita et tu, lector, adiuva eum qui post te legit, et nota diligenter folium ubi verum invenisti.`,
	},
	{
		title: "De leone (the lion)", numeral: "ii", rubric: "de leone rege ferarum. ii.",
		pages: []design{{scene: beasts.LionAmongTrees}, {}},
		text: `Leo rex ferarum dicitur, non quia maximus est, sed quia nihil festinans facit. Iuba eius sicut sol in messe fulget, et vox eius per tres valles auditur. In montibus calidis habitat, et meridie sub palma iacet. Oculis apertis dormire fertur, ut regnum suum etiam in somno custodiat.
Cum per arenam ambulat, cauda vestigia sua delet, ne quis viam ad catulos inveniat. Parvis animalibus parcit, et murem inter pedes suos ludere sinit. Iratus terram ter percutit, deinde tacet, et ira eius ante vesperum transit.
Semel in anno omnes bestias ad petram magnam convocat, et querelas earum patienter audit. Primo loquitur formica, ultimo elephas. Nam dicit leo magnos semper audiri, parvos autem raro. Post iudicium omnes ex uno fonte bibunt, et agnus iuxta lupum securus stat.
Leaena interim venatur, et catulos docet quae vestigia sequi debeant. Sine illa rex ipse saepe ieiunus dormiret, quod in annalibus non scribitur.
Disce ergo, qui aliis praees, multum audire et pauca dicere. Melior est enim pax in silva quam aurum in spelunca.`,
	},
	{
		title: "De unicorni (the unicorn)", numeral: "iii", rubric: "de unicorni quem nemo cepit. iii.",
		pages: []design{{beasts.UnicornInGarden, true}},
		text:  `Unicornis nive candidior est, et unum cornu in fronte gerit. Aquam amaram tangit, et dulcis fit. Multi reges eum quaerunt, nemo capit. Solus pictor eum in hoc horto aureo sine vinculo tenet.`,
	},
	{
		title: "De pavone (the peacock)", numeral: "iiii", rubric: "de pavone et oculis eius. iiii.",
		pages: []design{{beasts.PeacockInPride, true}, {}, {}},
		text: `Pavo centum oculos in cauda portat, et nullo eorum videt. Collum habet sapphiro simile, et in capite parvam coronam. Cum sol oritur, rotam suam pandit, et lente per hortum incedit, ut ab omnibus laudetur. Sed cum pedes suos nigros aspicit, statim pennas demittit et voce aspera clamat.
Autumno omnem gloriam suam perdit. Tunc sub sepe latet, et cum gallinis humiliter grana colligit. Pueri pennas per prata quaerunt, et puellae eas in libris ponunt, ne locum lectionis amittant. Ubi ver redit, novae plumae nascuntur, et ille totius hiemis obliviscitur.
Narrant pavonem olim lusciniam rogasse, ut cantum suum pro decem pennis venderet. Illa respondit se noctu cantare, quando colores nemo videt. Iterum rogavit, et viginti pennas promisit. At illa dixit ramum suum tenuem esse, nec tantas divitias ferre posse. Sic uterque donum suum servavit, et hortus die pictus est, nocte canorus.
Ante pluviam in tectum ascendit, et rusticos magno clamore monet. Qui eum audiunt, fenum in horreum portant. Qui autem vocem eius rident, totum laborem aestatis una hora perdunt. Serpentes eum timent, et ab illa domo fugiunt in qua nutritur.
Pava autem colore terrae vestitur, et ova sua in silentio fovet. Nemo eam laudat, et tamen omnis illa pulchritudo ex nido eius exit.
Pictores hanc avem amant et oderunt, quia omnes colores eorum consumit. Ego quoque tres dies in cauda eius laboravi, et nihil caerulei mihi remansit.
Tu vero noli librum ex auro iudicare. Saepe enim in pagina nuda plus sapientiae latet quam in margine florido, et vox rauca verum dicit.`,
	},
	{
		title: "De vulpe (the fox)", numeral: "v", rubric: "de vulpe et dolis eius. v.",
		pages: []design{{scene: beasts.FoxAndBirds}, {}},
		text: `Est vulpes animal rufum et callidum, quod numquam recta via currit. Domum habet cum septem portis, et per octavam exit. Cum esurit, in agro iacet quasi mortua, et spiritum tenet donec aves propius veniant. Merula autem vetus in summa arbore manet, et filios suos monet mortuos caudam non movere.
Hieme super glaciem aurem ponit, et audit quam alta sit aqua. Ubi illa transit, ibi et rustici cum plaustris secure transeunt. Ita etiam fallax aliquando viam bonam ostendit.
Quodam tempore cucullum in via invenit, et anseribus de ieiunio praedicare coepit. Omnes flebant, et oculos claudebant. Sed post singulos sermones unus auditor deerat. Tandem anser minimus, qui numerare didicerat, fratres suos numeravit, et totus grex in stagnum fugit. Illa vero sola in ripa mansit, et vere ieiunavit.
Uvas quas tangere non potest acerbas vocat, et libros quos non legit inutiles. Multos discipulos in scholis habet.
Numera igitur et tu folia libri tui, et vide an omnia suo loco sint. Non omnis qui bene ligat bene legit.`,
	},
	{
		title: "De noctua (the owl)", numeral: "vi", rubric: "de noctua quae nocte vigilat. vi.",
		pages: []design{{scene: beasts.OwlMobbed}, {}},
		text: `Noctua in turribus antiquis habitat, et tunc surgit cum ceteri dormiunt. Oculos habet magnos sicut duas lucernas, et pennas tam molles ut nemo volatum eius audiat. Si die apparet, omnes aves minores circa eam clamant, quia faciem eius non noverunt. Illa nihil respondet, sed vesperum patienter exspectat.
Caput in omnem partem vertit, et sic praeterita aeque ac futura considerat. Stellas omnes nomine novit, et lunam sororem appellat. Unam tantum quaestionem habet, quam tota nocte repetit, nec umquam responsum accepit.
Amica est omnium qui libros servant. Mures enim, qui membranas rodunt et sententias doctorum devorant, ab armario arcet. Propterea custos noster fenestram parvam ei reliquit, et ex illo anno ne una quidem littera periit.
Pulli eius albi sunt sicut lana, et in ordine super trabem sedent, quasi novicii in choro qui psalmum nondum didicerunt.
Similes ei sunt qui ad candelam student, et mane pallidi ad mensam veniunt. Noli eos ridere, nam in tenebris vident quod tu in sole non vidisti.`,
	},
	{
		title: "De ceto (the whale)", numeral: "vii", rubric: "de ceto qui insula videtur. vii.",
		pages: []design{{scene: beasts.WhaleAndShip}, {}},
		text: `Omnium piscium maximus est cetus, qui in medio mari tam diu quiescit ut herba in dorso eius crescat. Nautae eum insulam putant, et navem ad eum ligant, et ignem ad cenam accendunt. Ille calorem sentiens paulatim descendit, et hospites cum ollis suis natare discunt.
Cum spirat, fontem altum in caelum mittit, in quo sol arcum pingit. Sub undis cantat, et frater eius in alio mari respondet. Piscatores senes dicunt unum versum eius ab aurora usque ad noctem durare. In tempestate filium sub pinna tegit, sicut gallina pullos.
Magister quidam hanc insulam in mappa posuit, et nomen suum ei dedit. Anno sequenti alius eam longe ad aquilonem invenit, et priorem erroris accusavit. Tertius omnino nihil vidit, et contra ambos librum scripsit. Adhuc discipuli eorum disputant, cetus autem dormit.
Ossa eius in litore inventa tam longa sunt ut pauperes ex eis tecta faciant.
Proba ergo fundamentum antequam aedifices, et scribe non solum quid videris, sed etiam ubi et quando.`,
	},
	{
		title: "De ericio (the hedgehog)", numeral: "viii", rubric: "de ericio. viii. et ultimum.",
		pages: []design{{scene: beasts.HedgehogInOrchard}},
		text: `Ericius poma quae ceciderunt spinis colligit, et domum ad filios portat. Sic et ego haec pauca ex horto meo collegi, alia matura, alia adhuc viridia. Si quid erravi, lector, corrige et ignosce.
Hic finit liber bestiarum. Pluma quiescat, lucerna dormiat, et cervus in silvam redeat.`,
	},
}
