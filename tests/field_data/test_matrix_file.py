import pytest

from rpa import InputError
from rpa.field_data.files import DataFile
from rpa.field_data.matrix_file import read_matrix

NAMES = ["young", "adult"]


def read(text):
    found = read_matrix(DataFile("m.csv", text.encode()))
    return found.entries, found.stages


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("0,2\n0.25,0.5\n", None),
        ("Matrix\nOf 2024\nFemales\n0,2\n  \n0.25,0.5\n", None),
        ("0;2\n0,25;0,5\n", None),
        ("0 2\n0.25 0.5\n", None),
        ("young,adult\n0,2\n0.25,0.5\n", NAMES),
        ("A matrix\n\n,young,adult\nyoung,0,2\nadult,0.25,0.5\n\nFrom Table 1\n", NAMES),
        ('"","V1","V2"\n"1",0,2\n"2",0.25,0.5\n', ["V1", "V2"]),
        ('"V1" "V2"\n"1" 0 2\n"2" 0.25 0.5\n', ["V1", "V2"]),
        (",2\n0.25,0.5\n", None),
        ("-;2\n0,25;0,5\n", None),
        ("1,2\n0,2\n0.25,0.5\n", None),
        ("âge,0,1+\n0,0,2\n1+,0.25,0.5\n", None),
        ("stage,1,2\nyoung,0,2\nadult,0.25,0.5\n", NAMES),
        (",young,adults\nyoung,0,2\nadult,0.25,0.5\nSomme,0.25,2.5\n", NAMES),
        (",young,adult,Total\nyoung,0,2,2\nadult,0.25,0.5,0.75\nTotal,0.25,2.5,2.75\n", NAMES),
        (",young,adult,Référence\nyoung,0,2,2019\nadult,0.25,0.5,2020\n", NAMES),
        ("Year,2024\n,young,adult\nyoung,0,2\nadult,0.25,0.5\ntaux,1.2\n", NAMES),
        ("0,2\n0.25,0.5\n\nλ,1.22\n", None),
        ("0,2,counts\n0.25,0.5,tags\n", None),
    ],
)
def test_layouts(text, names):
    assert read(text) == ([[0, 2], [0.25, 0.5]], names)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("0,2,3\n0.25,0.5,0\n", "not square"),
        ("0,2\n0.25,0\n0,0.5\n", "not square"),
        (",a,b\na,0,2\nb,0.2,0\n,a,b\na,0,1\nb,0.1,0\n", "a second row for a"),
        (",a,b\na,0,2\nb,0.2,0\nc,0.1,0.3\n", "not square"),
        ("0,2\n0.25,50%\n", ":2: needs 2 numbers"),
        ("0,3\n0.25,0,0\n0,0.5,0.1\n", "needs 3 numbers"),
        (",a,b\nb,0.25,0.5\na,0,2\n", "another order"),
        ("b,a,\n2,0,a\n0.5,0.25,b\n", "another order"),
        ("a,b\nc,d\n", "holds no matrix"),
    ],
)
def test_faults(text, said):
    with pytest.raises(InputError, match=said):
        read(text)


def test_blank_zeros_may_fill_the_last_column_and_are_named_among_typed_ones():
    assert read(",3,\n0.5,,\n,0.4,\n")[0] == [[0, 3, 0], [0.5, 0, 0], [0, 0.4, 0]]
    (doubt,) = read_matrix(DataFile("m.csv", b"0,1,3\n0.2,,0\n0,0.5,0.1\n")).doubts
    assert (doubt.code, doubt.facts) == ("blank_entries", {"line": 2})
