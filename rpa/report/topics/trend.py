"""What is observed of the population. It needs prose only."""

from rpa.report.report import Report


def applies(report: Report) -> bool:
    return not report.populations  # each has its own
