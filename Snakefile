import sys
import time
from pathlib import Path

from snakemake.utils import min_version

# Earlier versions rerun nothing when a setting changes.
min_version("9.1.4")

# A clone runs its own source, whether or not the package is installed.
if Path(str(workflow.current_basedir), "src/unitroots").is_dir():
    sys.path.insert(0, str(Path(str(workflow.current_basedir), "src")))

from unitroots.pipeline.requirements import require_dependencies

require_dependencies()

from unitroots.pipeline import starting


configfile: starting.config_file(workflow)


STARTED = time.time()
BUILD = starting.start(workflow, config)


include: "workflow/rules/common.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/papers.smk"
include: "workflow/rules/audit.smk"
include: "workflow/rules/series.smk"
include: "workflow/rules/user_audits.smk"
include: "workflow/rules/sections.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/study.smk"


# The other targets are fetch, gate, baseline, pdf and study.
rule all:
    default_target: True
    input:
        rules.front_page.output[0],


onsuccess:
    starting.finish(BUILD, STARTED)
