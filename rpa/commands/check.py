import click

from rpa import terminal
from rpa.errors import Fault, InputError
from rpa.species.loading import Species


@click.command()
@click.argument("species", nargs=-1, required=True)
def command(species: tuple[str, ...]) -> None:
    """Validate a species file and try its fits, without simulating anything."""
    loaded, faults = terminal.load_all(species)
    for one in loaded:
        _warn(one)
        if one.files:
            faults += _check_data(one)
    if faults:
        raise InputError(faults)
    for one in loaded:
        click.echo(f"{one.path.name} is valid. Scenarios: {', '.join(one.scenarios)}.")


def _warn(species: Species) -> None:
    terminal.warn(map(str, species.text.warnings))
    if species.doubts:
        from rpa.report import fit_wording

        terminal.warn(fit_wording.warning(*doubt) for doubt in species.doubts)


def _check_data(species: Species) -> list[Fault]:
    # Imported late, so that a file without data never waits for SciPy.
    from rpa.report import fit_wording
    from rpa.species.checking import check_data

    samples, faults = check_data(species)
    for account in dict.fromkeys(map(fit_wording.account, samples)):
        click.echo(account, err=True)
    terminal.warn(dict.fromkeys(text for one in samples for text in fit_wording.warnings(one)))
    return faults
