package icons

// Transcription stands for the text of a page.
const Transcription Name = "transcription"
