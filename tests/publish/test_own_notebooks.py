import docx
import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import rpa
from rpa.publish import own_notebooks

TABLE = """#| label: sites
#| caption: Catch by year.
import matplotlib.pyplot as plt, pandas as pd, rpa.report.page
rpa.report.page.Page = None  # no section may feel this
print(species_file, language)
pd.DataFrame({"year": range(1950, 2020), "catch": 1 / 3, "site": "a|*b*"})"""


def write(species, *cells):
    (folder := species.parent / "fish" / "notebooks").mkdir(parents=True, exist_ok=True)
    text = nbformat.writes(new_notebook(cells=list(cells)))
    (folder / "My survey.ipynb").write_text(text, encoding="utf-8")


def test_a_notebook_becomes_an_appendix_and_a_failure_loses_nothing(species_file, tmp_path):
    species = species_file(analyses=["sensitivity"])
    start = [
        new_markdown_cell("# Survey\n\nSee @table:sites."),
        new_code_cell('species_file = ""\nlanguage = ""', metadata={"tags": ["parameters"]}),
    ]
    write(species, *start, new_code_cell(TABLE), new_code_cell("plt.plot([1, 2])"))
    assert "My survey.ipynb" in own_notebooks.left_out(rpa.load(species))[0]
    options = {"out": tmp_path / "out", "formats": ["docx"], "run_notebooks": True}
    built = rpa.build(species, **options)
    word = docx.Document(built.files[-1])
    text = "\n".join(p.text for p in word.paragraphs).replace("\u00a0", " ")
    for wanted in ("Appendix A. Survey", "See Table A.1", "Figure A.1. Survey", "fish.yml en"):
        assert wanted in text
    (table,) = (t for t in word.tables if t.cell(0, 0).text == "year")
    assert [c.text for c in table.rows[70].cells] == ["2019", "0.3333", "a|*b*"]
    assert sum("cell 4: Its heading" in warning for warning in built.warnings) == 1
    live = (built.folder / "en/live/appendix_by_authors_my_survey.ipynb").read_text("utf-8")
    assert "inputs/fish.yml" in live and str(tmp_path) not in live + text

    before = built.files[-1].read_bytes()
    write(species, *start, new_code_cell("1 / 0"))
    with pytest.raises(rpa.BuildError, match=r"My survey.ipynb, cell 3: ZeroDivisionError"):
        rpa.build(species, **options)
    assert built.files[-1].read_bytes() == before
