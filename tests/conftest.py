"""Fixtures for all tests, and the collection of plunit files."""

import os
import shutil
import subprocess
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from io import BufferedReader, BytesIO, StringIO, TextIOWrapper

import pytest
from hypothesis import HealthCheck, settings

import pad
from pad.cli import main
from pad.paths import PROLOG

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Give the run one empty cache, which pytest-xdist's workers inherit."""
    if "PAD_CACHE" not in os.environ:
        folder = os.environ["PAD_CACHE"] = tempfile.mkdtemp(prefix="pad-tests-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))


@pytest.fixture(scope="session")
def english():
    with pad.Parser("english", timeout=60) as parser:
        yield parser


@pytest.fixture(scope="session")
def classic():
    with pad.Parser("classic") as parser:
        yield parser


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=offline)


@dataclass(frozen=True)
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def shell(classic, monkeypatch):
    """Run `pad ARGUMENTS...` in this process. An open parser keeps the worker warm meanwhile."""

    def run(*arguments, stdin=b""):
        monkeypatch.setattr("sys.stdin", TextIOWrapper(BufferedReader(BytesIO(stdin))))
        with redirect_stdout(StringIO()) as out, redirect_stderr(StringIO()) as err:
            try:
                status = main([str(argument) for argument in arguments])
            except SystemExit as stop:
                status = stop.code
        return Outcome(status, out.getvalue(), err.getvalue())

    return run


class Plunit(pytest.Item):
    """All the tests of a plunit file. A warning fails them, and so does having none."""

    def runtest(self):
        goal = (
            "current_prolog_flag(argv, [File, Home, Cache]), set_prolog_flag(encoding, utf8),"
            "assertz(user:file_search_path(pad, Home)),"
            "create_prolog_flag(pad_cache, Cache, [type(atom)]),"
            "load_files(File, []), once(current_test(_, _, _, _, _)), run_tests"
        )
        flags = ["-f", "none", "--on-error=status", "--on-warning=status"]
        arguments = [self.path, PROLOG, os.environ["PAD_CACHE"]]
        done = subprocess.run(
            ["swipl", *flags, "-g", goal, "-t", "halt", "--", *arguments],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=300,
        )
        if done.returncode:
            pytest.fail(done.stdout + done.stderr, pytrace=False)

    def reportinfo(self):
        return self.path, 0, self.path.name


class PlunitFile(pytest.File):
    def collect(self):
        yield Plunit.from_parent(self, name="plunit")


def pytest_collect_file(file_path, parent):
    if file_path.suffix == ".plt":
        return PlunitFile.from_parent(parent, path=file_path)
    return None
