import click

from rpa import terminal
from rpa.assessment import assess


@click.command()
@click.argument("species")
@terminal.no_cache
def command(species: str, no_cache: bool) -> None:
    """Print the results as JSON, and build nothing."""
    assessment = assess(species, cache=not no_cache)
    terminal.warn(assessment.warnings)
    terminal.tell_checks(assessment.checks)
    click.echo(assessment.to_json(), nl=False)
