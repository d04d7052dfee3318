"""The program of a worker process: it starts SWI-Prolog, which then serves the pipes itself.

This is the only importer of pyswip. It is run by its path, and imports nothing of the package.
Its arguments are the server's Prolog file, the folder that holds pyswip, and the lifeline.
"""

import ctypes
import os
import signal
import sys
import threading
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from typing import Any, NoReturn

_OLDEST = 90000


def _follow(lifeline: int) -> None:
    """Exit when the parent's end of a pipe closes, even in the middle of a search."""
    if sys.platform == "win32":
        import msvcrt

        lifeline = msvcrt.open_osfhandle(lifeline, os.O_RDONLY)
    else:
        signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())  # they are for Prolog
    try:
        os.read(lifeline, 1)
    finally:
        os._exit(0)


def _refuse(kind: str, cause: object) -> NoReturn:
    reply = f"unusable\t{kind}\t{' '.join(str(cause).split())}\n"
    os.write(1, reply.encode("utf-8", "replace"))
    os._exit(1)


def _started_prolog() -> Any:
    """pyswip's `Prolog`, started with our flags.

    Importing pyswip would start it with the user's init file and packs, and without the signal
    handlers that print a backtrace in a crash. So its `core`, which only finds and loads the
    library, is imported before the package is run.
    """
    spec = find_spec("pyswip")
    assert spec
    assert spec.loader
    pyswip = sys.modules["pyswip"] = module_from_spec(spec)
    if spec.submodule_search_locations:
        core = import_module("pyswip.core")
        flags = ["./", "-q", "-f", "none", "--no-packs", "--no-tty"]
        if core.SWI_HOME_DIR:
            flags.append(f"--home={core.SWI_HOME_DIR}")
        core.PL_initialise(len(flags), flags)
    spec.loader.exec_module(pyswip)
    return pyswip.Prolog


def _trace_every_crash() -> None:
    """Give an abort and an arithmetic fault the handler that Prolog has for a bad address."""
    if sys.platform != "win32":
        sigaction, action = ctypes.CDLL(None).sigaction, ctypes.create_string_buffer(1024)
        if sigaction(signal.SIGSEGV, None, action) == 0:
            for fault in (signal.SIGABRT, signal.SIGFPE):
                sigaction(fault, action, None)


def main() -> None:
    server, packages, lifeline = sys.argv[1:]
    threading.Thread(target=_follow, args=(int(lifeline),), daemon=True).start()
    sys.path.append(packages)
    try:
        prolog = _started_prolog()
    except Exception as error:  # pyswip fails in many ways, none of them importable beforehand
        if type(error).__name__ == "SwiPrologNotFoundError":
            _refuse("missing", error)
        if "is required" in str(error):
            _refuse("old", "8 or earlier")
        if "version number" in str(error):
            _refuse("broken", "the library is not libswipl")
        _refuse("broken", error)
    (found,) = prolog.query("current_prolog_flag(version, Version)")
    if found["Version"] < _OLDEST:
        _refuse("old", found["Version"] // 10000)
    _trace_every_crash()
    codes = [ord(character) for character in server]
    goal = f"""
        set_prolog_flag(encoding, utf8), set_prolog_flag(debug_on_error, false),
        set_prolog_flag(generate_debug_info, false),
        \\+ \\+ (atom_codes(File, {codes}), use_module(File, [])), pad_server:serve
    """
    try:
        list(prolog.query(goal))
    except Exception as error:
        _refuse("broken", error)
    finally:
        os._exit(0)  # pyswip's clean-up at exit can hang on the timer thread


if __name__ == "__main__":
    main()
