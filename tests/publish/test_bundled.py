"""Every bundled document. Building them takes minutes, so `.ci/run` does it and says where."""

import os
from pathlib import Path

import pytest
from openxml_audit import OpenXmlValidator

from rpa import resources

pytestmark = pytest.mark.skipif(
    "RPA_BUILT" not in os.environ, reason="needs RPA_BUILT: the --out of build --all --lang en,fr"
)


@pytest.mark.parametrize("language", resources.languages())
@pytest.mark.parametrize("species", resources.bundled_species())
def test_word_file_keeps_to_the_schema(species, language):
    path = Path(os.environ["RPA_BUILT"], species, language, f"{species}.docx")
    assert OpenXmlValidator().validate(path).errors == []
