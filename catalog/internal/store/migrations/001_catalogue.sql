-- Undo works on rows (see journal.go), which asks three things of every table it covers:
-- an "id INTEGER PRIMARY KEY" that is never reused, deferred foreign keys, and no cascades.

CREATE TABLE collection (
    id   INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE -- '' holds what was put in no other
) STRICT;
INSERT INTO collection (name) VALUES ('');

-- Objects, pages and regions share one space of ids, so that any of them can carry statements.
CREATE TABLE subject (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    kind        TEXT NOT NULL CHECK (kind IN ('object', 'page', 'region')),
    -- JSON, by property: {"dc:title": [{"value", "lang", "field", "concept", "range", "by", "at"}]}.
    -- A row for each would make a large import several times slower. The index finds values.
    statements  TEXT NOT NULL DEFAULT '{}',
    imported_at INTEGER NOT NULL DEFAULT 0 -- the time of those without "by", which the system has set
) STRICT;

-- A file or address that records came from.
CREATE TABLE dataset (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    name       TEXT NOT NULL UNIQUE CHECK (name <> ''),
    origin     TEXT NOT NULL, -- an address, or a path relative to the catalogue
    collection INTEGER NOT NULL REFERENCES collection DEFERRABLE INITIALLY DEFERRED, -- for its new records
    format     TEXT NOT NULL,
    sheet      TEXT NOT NULL, -- of a workbook
    columns    TEXT NOT NULL, -- its fields' names, as a JSON array
    mapping    TEXT NOT NULL  -- a mapping file; '' is the format's crosswalk
) STRICT;
CREATE INDEX dataset_origin ON dataset (origin);

CREATE TABLE object (
    id         INTEGER PRIMARY KEY REFERENCES subject DEFERRABLE INITIALLY DEFERRED,
    name       TEXT NOT NULL UNIQUE CHECK (name <> '' AND instr(name, '|') = 0), -- the object reference
    collection INTEGER NOT NULL REFERENCES collection DEFERRABLE INITIALLY DEFERRED,
    dataset    INTEGER REFERENCES dataset DEFERRABLE INITIALLY DEFERRED,
    kind       TEXT NOT NULL,
    title      TEXT NOT NULL DEFAULT '', -- these two are derived from the statements, for lists
    sort_key   TEXT NOT NULL DEFAULT '',
    direction  TEXT NOT NULL CHECK (direction IN ('left-to-right', 'right-to-left', 'top-to-bottom', 'bottom-to-top')),
    layout     TEXT NOT NULL,
    start      TEXT NOT NULL DEFAULT '', -- direct reference of the page to open first
    origin     TEXT NOT NULL,            -- its identity at the source
    address    TEXT NOT NULL,            -- where it can be fetched again
    digest     TEXT NOT NULL DEFAULT '', -- of what the source last said
    called     TEXT NOT NULL DEFAULT '', -- the source's title, whatever a person has made of it
    listed     INTEGER NOT NULL DEFAULT 0 CHECK (listed IN (0, 1)),
    removed    INTEGER NOT NULL DEFAULT 0 CHECK (removed IN (0, 1)) -- out of the library; its references still resolve
) STRICT;
CREATE INDEX object_origin ON object (origin);
CREATE INDEX object_address ON object (address) WHERE address <> '';
CREATE INDEX object_order ON object (removed, sort_key);
CREATE INDEX object_collection ON object (collection, removed);
CREATE INDEX object_dataset ON object (dataset, removed);

CREATE TABLE member (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    container INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    object    INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    position  INTEGER NOT NULL,
    UNIQUE (container, object),
    CHECK (container <> object)
) STRICT;
CREATE INDEX member_object ON member (object);

-- The record as it arrived.
CREATE TABLE source (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    object     INTEGER NOT NULL UNIQUE REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    format     TEXT NOT NULL,
    identifier TEXT NOT NULL DEFAULT '',   -- from its format or its envelope
    fields     TEXT NOT NULL DEFAULT '[]', -- JSON: [[name, value, language if any]]
    body       BLOB                        -- NULL where the fields are all there is
) STRICT;

-- What a person has set or emptied, and an import therefore leaves alone.
CREATE TABLE edited (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    subject  INTEGER NOT NULL REFERENCES subject DEFERRABLE INITIALLY DEFERRED,
    property TEXT NOT NULL,
    fields   TEXT NOT NULL, -- a JSON array: the source's fields that it had its values from
    UNIQUE (subject, property)
) STRICT;

