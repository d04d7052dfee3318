"""The routes, and who may use them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from flask import Flask, Response, abort, request, send_from_directory
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from pad import render
from pad.errors import InputError
from pad.playground import answers, lists
from pad.playground.jobs import Events, Jobs
from pad.playground.offer import Offer
from pad.playground.question import Question
from pad.render import svg

MOST_BYTES = 2_000_000

_STATIC = Path(__file__).with_name("static")
_SHARED = ("blocks.css", "page.css", "page.js")
# Windows may register other types for these, and a browser would then refuse the file.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_ANSWERS: dict[str, Callable[[Offer, Question], Events]] = {
    "offer": answers.offered,
    "grammar": answers.grammar,
    "analysis": answers.analysis,
    "strategies": answers.strategies,
    "steps": answers.steps,
    "list": lists.scored,
    "file": lists.opened,
}


def application(offer: Offer, jobs: Jobs) -> Flask:
    """The page at `/`, and at `/api/KIND` an answer to posted JSON, as one JSON event a line."""
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES
    app.before_request(_refuse_strangers)
    app.register_error_handler(HTTPException, _refusal)

    @app.after_request
    def confine(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get("/")
    def page() -> str:
        return (_STATIC / "index.html").read_text("utf-8").replace("<!--legend-->", svg.legend())

    @app.get("/static/<name>")
    def asset(name: str) -> Response:
        folder = Path(render.__file__).parent if name in _SHARED else _STATIC
        return send_from_directory(folder, name, mimetype=_TYPES.get(Path(name).suffix))

    @app.post("/api/<kind>")
    def answer(kind: str) -> Response:
        if kind not in _ANSWERS:
            abort(404)
        try:
            question = Question.of(request.get_json())
            offer.check(question)
        except RecursionError:
            abort(400, "The question is nested too deeply.")
        except InputError as error:
            abort(400, str(error))
        hung_up = request.environ.get("waitress.client_disconnected", lambda: False)
        events = jobs.stream(partial(_ANSWERS[kind], offer, question), hung_up)
        lines = (f"{json.dumps(event)}\n" for event in events)
        return Response(lines, mimetype="application/x-ndjson")

    return app


def _refuse_strangers() -> None:
    """Another site can make a browser call loopback, or point its own name at it."""
    host = request.headers.get("Host", "").lower()
    if not _OWN_HOST.fullmatch(host):
        abort(403, "The playground answers only as 127.0.0.1 or localhost.")
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403, "The playground answers only its own page.")


def _refusal(error: HTTPException) -> tuple[dict[str, object], int]:
    if isinstance(error, RequestEntityTooLarge):
        return {"error": f"A request may have {MOST_BYTES // 10**6} MB at most."}, 413
    return {"error": error.description}, error.code or 500
