"""Writes the named characters of HTML and MathML as rows of a C table, sorted by name."""
import sys
from html.entities import html5


def main() -> None:
    names = sorted(name[:-1] for name in html5 if name.endswith(";"))
    with open(sys.argv[1], "w", encoding="ascii") as table:
        for name in names:
            text = "".join(f"\\{byte:03o}" for byte in html5[name + ";"].encode())
            table.write(f'{{"{name}", "{text}"}},\n')


if __name__ == "__main__":
    main()
