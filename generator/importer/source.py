"""A file to the text of its pages."""

from pathlib import Path

from ..records import limits
from ..records.text import TextError, decode_pages, plain, read_bytes
from .patterns import NotImportedError

SUFFIXES = (".txt", ".text", ".md", ".markdown", ".pdf")
_FEWEST_CHARACTERS = 40
_SAVE_AS = {
    (".doc", ".docx", ".odt", ".rtf", ".pages"): "this is a word processor's file; save it as PDF or plain text",
    (".eml", ".msg", ".mbox"): "this is an e-mail; save the attached memo as PDF, or the message's text as a .txt file",
    (".zip", ".7z", ".rar", ".tar", ".gz", ".tgz"): "this is an archive; unpack it, and import the folder",
    (".png", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".heic"): "this is a picture, not text; get OCC's own PDF",
    (".csv", ".xls", ".xlsx", ".ods"): "this is a spreadsheet; for OCC's list of memos, use adjustbook missing",
}


def why_not_read(path: Path) -> str:
    """What to do with a file of a kind that holds no memo's text as it stands. Empty for any other file."""
    return next((advice for suffixes, advice in _SAVE_AS.items() if path.suffix.lower() in suffixes), "")


def read_pages(path: Path) -> list[str]:
    try:
        data = read_bytes(path, limits.MEMO_BYTES)
        if b"%PDF-" in data[:1024]:
            return _pdf_pages(data)
        if advice := why_not_read(path):
            raise NotImportedError(advice)
        _refuse_if_long(len(data) // 4)
        pages = decode_pages(data)
    except TextError as error:
        raise NotImportedError(str(error)) from None
    _refuse_if_long(sum(map(len, pages)))
    return pages


def _pdf_pages(data: bytes) -> list[str]:
    import pypdfium2

    pages, length = [], 0
    try:
        with pypdfium2.PdfDocument(data) as document:
            if len(document) > limits.PDF_PAGES:
                raise NotImportedError(f"the PDF has {len(document):,} pages, past the limit of {limits.PDF_PAGES}")
            for page in document:
                text = page.get_textpage()
                _refuse_if_long(length := length + text.count_chars())
                # PDFium marks a hyphen that ends a line with one of these.
                pages.append(plain(text.get_text_range().replace("\ufffe", "-").replace("\x02", "-")))
    except pypdfium2.PdfiumError as error:
        cause = "needs a password" if "password" in str(error) else "is damaged"
        raise NotImportedError(f"the PDF cannot be opened: it {cause}") from None
    if len("".join(pages).strip()) < _FEWEST_CHARACTERS:
        raise NotImportedError("the PDF has no text, so it is probably a scan; get OCC's own PDF, or run OCR on it")
    return pages


def _refuse_if_long(characters: int) -> None:
    if characters > limits.MEMO_CHARACTERS:
        raise NotImportedError(f"the text is longer than the limit of {limits.MEMO_CHARACTERS:,} characters")
