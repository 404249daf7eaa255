"""What Word and Excel files share: both are XML in a zip archive."""

import io
import re
import zipfile

# Equal results give equal bytes, so no file holds the time at which it was written.
CREATED = (2000, 1, 1, 0, 0, 0)


def printable(text: str) -> str:
    """XML cannot hold control characters, and a cell no line break."""
    return re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]+", " ", text)


def undated(archive: zipfile.ZipFile) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as copy:
        for name in archive.namelist():
            copy.writestr(zipfile.ZipInfo(name, CREATED), archive.read(name), zipfile.ZIP_DEFLATED)
    return content.getvalue()
