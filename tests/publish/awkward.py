"""Text that means something to MyST, Jinja, HTML, MathJax or Typst."""

NAME = r"5 $ et 6 $ S_0 & F * # <b> {{ 7*7 }} \(x\) @a // `c` | [d]"
DOI = "10.1000/1234(2002)022<0251:AB>2.0.CO;2"
DOI_URL = "https://doi.org/10.1000/1234%282002%29022%3C0251%3AAB%3E2.0.CO%3B2"
DOCUMENT = {
    "title": f"{NAME} {'and a title that goes on ' * 8}to its end",
    "authors": ["Kim", "Marie-Ève van der Berg", "A.B.C. Roy"],
    "address": ["An address that goes on, " * 6 + "to its end"],
    "year": 2026,
    "doi": DOI,
}


def _table(caption, columns, rows):
    lines = [["Abundance"] * columns, ["--:"] * columns]
    lines += [[f"{row}.{column:03d}" for column in range(columns)] for row in range(rows)]
    return f"Table: {caption}\n\n" + "\n".join(f"| {' | '.join(line)} |" for line in lines)


TAGS = "<script>document.title = 1</script> {% raw %} #read(1)"
TABLES = "\n\n".join(
    ["# Many <b> tables", TAGS, _table("Wide.", 15, 12), _table("Long.", 3, 60)]
    + [_table("Small.", 2, 1)] * 28
)
NOTES = """
Ponds of 3 km^2^ hold CO~2~.^[Where $x > 1$, says [a page](https://example.org/note) of note.]
"""
