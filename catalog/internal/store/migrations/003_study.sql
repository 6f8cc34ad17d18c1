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

-- What a link has given. Fetching is no edit, so undo does not cover this table.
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
