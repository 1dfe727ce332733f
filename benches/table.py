"""Markdown tables, printed row by row."""


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: object) -> None:
    print()
    row(*cells)
    row("---", *["--:"] * (len(cells) - 1))
