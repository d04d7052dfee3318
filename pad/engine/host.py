"""The program of a worker process: it starts SWI-Prolog, which then serves the pipes itself.

This is the only importer of pyswip. It is run by its path, and imports nothing of the package.
Its arguments are the server's Prolog file and the folder that holds pyswip.
"""

import os
import sys
import threading
import time

_OLDEST = 90000


def _follow(parent: int) -> None:
    """Exit once the parent has, even in the middle of a search."""
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(0)


def _refuse(cause: str) -> None:
    os.write(1, f"error\tinstall\t'{cause}'\n".encode())
    os._exit(1)


def main() -> None:
    threading.Thread(target=_follow, args=(os.getppid(),), daemon=True).start()
    server, packages = sys.argv[1:]
    sys.path.append(packages)
    # pyswip cannot pass `-f none`, so this hides the user's init file and packs from Prolog.
    for name in ("HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"):
        os.environ[name] = server
    try:
        from pyswip import Prolog
    except Exception as error:  # pyswip fails in many ways, none of them importable beforehand
        _refuse("is too old" if "version" in str(error) else "was not found")
    (found,) = Prolog.query("current_prolog_flag(version, Version)")
    if found["Version"] < _OLDEST:
        _refuse(f"is too old (version {found['Version'] // 10000})")
    codes = [ord(character) for character in server]
    goal = f"""
        set_prolog_flag(encoding, utf8), set_prolog_flag(debug_on_error, false),
        set_prolog_flag(generate_debug_info, false),
        \\+ \\+ (atom_codes(File, {codes}), use_module(File, [])), pad_server:serve
    """
    try:
        list(Prolog.query(goal))
    finally:
        os._exit(0)  # pyswip's clean-up at exit can hang on the timer thread


if __name__ == "__main__":
    main()
