"""A spec may come from a stranger."""

import os

import pytest

SECRET = "hunter2"


@pytest.mark.parametrize(
    ("name", "content", "changes"),
    [
        ("secret.env", f"token={SECRET}", {"pumps.A.curve": {"file": "secret.env"}}),
        ("secret.csv", f"user,{SECRET}\n1,2\n3,4", {"pumps.A.curve": {"file": "secret.csv"}}),
        (
            "secret.csv",
            f"id,pin,key\n1,2,{SECRET}\n3,4,{SECRET}",
            {
                "pumps.A.curve": {
                    "file": "secret.csv",
                    "columns": {"flow": "id", "head": "key"},
                    "units": {"flow": "L/s"},
                }
            },
        ),
        (
            "secret.csv",
            f"id,pin ({SECRET})\n1,2\n3,4",
            {
                "pumps.A.curve": {
                    "file": "secret.csv",
                    "columns": {"flow": 1, "head": 2},
                    "units": {"flow": "L/s"},
                }
            },
        ),
        (
            "secret.yaml",
            f"{SECRET}: {SECRET}\n{SECRET}: 1\nproject: {{date: {SECRET}}}",
            {"extends": "secret.yaml"},
        ),
        ("secret.yaml", f"a: *{SECRET}", {"extends": "secret.yaml"}),
        ("secret.png", SECRET, {"project.logo": "secret.png"}),
        ("secret.svg", f"<svg>{SECRET}</svg>", {"project.logo": "secret.svg"}),
    ],
)
def test_another_file_is_refused_without_being_quoted(write, refused, name, content, changes):
    write(content, name)
    assert SECRET not in refused(changes)


@pytest.mark.parametrize("address", ["https://example.org/curve.csv", "\\\\server\\share\\curve.csv"])
def test_nothing_is_fetched(refused, address):
    assert "nothing is fetched" in refused({"pumps.A.curve": {"file": address}})


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_opened(tmp_path, refused):
    os.mkfifo(tmp_path / "curve.csv")
    assert "not an ordinary file" in refused({"pumps.A.curve": {"file": "curve.csv"}})


def test_an_error_cannot_drive_the_terminal(refused):
    assert (
        "\n"
        not in refused('fluid: {name: "a\\n::error::b"}\nreservoirs: {a: {level: 1 m}}\nlines: {}')
        .partition("fluid.name")[2]
        .partition("give")[0]
    )
