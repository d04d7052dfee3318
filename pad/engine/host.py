"""The program of a worker process: it starts SWI-Prolog, which then serves the pipes itself.

This is the only importer of pyswip. It is run by its path, and imports nothing of the package.
Its arguments are the folder of the Prolog sources, the cache (or nothing), the folder that holds
pyswip, and the lifeline.
"""

import contextlib
import ctypes
import hashlib
import os
import signal
import sys
import threading
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from pathlib import Path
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


class _State:
    """The saved state of these sources under this Prolog. It ends in a seal, against damage."""

    def __init__(self, cache: str, sources: str, library: str, home: str) -> None:
        self._origin = cache, sources, library, home
        total = hashlib.sha256(repr((sources, library, home)).encode("utf-8", "replace"))
        for file in (Path(library), *Path(home).glob("boot*.prc")):
            total.update(str(file.exists() and file.stat().st_mtime_ns).encode())
        for folder, _, names in sorted(os.walk(sources)):
            for name in sorted(name for name in names if name.endswith(".pl")):
                total.update(os.fsencode(name) + Path(folder, name).read_bytes())
        self.file = Path(cache, f"derived-{total.hexdigest()[:40]}.state")
        try:
            stored = self.file.read_bytes()
        except OSError:
            stored = b""
        with contextlib.suppress(OSError):
            os.utime(self.file)  # what was used last is evicted last
        self.sound = stored[-32:] == self._seal(stored[:-32])

    def _seal(self, data: bytes) -> bytes:
        return hashlib.sha256(self.file.name.encode() + data).digest()

    def save(self, prolog: Any, sources: str) -> None:
        """A cache that cannot be written stays as it is."""
        partial = self.file.with_suffix(f".{os.getpid()}")
        with contextlib.suppress(OSError):
            partial.touch()
            try:
                goal = f"{_loading(sources, 'state')}, {_named(partial)}, pad_state:save_state(F)"
                if _proved(prolog, f"\\+ \\+ ({goal})"):
                    data = partial.read_bytes()
                    partial.write_bytes(data + self._seal(data))
                    if _State(*self._origin).file == self.file:  # no source was edited meanwhile
                        partial.replace(self.file)
            finally:
                partial.unlink(missing_ok=True)


def _proved(prolog: Any, goal: str) -> list[dict[str, Any]]:
    """The first answer alone: in a saved state pyswip has its clause twice, and gives two."""
    return list(prolog.query(goal, maxresult=1))


def _named(file: Path) -> str:
    """A goal that binds `F` to the name of a file."""
    return f"atom_codes(F, {[ord(character) for character in str(file)]})"


def _loading(sources: str, module: str) -> str:
    return f"\\+ \\+ ({_named(Path(sources, 'server', f'{module}.pl'))}, use_module(F, []))"


def _started_prolog(sources: str, cache: str) -> tuple[Any, _State | None]:
    """pyswip's `Prolog`, started with our flags, and from the saved state if that is sound.

    Importing pyswip would start it with the user's init file and packs, and without the signal
    handlers that print a backtrace in a crash. So its `core`, which only finds and loads the
    library, is imported before the package is run.
    """
    spec = find_spec("pyswip")
    assert spec
    assert spec.loader
    pyswip = sys.modules["pyswip"] = module_from_spec(spec)
    state = None
    if spec.submodule_search_locations:
        core = import_module("pyswip.core")
        flags: list[str | bytes] = ["./", "-q", "-f", "none", "--no-packs", "--no-tty"]
        if core.SWI_HOME_DIR:
            flags.append(f"--home={core.SWI_HOME_DIR}")
            # On Windows the flags are read in the system's code page.
            if cache and (os.name == "posix" or cache.isascii()):
                with contextlib.suppress(OSError):
                    state = _State(cache, sources, core._path, core.SWI_HOME_DIR)
        if state and state.sound:
            flags[1:1] = ["-x", os.fsencode(state.file)]
        core.PL_initialise(len(flags), flags)
    spec.loader.exec_module(pyswip)
    return pyswip.Prolog, state


def _trace_every_crash() -> None:
    """Give an abort and an arithmetic fault the handler that Prolog has for a bad address."""
    if sys.platform != "win32":
        sigaction, action = ctypes.CDLL(None).sigaction, ctypes.create_string_buffer(1024)
        if sigaction(signal.SIGSEGV, None, action) == 0:
            for fault in (signal.SIGABRT, signal.SIGFPE):
                sigaction(fault, action, None)


def main() -> None:
    sources, cache, packages, lifeline = sys.argv[1:]
    threading.Thread(target=_follow, args=(int(lifeline),), daemon=True).start()
    sys.path.append(packages)
    try:
        prolog, state = _started_prolog(sources, cache)
    except Exception as error:  # pyswip fails in many ways, none of them importable beforehand
        if type(error).__name__ == "SwiPrologNotFoundError":
            _refuse("missing", error)
        if "is required" in str(error):
            _refuse("old", "8 or earlier")
        if "version number" in str(error):
            _refuse("broken", "the library is not libswipl")
        _refuse("broken", error)
    (found,) = _proved(prolog, "current_prolog_flag(version, Version)")
    if found["Version"] < _OLDEST:
        _refuse("old", found["Version"] // 10000)
    _trace_every_crash()
    goal = f"""
        set_prolog_flag(encoding, utf8), set_prolog_flag(debug_on_error, false),
        set_prolog_flag(generate_debug_info, false), {_loading(sources, "server")}
    """
    try:
        _proved(prolog, goal)
        if state and not state.sound:
            state.save(prolog, sources)
        _proved(prolog, "pad_server:serve")
    except Exception as error:
        _refuse("broken", error)
    finally:
        os._exit(0)  # pyswip's clean-up at exit can hang on the timer thread


if __name__ == "__main__":
    main()
