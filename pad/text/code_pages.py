"""Which code page a file is in, if it is not in Unicode.

Any bytes can be read as Windows-1252, the commonest. They are, unless half of the words that come
out could be in no Western language. Only then is chardet asked, since it can only guess.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable

WESTERN = "cp1252"
NAMES = {
    WESTERN: "Windows-1252",
    "cp1250": "Windows-1250 (Central European)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "cp1253": "Windows-1253 (Greek)",
    "cp1255": "Windows-1255 (Hebrew)",
    "cp1256": "Windows-1256 (Arabic)",
    "cp932": "Shift-JIS (Japanese)",
    "gb18030": "GBK (Chinese)",
    "big5hkscs": "Big5 (Chinese)",
    "cp949": "EUC-KR (Korean)",
    "euc_jis_2004": "EUC-JP (Japanese)",
    "koi8_r": "KOI8-R (Cyrillic)",
    "mac_roman": "Mac Roman",
}

_ENOUGH = 2_000  # words
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_LETTER = "[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŽžŸ]"
_UNWESTERN = re.compile(
    rf"""[\ufffdƒ] | .‚                        # an unassigned byte; Shift-JIS's kana
      | [^\0-\x7f\xa0«»‘’“”„…–—]{{3}}          # Ïðèâåò
      | {_LETTER}[¡-¬®-³µ¶¸-¿×÷‚ˆ˜‰†‡]{_LETTER}  # Wa³êsa
      | [a-z][À-ÖØ-ÞŒŠŽŸ]                      # cafŽ
    """,
    re.VERBOSE,
)


def detect(lines: Iterable[bytes]) -> str | None:
    """The likeliest of `NAMES`, if the lines are in neither UTF-8 nor Windows-1252.

    It may be `WESTERN` after all, but then as a guess.
    """
    words, strange, sample = 0, 0, []
    for line in lines:
        if line.isascii():
            continue
        accented = [word for word in _WORD.findall(line) if not word.isascii()]
        words += len(accented)
        if not _is_utf8(line):
            sample.append(line)
            strange += sum(bool(_UNWESTERN.search(w.decode(WESTERN, "replace"))) for w in accented)
        if words >= _ENOUGH:
            break
    if not strange or 2 * strange < words:
        return None
    import chardet

    guess = chardet.detect(b"\n".join(sample), include_encodings=NAMES, compat_names=False)
    codec = codecs.lookup(guess["encoding"] or WESTERN).name.replace("-", "_")
    return codec if codec in NAMES else WESTERN


def _is_utf8(line: bytes) -> bool:
    return line.decode("utf-8", "ignore").encode() == line
