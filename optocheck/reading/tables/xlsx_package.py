"""The parts of an .xlsx file that reading its cells needs.

openpyxl's own loader validates fonts, fills and views, and refuses workbooks that spreadsheet programs open. So it is
given only the strings and the cells.
"""

import html
import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from openpyxl.reader.strings import read_string_table
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900
from openpyxl.xml.constants import SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

from optocheck.errors import refusal
from optocheck.frozen import frozen
from optocheck.reading.archives import SAFE_METHODS
from optocheck.reading.files import MEGABYTE, Source
from optocheck.reading.tables.model import MOST_BYTES, Merge
from optocheck.reading.tables.number_formats import NumberFormat

SAVE_AS = "open it in a spreadsheet program, and save it as .xlsx or CSV"
TRUE = ("1", "true")
_STRICT_NS = b"http://purl.oclc.org/ooxml/spreadsheetml/main"
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([$A-Z0-9]+:[$A-Z0-9]+)["']""")
_PAGE_TEXT = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)(?:\s[^<>]*)?>([^<]+)<")
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|K\w{6}|\d+|[A-Z])')
"""Of a font, a colour, a size, a position or a field such as the page's number."""
_DEFINED_NAME = re.compile(r"""<(?:\w+:)?definedName\s[^<>]*?\bname=["']([^"'<>]+)["'][^<>]*>([^<]*)<""")
_IN_SYMBOL_FONT = re.compile(
    rb"""(<(?:\w+:)?rFont val=["']Symbol["'][^<>]*>(?:<[^<>]*>|\s){0,20}?<(?:\w+:)?t(?:\s[^<>]*)?>)([^<]*)"""
)
"""A run of text in the font that shows m as µ."""
_EAST_ASIAN_DATES = {*range(27, 37), *range(50, 59)}


@frozen
class SheetPart:
    """A sheet's title, and where it lies in the archive."""

    title: str
    path: str
    hidden: bool