-- A page stays when its source drops it, since its direct reference holds for ever.
CREATE TABLE page (
    id        INTEGER PRIMARY KEY REFERENCES subject DEFERRABLE INITIALLY DEFERRED,
    object    INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    direct    TEXT NOT NULL UNIQUE CHECK (direct <> '' AND instr(direct, '|') = 0),
    label     TEXT NOT NULL, -- the source's; a binding may give another
    canvas    TEXT NOT NULL,
    behaviour TEXT NOT NULL,
    width     INTEGER NOT NULL CHECK (width >= 0),
    height    INTEGER NOT NULL CHECK (height >= 0)
) STRICT;
CREATE INDEX page_object ON page (object);
CREATE INDEX page_canvas ON page (canvas) WHERE canvas <> '';
CREATE TRIGGER page_direct_is_fixed BEFORE UPDATE OF direct ON page WHEN new.direct <> old.direct
BEGIN SELECT RAISE(ABORT, 'a direct reference never changes'); END;

CREATE TABLE picture (
    id         INTEGER PRIMARY KEY AUTOINCREMENT, -- also the order of painting
    page       INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    view       INTEGER NOT NULL CHECK (view >= 0),
    view_label TEXT NOT NULL,
    kind       TEXT NOT NULL,
    location   TEXT NOT NULL, -- a file's is relative to the catalogue, with slashes
    width      INTEGER NOT NULL,
    height     INTEGER NOT NULL,
    frame      INTEGER NOT NULL,
    checksum   TEXT NOT NULL,
    bytes      INTEGER NOT NULL,
    api        INTEGER NOT NULL,
    fallback   TEXT NOT NULL,
    crop       TEXT NOT NULL, -- 'x,y,w,h' or ''
    target     TEXT NOT NULL
) STRICT;
CREATE INDEX picture_page ON picture (page);
CREATE INDEX picture_location ON picture (location);
CREATE INDEX picture_checksum ON picture (checksum) WHERE checksum <> '';

