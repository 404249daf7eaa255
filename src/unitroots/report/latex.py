"""Numbers for LaTeX, and building the PDF."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from unitroots.errors import InputError
from unitroots.files import replacing
from unitroots.typesetting.latex_text import escape


def aligned(number: str) -> str:
    """The two columns `r@{}l` that put decimal points under one another."""
    whole, point, fraction = number.partition(".")
    return f"{escape(whole)}&{point}{fraction}"


def compile_pdf(source: str, output: str) -> None:
    if not shutil.which("pdflatex"):
        raise InputError(
            "the PDF needs pdflatex, with booktabs, geometry and graphicx; it is not installed"
        )
    with tempfile.TemporaryDirectory() as scratch, replacing(output) as temporary:
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"]
        command += [f"-output-directory={scratch}", Path(source).name]
        # The first pass, which writes no pages, gathers the table of contents.
        for options in (["-draftmode"], []):
            run = subprocess.run(
                [command[0], *options, *command[1:]],
                cwd=Path(source).parent,
                capture_output=True,
                check=False,
            )
            if run.returncode:
                log = run.stdout[-800:].decode(errors="replace")
                raise InputError(f"{source}: pdflatex failed:\n{log}")
        shutil.copyfile(Path(scratch, Path(source).stem + ".pdf"), temporary)