class Package:
    """An .xlsx archive, with its list of sheets, its shared strings and its number formats."""

    def __init__(self, source: Source) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(source.data))
        # Some writers store their names with backslashes, or in another letter case than their links.
        self.names = {name.replace("\\", "/").lower().lstrip("/"): name for name in self.archive.namelist()}
        self._check(source)
        main = next((path for kind, path in self._links("").values() if kind == "officeDocument"), "xl/workbook.xml")
        links = self._links(main)
        parts = dict(links.values())
        self.sheets: list[SheetPart] = []
        self.epoch, self.recalculates = CALENDAR_WINDOWS_1900, False
        for tag, entries in self._elements(main):
            if tag == "sheet" and links[entries["id"]][0] == "worksheet":
                hidden = entries.get("state", "visible") != "visible"
                self.sheets.append(SheetPart(entries["name"], links[entries["id"]][1], hidden))
            elif tag == "workbookPr" and entries.get("date1904") in TRUE:
                self.epoch = CALENDAR_MAC_1904
            elif tag == "calcPr":
                self.recalculates = entries.get("fullCalcOnLoad") in TRUE
        defined = _DEFINED_NAME.findall(self._bytes(main).decode(errors="replace")) if self.sheets else []
        self.defined_names = {name.casefold(): html.unescape(meaning) for name, meaning in defined}
        has_strings = parts.get("sharedStrings", "").lower() in self.names
        self.strings = read_string_table(self.open(parts["sharedStrings"])) if has_strings else []
        codes, self.struck_styles = self._cell_styles(parts.get("styles", ""))
        self.date_styles = {style for style, code in enumerate(codes) if is_date_format(code)}
        self.duration_styles = {style for style in self.date_styles if is_timedelta_format(codes[style])}
        formats = {code: NumberFormat(code) for code in set(codes)}
        self.formats = {
            style: formats[code]
            for style, code in enumerate(codes)
            if style not in self.date_styles and not formats[code].is_plain
        }

    def _check(self, source: Source) -> None:
        if "content.xml" in self.names:
            raise refusal(source.name, f"OpenDocument (.ods) files are not read; {SAVE_AS}")
        if any(entry.compress_type not in SAFE_METHODS for entry in self.archive.infolist()):
            raise zipfile.BadZipFile
        # zipfile never gives more bytes than an entry declares, so the declared sizes can be trusted.
        if sum(entry.file_size for entry in self.archive.infolist()) > MOST_BYTES:
            message = f"unpacked, the workbook passes the limit of {MOST_BYTES // MEGABYTE} MB; save the table as CSV"
            raise refusal(source.name, message)

    def _bytes(self, path: str) -> bytes:
        data = self.archive.read(self.names[path.lower()])
        if data.startswith((b"\xff\xfe", b"\xfe\xff")):
            return re.sub(r"^<\?xml[^>]*>", "", data.decode("utf-16")).encode()
        return data

    def open(self, path: str) -> IO[bytes]:
        """A part, with Strict OOXML's namespace turned into the usual one, and each µ as it is shown."""
        data = self._bytes(path)
        if b"Symbol" in data:
            data = _IN_SYMBOL_FONT.sub(lambda run: run[1] + re.sub(rb"(?<!&a)m|\xef\x81\xad", b"&#181;", run[2]), data)
        return io.BytesIO(data.replace(_STRICT_NS, SHEET_MAIN_NS.encode()) if _STRICT_NS in data else data)

    def merges(self, sheet: SheetPart) -> list[Merge]:
        """The merged ranges. They stand after the cells, so a search of the bytes spares parsing those twice."""
        bounds: list[Any] = [range_boundaries(ref.decode()) for ref in _MERGE.findall(self._bytes(sheet.path))]
        return [Merge(top, bottom, left - 1, right - 1) for left, top, right, bottom in bounds]

    def comments(self, sheet: SheetPart) -> Iterator[tuple[int, str]]:
        """The line and the text of each comment. Excel stores a threaded one in this older form too."""
        for kind, path in self._links(sheet.path).values():
            if kind == "comments" and path.lower() in self.names:
                for _, element in iterparse(self.open(path)):
                    if element.tag.endswith("}comment"):
                        text = "".join(part.text or "" for part in element.iter() if part.tag.endswith("}t"))
                        yield coordinate_to_tuple(element.get("ref").partition(":")[0])[0], " ".join(text.split())

    def floating_texts(self, sheet: SheetPart) -> Iterator[str]:
        """The words of a sheet that stand in no cell: in its text boxes and shapes, its page header and its footer."""
        for kind, path in self._links(sheet.path).values():
            if kind == "drawing" and path.lower() in self.names:
                for _, element in iterparse(self.open(path)):
                    if element.tag.endswith("}p"):
                        yield "".join(part.text or "" for part in element.iter() if part.tag.endswith("}t"))
        for text in _PAGE_TEXT.findall(self._bytes(sheet.path)):
            yield _PAGE_CODE.sub(" ", html.unescape(text.decode(errors="replace")))

    def _elements(self, path: str) -> Iterator[tuple[str, dict[str, str]]]:
        """Each element's name and attributes, in order and without their namespaces."""
        if path.lower() in self.names:
            for _, element in iterparse(self.open(path), events=("start",)):
                yield element.tag.rpartition("}")[2], {key.rpartition("}")[2]: v for key, v in element.attrib.items()}

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one links to, by the link's id."""
        folder, name = posixpath.split(path)
        links = {}
        for tag, entries in self._elements(posixpath.join(folder, "_rels", f"{name}.rels")):
            if tag == "Relationship":
                kind = entries["Type"].rpartition("/")[2]
                target = posixpath.join("/", folder, entries["Target"].replace("\\", "/"))
                links[entries["Id"]] = (kind, posixpath.normpath(target).lstrip("/"))
        return links

    def _cell_styles(self, path: str) -> tuple[list[str], set[int]]:
        """The number format of each cell style, and the styles whose font is struck through."""
        known: dict[int, str] = BUILTIN_FORMATS | dict.fromkeys(_EAST_ASIAN_DATES, "yyyy-mm-dd")
        formats, fonts, struck, section = list[int](), list[int](), list[bool](), ""
        for tag, entries in self._elements(path):
            if tag in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                known[int(entries["numFmtId"])] = entries.get("formatCode") or "General"
            elif (section, tag) == ("fonts", "font"):
                struck.append(False)
            elif (section, tag) == ("fonts", "strike") and struck:
                struck[-1] = entries.get("val", "1") in TRUE
            elif (section, tag) == ("cellXfs", "xf"):
                formats.append(int(entries.get("numFmtId") or 0))
                fonts.append(int(entries.get("fontId") or 0))
        struck_styles = {style for style, font in enumerate(fonts) if 0 <= font < len(struck) and struck[font]}
        return [known.get(number, "General") for number in formats], struck_styles
