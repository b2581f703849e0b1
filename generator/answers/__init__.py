"""Terms and a question to one answer: as text, Markdown, HTML, JSON and calculator data."""
