import io
from datetime import date

import pytest
from openpyxl import Workbook

from rpa import InputError
from rpa.field_data import files
from rpa.field_data.files import DataFile, read_file
from rpa.field_data.reading import Selection, read_records

CLEAN = "age,length\n1,85.5\n2,1116.25\n3,140\n"
VALUES = {"age": [1, 2, 3], "length": [85.5, 1116.25, 140]}
FRENCH = "Âge;Longueur totale (mm)\r\n1;85,5\r\n2;1\u00a0116,25\r\n3;140\r\n"


def read(content, roles="age length", **selection):
    content = content.encode() if isinstance(content, str) else content
    columns = dict.fromkeys(roles.split())
    return read_records(DataFile("f.csv", content), columns, Selection(**selection))[0]


def numbers(*arguments, **options):
    return {role: found.tolist() for role, found in read(*arguments, **options).values.items()}


def workbook(**sheets):
    book, content = Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("\n", "\r"),
        FRENCH.encode("cp1252"),
        "sep=;\n" + FRENCH,
        'Fish of 2024, by age\n\n, AGE ,,TL\n,1,,85.5\n,,,\n,2,,"1,116.25"\n, 3 ,,140,\n',
        workbook(
            Fish=[["Survey"], [], ["Age", "Length (mm)"], [1, 85.5], [2, "1116,25"], [3, 140]]
        ),
    ],
    ids=range(8),
)
def test_files_as_people_save_them(content):
    assert numbers(content) == VALUES


def test_one_column_of_decimal_commas():
    assert numbers("Longueur totale\n85,5\n90,25\n", "length") == {"length": [85.5, 90.25]}


def test_a_sheet_is_chosen_by_name():
    content = workbook(
        Old=[["age", "tl"], [1, 2]], Fish=[["age", "tl", "date"], [1, 80, date(2021, 2, 1)]]
    )
    with pytest.raises(InputError, match=r"several sheets.*Old, Fish"):
        read(content)
    assert numbers(content, "length date", sheet="fish") == {"length": [80], "date": [32]}


def test_every_row_is_accounted_for():
    rows = [
        "YOY,30,a",
        "3+,90,A",
        "NA,50,a",
        "n/a,51,a",
        ",52,a",
        "2,-999,a",
        "2,8o,a",
        "1,60,b",
        "4,99,à",
    ]
    records = read("\n".join(["age,tl,site", *rows]), where={"Site": ["a"]}).complete("age")
    assert records["age"].tolist() == [0, 3, 4]
    assert {(g.reason, g.rows, g.first_lines[0]) for g in records.left_out} == {
        ("filter", 1, 9),
        ("missing", 3, 4),
        ("impossible", 1, 7),
        ("unreadable", 1, 8),
    }
    assert records.read == len(rows)
    assert [doubt.code for doubt in records.doubts] == ["plus_ages", "unreadable", "impossible"]


@pytest.mark.parametrize(
    ("content", "options", "length"),
    [
        ('age,tl\n1,"1,234"\n', {}, 1234),
        ("age\ttl\n1\t1.234\n", {}, 1.234),
        ("age;tl;mass\n1;1,234;0,5\n", {}, 1.234),
        ("age;tl;mass\n1;1,234;0.5\n", {}, 1234),
        ("age;tl\n1;1,234\n", {"decimal": "comma"}, 1.234),
    ],
)
def test_the_decimal_mark_follows_the_evidence(content, options, length):
    assert numbers(content, **options)["length"] == [length]


@pytest.mark.parametrize(
    ("dates", "options"),
    [
        (["03/02/2021", "25/02/2021"], {}),
        (["2/3/21", "2/25/21"], {}),
        (["3 févr. 2021", "Feb 25, 2021"], {}),
        (["2021-02-03 14:30", "44252"], {}),
        (["02/03/2021"], {"date_order": "month_first"}),
    ],
)
def test_dates(dates, options):
    content = "age;date\n" + "".join(f"1;{day}\n" for day in dates)
    assert numbers(content, "date", **options)["date"] == [34, 56][: len(dates)]


@pytest.mark.parametrize(
    ("content", "roles", "said"),
    [
        ("age;tl\n1;1,234\n", "length", r":2: has 1,234, which may be 1.234 or 1234"),
        ("age,date\n1,01/02/2024\n", "date", r":2: .*day or the month"),
        ("age,TL,FL\n1,2,3\n", "length", r"2 columns .* TL, FL"),
        ("age,tl\n1,85\n2,116,5\n3,140\n", "length", r":3: has 3 cells"),
        ("age,tl\n1,big\n2,small\n", "length", r":2: has big under tl"),
        ('age,tl\n1,"85\n2,116\n3,140\n', "length", "quotation mark"),
        ("age,tl\n", "length", "no rows"),
        ("1,85\n2,116\n", "length", "no header"),
        ("", "length", "is empty"),
        (b"PK\x03\x04 damaged", "length", "cannot be read as .xlsx"),
    ],
)
def test_what_is_unclear_is_refused_with_its_cause(content, roles, said):
    with pytest.raises(InputError, match=said):
        read(content, roles)


def test_a_filter_that_matches_nothing_lists_the_values():
    with pytest.raises(InputError, match=r"river is Samon\. Its values are: Salmon, Trent"):
        read("age,tl,river\n1,2,Salmon\n1,2,Trent\n", where={"river": ["Trent", "Samon"]})


def test_limits(tmp_path, monkeypatch):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(files.MAX_BYTES + 1)
    with pytest.raises(InputError, match="over the limit of 100 MB"):
        read_file(tmp_path / "big.csv", "big.csv")
    monkeypatch.setattr(files, "MAX_ROWS", 2)
    with pytest.raises(InputError, match="over 2 rows"):
        read(CLEAN)
