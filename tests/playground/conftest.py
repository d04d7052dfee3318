"""A real `pad serve`, on the classic grammar."""

import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest


@contextmanager
def _serving():
    command = [
        sys.executable,
        "-m",
        "pad",
        "serve",
        "--port=0",
        "--no-browser",
        "--grammar=classic",
    ]
    with subprocess.Popen([*command, "--timeout=60"], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server, server.stdout.readline().strip()
        finally:
            server.send_signal(signal.SIGTERM)


@pytest.fixture
def own_server():
    with _serving() as started:
        yield started


@pytest.fixture(scope="module")
def address():
    with _serving() as (_, address):
        yield address
