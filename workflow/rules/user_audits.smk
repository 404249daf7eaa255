def audited(id, entry):
    """What has been done to a series, and where its values are."""
    facts = {key: entry[key] for key in ("id", "label", "difference") if key in entry}
    data = BATCHED[id].file if id in BATCHED else rules.read_series.output.output.format(id=id)
    return facts | {"data": data, "batched": id in BATCHED}


def audit_of(wildcards):
    return SETTINGS.audits[wildcards.audit]


def uncited(wildcards):
    """Only the report uses the citation."""
    return {key: value for key, value in audit_of(wildcards).items() if key != "citation"}


AUDITED_SERIES = {id: audited(id, entry) for id, entry in SETTINGS.series.items()}


wildcard_constraints:
    audit="|".join(SETTINGS.audits) or "(?!)",


rule user_audit:
    input:
        code("user_audits.jobs"),
        lambda wildcards: users_file(audit_of(wildcards)["table"]),
        sorted({entry["data"] for entry in AUDITED_SERIES.values()}),
    output:
        cells_file=report("results/audits/{audit}/cells.csv", category="Your audits"),
        summary_file="results/audits/{audit}/summary.json",
    log:
        "logs/user_audit/{audit}.json",
    priority: 20
    resources:
        **costs.by_job(lambda wildcards: costs.of_audit(audit_of(wildcards)["table"])),
    params:
        **call(
            "user_audits.jobs:run",
            audit=uncited,
            series=AUDITED_SERIES,
            replications=SETTINGS.replications["series"],
            seed=SETTINGS.seed,
        ),
        stamp=lambda wildcards: stamp(audit_of(wildcards)["table"]),
    shell:
        RUN


rule user_audit_page:
    input:
        code("report.user_audit_page"),
        *rules.user_audit.output,
        templates("user_audit.html", "audited_table.html", "user_audit.tex"),
        templates("grid.tex", "fit.tex"),
    output:
        "reports/html/audit_{audit}.html",
        "reports/latex/audit_{audit}.tex",
        "reports/csv/audit_{audit}.csv",
    log:
        "logs/user_audit_page/{audit}.json",
    params:
        **call("report.user_audit_page:render", audit=audit_of, **SITE),
    shell:
        RUN
