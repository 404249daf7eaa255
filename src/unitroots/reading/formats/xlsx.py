"""Opening an xlsx workbook for its values."""

import io
import warnings
from typing import Any


def open_xlsx(content: bytes) -> Any:
    """As openpyxl's `load_workbook`, less the document's properties.

    The Philadelphia Fed's export has times such as `2026-10-30T 9:58:09` there, which it refuses.
    """
    from openpyxl.reader.excel import ExcelReader  # slow to import

    reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    reader.read_properties = reader.read_custom = lambda: None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions, which hold no values
        reader.read()
    return reader.wb
