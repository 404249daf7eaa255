import shutil
import subprocess

from tests.support import needs
from unitroots.files import read_csv, write_csv
from unitroots.typesetting.latex_text import escape


def text_of(pdf):
    return subprocess.check_output([needs("pdftotext"), "-layout", pdf, "-"], text=True)


def test_every_table_fits_a_plain_article(whole, tmp_path):
    shutil.copytree(whole / "reports/latex", tmp_path, dirs_exist_ok=True)
    tables = sorted(path.name for path in tmp_path.glob("*.tex") if path.name != "tables.tex")
    body = "".join(f"\\input{{{name}}}\\clearpage\n" for name in tables)
    preamble = "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n"
    (tmp_path / "paper.tex").write_text(f"{preamble}{body}\\end{{document}}")
    command = [needs("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    assert not [
        line for line in run.stdout.splitlines() if "Overfull" in line or "too large" in line
    ]
    text = text_of(tmp_path / "paper.pdf")
    for fragment in ("S&P 500", "{real} 100% <b>", "=1+1", "\\input{none}", "[U+65E5]", "0.986"):
        assert fragment in text


def test_accented_latin_letters_are_set(tmp_path):
    text = escape("Śląsk Łódź București Việt Đà Nẵng Þórshöfn Çağlayan")
    (tmp_path / "a.tex").write_text(
        f"\\documentclass{{article}}\\begin{{document}}{text}\\end{{document}}", "utf-8"
    )
    command = [needs("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert "U+" not in text


def test_excel_is_told_that_a_reports_csv_file_is_utf8(tmp_path):
    write_csv(path := tmp_path / "reports/csv/a.csv", ["label"], [{"label": "Śląsk"}])
    assert path.read_bytes().startswith(b"\xef\xbb\xbflabel")
    assert read_csv(path) == [{"label": "Śląsk"}]


def test_the_pdf_target(small):
    needs("pdflatex")
    small.run("pdf")
    text = " ".join(text_of(small / "reports/tables.pdf").split())
    parts = (
        "of 257 printed numbers reproduce",
        "2 Data Zhijie",
        "3 Conclusions Each",
        "Discrepancies Mistakes",
        "Local power by",
    )
    places = [text.index(part) for part in (*parts, "Table 13, recomputed")]
    assert places == sorted(places)


def test_recomputed_tables_have_their_own_stars(whole):
    """The work prints no star for real GNP."""
    assert "$-$23&.17$^{*}$" in (whole / "reports/latex/xiao_phillips_2.tex").read_text()
