"""`python -m pad` is the `pad` command."""

import sys

from pad.cli import main

if __name__ == "__main__":
    sys.exit(main())