CREATE TABLE section (
    id     INTEGER PRIMARY KEY AUTOINCREMENT, -- also their order
    object INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    depth  INTEGER NOT NULL CHECK (depth >= 0),
    label  TEXT NOT NULL,
    page   INTEGER REFERENCES page DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX section_object ON section (object);
CREATE INDEX section_page ON section (page);

CREATE TABLE binding (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    object    INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    name      TEXT NOT NULL CHECK (instr(name, '|') = 0), -- '' is the canonical one
    version   INTEGER NOT NULL DEFAULT 0,
    author    TEXT NOT NULL DEFAULT '',
    reasoning TEXT NOT NULL DEFAULT '',
    UNIQUE (object, name)
) STRICT;

CREATE TABLE placement (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    binding    INTEGER NOT NULL REFERENCES binding DEFERRABLE INITIALLY DEFERRED,
    position   INTEGER NOT NULL CHECK (position >= 0),
    page       INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    label      TEXT NOT NULL,
    key        TEXT NOT NULL COLLATE NOCASE CHECK (key <> '' AND instr(key, '_') = 0), -- the label as it stands in a reference
    relabelled INTEGER NOT NULL CHECK (relabelled IN (0, 1)),
    shifted    INTEGER NOT NULL CHECK (shifted IN (0, 1)),
    UNIQUE (binding, position),
    UNIQUE (binding, page),
    UNIQUE (binding, key)
) STRICT;
CREATE INDEX placement_page ON placement (page);

-- A key that relabelling has freed still leads to its page.
CREATE TABLE former_key (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    binding INTEGER NOT NULL REFERENCES binding DEFERRABLE INITIALLY DEFERRED,
    key     TEXT NOT NULL COLLATE NOCASE,
    page    INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    UNIQUE (binding, key)
) STRICT;
CREATE INDEX former_key_page ON former_key (page);

-- How a page stood in a binding that it has left, for when it comes back.
CREATE TABLE former_placement (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    binding    INTEGER NOT NULL REFERENCES binding DEFERRABLE INITIALLY DEFERRED,
    page       INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    label      TEXT NOT NULL,
    key        TEXT NOT NULL,
    relabelled INTEGER NOT NULL CHECK (relabelled IN (0, 1)),
    shifted    INTEGER NOT NULL CHECK (shifted IN (0, 1)),
    UNIQUE (binding, page)
) STRICT;
CREATE INDEX former_placement_page ON former_placement (page);

-- Every state that a named binding has been in. Its placements follow from the latest.
CREATE TABLE binding_version (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    binding INTEGER NOT NULL REFERENCES binding DEFERRABLE INITIALLY DEFERRED,
    number  INTEGER NOT NULL,
    made_at INTEGER NOT NULL,
    made_by TEXT NOT NULL,
    message TEXT NOT NULL, -- an i18n.Message as JSON
    leaves  INTEGER NOT NULL,
    model   BLOB NOT NULL, -- a collation.Model as JSON, in gzip
    UNIQUE (binding, number)
) STRICT;

-- A name that a binding has given up. Whichever takes it next counts its versions on from
-- here, so that a name and a version together never mean two bindings.
CREATE TABLE former_name (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    object       INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    name         TEXT NOT NULL, -- folded
    last_version INTEGER NOT NULL,
    binding      INTEGER REFERENCES binding DEFERRABLE INITIALLY DEFERRED -- NULL once it is dropped
) STRICT;
CREATE INDEX former_name_object ON former_name (object, name);
CREATE INDEX former_name_binding ON former_name (binding);

-- A page that stands for a side without a picture. It outlasts its binding, as any page does.
CREATE TABLE placeholder (
    id   INTEGER PRIMARY KEY AUTOINCREMENT,
    page INTEGER NOT NULL UNIQUE REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    leaf INTEGER NOT NULL,                       -- its id in the model
    back INTEGER NOT NULL CHECK (back IN (0, 1)) -- the verso, unless the leaf is reversed
) STRICT;

CREATE TABLE region (
    id     INTEGER PRIMARY KEY REFERENCES subject DEFERRABLE INITIALLY DEFERRED,
    page   INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    x      INTEGER NOT NULL CHECK (x >= 0),
    y      INTEGER NOT NULL CHECK (y >= 0),
    width  INTEGER NOT NULL CHECK (width > 0),
    height INTEGER NOT NULL CHECK (height > 0)
) STRICT;
CREATE INDEX region_page ON region (page);

CREATE TABLE quotation (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    page            INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    region          INTEGER REFERENCES region DEFERRABLE INITIALLY DEFERRED, -- NULL is the whole page
    view            INTEGER NOT NULL CHECK (view >= 0),
    reference       TEXT NOT NULL, -- these four are as they were when it was made
    binding_version INTEGER NOT NULL,
    label           TEXT NOT NULL,
    position        INTEGER NOT NULL,
    -- Through a named binding: the object that it binds, by reference and as it is cited, and the label there.
    bound_object    TEXT NOT NULL DEFAULT '',
    bound_title     TEXT NOT NULL DEFAULT '',
    bound_label     TEXT NOT NULL DEFAULT '',
    url             TEXT NOT NULL,
    note            TEXT NOT NULL,
    made_at         INTEGER NOT NULL,
    detail          BLOB -- a JPEG of modest size, which outlasts the source
) STRICT;
CREATE INDEX quotation_page ON quotation (page);
CREATE INDEX quotation_region ON quotation (region);

CREATE TABLE quotation_tag (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    quotation INTEGER NOT NULL REFERENCES quotation DEFERRABLE INITIALLY DEFERRED,
    tag       TEXT NOT NULL CHECK (tag <> ''),
    UNIQUE (quotation, tag)
) STRICT;

CREATE TABLE transcription (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    page   INTEGER NOT NULL UNIQUE REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    -- 'found' and 'linked' came with the pictures, and follow their source. A person chose the others.
    came   TEXT NOT NULL CHECK (came IN ('found', 'linked', 'imported', 'typed')),
    origin TEXT NOT NULL, -- a file relative to the catalogue; if linked, the addresses to try, one a line
    digest TEXT NOT NULL, -- of that file
    set_at INTEGER NOT NULL,
    text   TEXT NOT NULL, -- its lines; '' if it is linked, or if a person has removed it
    layout TEXT NOT NULL  -- JSON: where the lines and their words stand
) STRICT;

CREATE TABLE note (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    iri     TEXT NOT NULL UNIQUE, -- its name as a Web Annotation, so that importing it again updates it
    page    INTEGER NOT NULL REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    view    INTEGER NOT NULL CHECK (view >= 0),
    shape   TEXT NOT NULL CHECK (shape IN ('page', 'point', 'region')),
    x       INTEGER NOT NULL,
    y       INTEGER NOT NULL,
    width   INTEGER NOT NULL CHECK (width >= 0),
    height  INTEGER NOT NULL CHECK (height >= 0),
    text    TEXT NOT NULL,
    made_by TEXT NOT NULL,
    made_at INTEGER NOT NULL,
    set_at  INTEGER NOT NULL
) STRICT;
CREATE INDEX note_page ON note (page);

CREATE TABLE note_tag (
    id   INTEGER PRIMARY KEY AUTOINCREMENT,
    note INTEGER NOT NULL REFERENCES note DEFERRABLE INITIALLY DEFERRED,
    tag  TEXT NOT NULL CHECK (tag <> ''),
    UNIQUE (note, tag)
) STRICT;

-- A user's own form for records.
CREATE TABLE template (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    name       TEXT NOT NULL UNIQUE CHECK (name <> ''),
    properties TEXT NOT NULL -- a JSON array
) STRICT;

CREATE TABLE saved_search (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    name    TEXT NOT NULL UNIQUE CHECK (name <> ''),
    request TEXT NOT NULL -- a search.Request as JSON
) STRICT;

CREATE TABLE list (
    id   INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE CHECK (name <> '')
) STRICT;

CREATE TABLE list_entry (
    id     INTEGER PRIMARY KEY AUTOINCREMENT, -- also their order
    list   INTEGER NOT NULL REFERENCES list DEFERRABLE INITIALLY DEFERRED,
    object INTEGER NOT NULL REFERENCES object DEFERRABLE INITIALLY DEFERRED,
    UNIQUE (list, object)
) STRICT;
CREATE INDEX list_entry_object ON list_entry (object);

-- The tables named index_* can be made again from these; package index makes them.

-- Undo does not cover the tables below. They name objects by reference, and so outlast an undone import.

CREATE TABLE change (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    made_at INTEGER NOT NULL,
    made_by TEXT NOT NULL,
    message TEXT NOT NULL, -- an i18n.Message as JSON
    -- 'done' can be undone and 'undone' redone; 'settled' and 'abandoned' are the same for good.
    state   TEXT NOT NULL CHECK (state IN ('done', 'undone', 'settled', 'abandoned'))
) STRICT;
CREATE INDEX change_state ON change (state, id);

CREATE TABLE change_object (
    object TEXT NOT NULL,
    change INTEGER NOT NULL REFERENCES change,
    PRIMARY KEY (object, change)
) STRICT, WITHOUT ROWID;

-- The steps that reverse a change, to be taken last first.
CREATE TABLE journal (
    id        INTEGER PRIMARY KEY,
    change    INTEGER NOT NULL REFERENCES change,
    step      TEXT NOT NULL CHECK (step IN ('insert', 'update', 'delete')),
    in_table  TEXT NOT NULL,
    first_row INTEGER NOT NULL,
    last_row  INTEGER NOT NULL,
    content   TEXT -- the row as a JSON object, with blobs in hex
) STRICT;
CREATE INDEX journal_change ON journal (change);

-- The folders that this file has been opened in, for pictures that did not move with it.
CREATE TABLE home (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    folder TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE bookmark (
    object TEXT PRIMARY KEY,
    direct TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE kept (
    object TEXT PRIMARY KEY,
    size   TEXT NOT NULL,
    whole  INTEGER NOT NULL CHECK (whole IN (0, 1)) -- 0 until the last page has arrived
) STRICT, WITHOUT ROWID;

CREATE TABLE search_run (
    number  INTEGER PRIMARY KEY AUTOINCREMENT,
    made_at INTEGER NOT NULL,
    request TEXT NOT NULL,
    total   INTEGER NOT NULL,
    objects BLOB NOT NULL -- the rows found, in order, each as a varint of its step from the last
) STRICT;

-- What a link has given. Fetching is no edit.
CREATE TABLE fetched_transcription (
    page    INTEGER PRIMARY KEY,
    link    TEXT NOT NULL, -- the transcription's origin at the time
    address TEXT NOT NULL, -- the one that answered
    set_at  INTEGER NOT NULL,
    text    TEXT NOT NULL,
    layout  TEXT NOT NULL
) STRICT;

CREATE VIEW page_text AS
SELECT t.page, t.came, t.came = 'linked' AND f.page IS NULL AS awaited, iif(t.came = 'linked', t.origin, '') AS link,
    coalesce(f.address, t.origin) AS origin, t.digest, coalesce(f.set_at, t.set_at) AS set_at,
    coalesce(f.text, t.text) AS text, coalesce(f.layout, t.layout) AS layout
FROM transcription t LEFT JOIN fetched_transcription f ON f.page = t.page AND t.came = 'linked' AND f.link = t.origin;
