"""What the server refuses, and what it leaves behind."""

import json
import signal
import threading
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

import pad
from pad.playground.jobs import Jobs

ENDLESS = {"text": "Harry -s believe " * 12 + "Mary -s love Sue", "strategies": ["pad1"]}


def post(address, kind, question, **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=90)
    headers["Content-Type"] = "application/json"
    connection.request("POST", f"/api/{kind}", json.dumps(question), headers)
    return connection.getresponse()


def answer(address, kind, question):
    return {k: v for line in post(address, kind, question) for k, v in json.loads(line).items()}


@pytest.mark.parametrize("header", [{"Host": "example.org"}, {"Origin": "http://example.org"}])
def test_a_stranger_is_refused(address, header):
    assert post(address, "offer", {}).status == 200
    assert post(address, "offer", {}, **header).status == 403


@pytest.mark.parametrize(("question", "complaint"), [
    ({"grammar": __file__}, "There is no grammar"),
    ({"strategies": [__file__]}, "There is no strategy"),
    ({"lexicon": __file__}, "no field `lexicon`"),
    ({"text": "Harry left", "disable": ["x'), halt, ('"]}, "no constraint"),
    ({"likes": ["wug:noun:dog\nformat 2"]}, "written in letters"),
    ({"text": 3}, "must be text"),
    ({"text": "a" * 1001}, "1,000 characters"),
    ({"content": "a" * 2_000_000}, "2 MB"),
])  # fmt: skip
def test_a_bad_question_is_told_why(address, question, complaint):
    assert complaint in answer(address, "analysis", question)["error"]


def test_a_list_may_blame_the_notation(address):
    content = "notation\t[Harry loves] Mary\nnotation\t[Harry loves] Sue\n"
    assert answer(address, "list", {"content": content})["fits"] is True


def test_a_pasted_paper_opens_no_file(address, tmp_path):
    (tmp_path / "other.tex").write_text("\\ex. Sally loves Bill.\n\n")
    body = f"\\ex. Harry loves Mary.\n\n\\input{{{tmp_path}/other}}\n"
    paper = f"\\documentclass{{article}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    listed = str(answer(address, "list", {"content": paper})["sentences"])
    assert "Harry" in listed
    assert "Sally" not in listed


def test_a_search_is_ended_when_the_page_hangs_up():
    parser, ended = pad.Parser("classic", "pad1", timeout=None), threading.Event()
    hung_up = threading.Event()

    def work():
        try:
            yield {"stage": "Judging"}
            parser.parse(ENDLESS["text"])
        except pad.EngineError:
            ended.set()

    for _ in Jobs(60).stream(work, hung_up.is_set):
        threading.Timer(0.3, hung_up.set).start()
    assert ended.is_set()


@pytest.mark.skipif(not Path("/proc/self").exists(), reason="processes are read from /proc")
def test_ctrl_c_in_a_search_leaves_no_worker(own_server):
    server, address = own_server
    reply = post(address, "strategies", ENDLESS)
    assert any(b"running" in line for line in reply)
    workers = []
    for status in Path("/proc").glob("[0-9]*/status"):
        try:
            workers += [status] * (f"PPid:\t{server.pid}\n" in status.read_text())
        except OSError:
            continue
    server.send_signal(signal.SIGINT)
    assert server.wait(30) == 130
    assert workers
    assert not any(worker.exists() for worker in workers)
