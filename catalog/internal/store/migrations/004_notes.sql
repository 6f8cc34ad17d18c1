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
