"""`parse` and `judge`, for those who want no `Parser` of their own."""

from __future__ import annotations

from typing import Unpack

from pad.parser import PF, warm_parser
from pad.results import Readings, Verdict
from pad.settings import Keywords


def parse(pf: PF, limit: int | None = 100, **keywords: Unpack[Keywords]) -> Readings:
    """The readings of a sentence, as by `Parser(**keywords).parse(pf, limit)`."""
    return warm_parser(**keywords).parse(pf, limit)


def judge(pf: PF, **keywords: Unpack[Keywords]) -> Verdict:
    """The verdict on a sentence, as by `Parser(**keywords).judge(pf)`."""
    return warm_parser(**keywords).judge(pf)
