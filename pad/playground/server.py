"""The server's life: it listens on loopback, and leaves no worker when it is told to stop."""

from __future__ import annotations

import logging
import signal
import threading
import webbrowser

from waitress.server import create_server

from pad.errors import InputError, note
from pad.playground.app import MOST_BYTES, application
from pad.playground.jobs import MOST_JOBS, Jobs
from pad.playground.offer import Offer

_LOOPBACK = "127.0.0.1"


def serve(offer: Offer, port: int, *, browse: bool) -> None:
    """Print the address, and answer until a signal comes, which ends the program."""
    if not 0 <= port <= 65535:
        raise InputError(f"A port is a number from 0 to 65535, not {port}.")
    jobs = Jobs(offer.patience)
    logging.getLogger("waitress").setLevel(logging.ERROR)
    try:
        server = create_server(
            application(offer, jobs),
            host=_LOOPBACK,
            port=port,
            threads=MOST_JOBS + 4,  # so that files are served while every job is taken
            max_request_body_size=2 * MOST_BYTES,  # up to here, the application words the refusal
            channel_request_lookahead=1,  # or it would not see a page hang up
            channel_timeout=30,
        )
    except OSError as error:
        raise InputError(
            f"Cannot listen on port {port}: {error.strerror}. `--port 0` takes a free one."
        ) from None
    received = []

    def stop(number: int, _: object) -> None:
        received.append(number)
        jobs.closing.set()
        raise KeyboardInterrupt  # on which waitress ends its loop, and waits for its threads

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, stop)
    address = f"http://{_LOOPBACK}:{server.effective_port}/"  # type: ignore[union-attr]
    try:
        print(address, flush=True)
        note("the playground is at that address. Ctrl-C stops it.")
        if browse:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run()
    finally:
        jobs.close()
    if received:
        raise SystemExit(128 + received[0])
