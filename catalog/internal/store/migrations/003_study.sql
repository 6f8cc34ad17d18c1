CREATE TABLE transcription (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    page   INTEGER NOT NULL UNIQUE REFERENCES page DEFERRABLE INITIALLY DEFERRED,
    text   TEXT NOT NULL, -- its lines, for search
    layout TEXT NOT NULL, -- a transcript.Text as JSON
    origin TEXT NOT NULL, -- the file or address that it came from, if any
    set_by TEXT NOT NULL CHECK (set_by IN ('system', 'expert', 'user')),
    set_at INTEGER NOT NULL
) STRICT;
