"""PAD runs the user's Prolog, or says why it cannot."""

import ctypes.util
import os
import re
import shutil
import subprocess

import pytest

JUDGE = (
    "import sys, pad.cli;"
    "sys.exit(pad.cli.main(['judge', '--grammar=classic', '--strategy=pad2', 'Sue smiles']))"
)


@pytest.fixture(scope="module")
def installed():
    """The variables that choose this machine's Prolog."""
    dump = subprocess.check_output(["swipl", "--dump-runtime-variables"], text=True)
    values = dict(re.findall(r'(\w+)="(.*)"', dump))
    return {"SWI_HOME_DIR": values["PLBASE"], "LIBSWIPL_PATH": values["PLLIBSWIPL"]}


def refusal(process):
    out, err = process.communicate(timeout=60)
    assert (process.returncode, out) == (2, "")
    assert "Traceback" not in err
    return err[err.index("pad: ") :]


def test_a_missing_prolog_says_how_to_install_it(script, tmp_path):
    (tmp_path / "pyswip.py").write_text(
        "class SwiPrologNotFoundError(Exception): pass\nraise SwiPrologNotFoundError\n"
    )
    message = refusal(script(JUDGE, PYTHONPATH=str(tmp_path), PATH=str(tmp_path)))
    assert message.startswith("pad: SWI-Prolog was not found")
    assert all(installer in message for installer in ("apt-get", "brew", "winget"))


@pytest.mark.parametrize(
    ("variable", "value", "cause"),
    [
        ("LIBSWIPL_PATH", "/none/libswipl.so", "/none/libswipl.so"),
        ("LIBSWIPL_PATH", ctypes.util.find_library("m"), "not libswipl"),
        ("SWI_HOME_DIR", "/none", "stopped as it was starting"),
        ("SWI_HOME_DIR", "/", "stopped as it was starting"),
    ],
)
def test_a_wrong_variable_is_named(script, installed, variable, value, cause):
    first, *advice = refusal(script(JUDGE, **{**installed, variable: value})).splitlines()
    assert first.startswith("pad: SWI-Prolog could not be loaded")
    assert cause in first
    assert advice[0].startswith(f"{variable} is {value}, which is not")
    assert advice[1:] == ["Correct or unset it."]


def test_a_shim_finds_the_prolog_in_the_users_home(script, installed, tmp_path):
    """As with a version manager. The chosen Prolog is the system's, under another path."""
    home = tmp_path / "prolog"
    home.mkdir()
    for entry in os.scandir(installed["SWI_HOME_DIR"]):
        (home / entry.name).symlink_to(entry.path)
    (tmp_path / "chosen").write_text(
        f'{shutil.which("swipl")} "$@" | sed "s|^PLBASE=.*|PLBASE=\\"{home}\\";|"\n'
    )
    shim = tmp_path / "swipl"
    shim.write_text('#!/bin/sh\nexec sh "$HOME/chosen" "$@"\n')
    shim.chmod(0o755)
    strategy = tmp_path / "where.pl"
    strategy.write_text(
        ":- module(where, []).\n:- public levels/1, prepare/3, solve/3.\n"
        "levels([lf]).\nprepare(_, _, none).\n"
        "solve(_, _, _) :- current_prolog_flag(home, Home), writeln(Home), fail.\n"
    )
    code = "import pad; pad.parse('Sue smiles', grammar='classic', strategy='where.pl')"
    process = script(code, HOME=str(tmp_path), PATH=f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    assert process.communicate(timeout=60) == ("", f"{home}\n")


def test_it_runs_without_a_home_folder(script):
    homeless = """
        import os, pwd, pad, pad.paths
        for name in ("HOME", "PAD_CACHE", "XDG_CACHE_HOME"):
            os.environ.pop(name, None)
        pwd.getpwuid = {}.__getitem__
        readings = pad.parse("Sue smiles", grammar="classic", strategy="pad2")
        print(len(readings), pad.paths.cache_folder(), os.listdir())
    """
    assert script(homeless).communicate(timeout=60) == ("1 None []\n", "")


def test_an_old_prolog_says_how_to_install_a_new_one(script, tmp_path):
    (tmp_path / "pyswip.py").write_text(
        "class Prolog:\n    query = staticmethod(lambda goal, **_: [{'Version': 80402}])\n"
    )
    _, err = script(JUDGE, PYTHONPATH=str(tmp_path)).communicate(timeout=60)
    assert err.startswith("pad: SWI-Prolog is too old (version 8)")
    assert "apt-get" in err


def test_the_users_prolog_settings_do_not_reach_the_worker(script, tmp_path):
    settings = tmp_path / ".config" / "swi-prolog"
    settings.mkdir(parents=True)
    (settings / "init.pl").write_text(
        ':- set_prolog_flag(double_quotes, codes).\n:- format("Welcome~n").\n'
    )
    code = "import pad; print(len(pad.parse('Sue smiles', grammar='classic', strategy='pad2')))"
    process = script(code, HOME=str(tmp_path), XDG_CONFIG_HOME=str(settings.parent))
    assert process.communicate(timeout=60) == ("1\n", "")
