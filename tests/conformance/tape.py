"""The little that the suites need to know of .tap files and program lines. It shares no code with fivebyte."""

import re
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import xor

Line = tuple[int, bytes]  # its number, and its text with the closing ENTER


def block(flag: int, data: bytes) -> bytes:
    return (len(data) + 2).to_bytes(2, "little") + bytes([flag]) + data + bytes([reduce(xor, data, flag)])


def program_tape(lines: Iterable[Line]) -> bytes:
    program = b"".join(number.to_bytes(2, "big") + len(text).to_bytes(2, "little") + text for number, text in lines)
    size = len(program).to_bytes(2, "little")
    return block(0, b"\0test      " + size + b"\0\x80" + size) + block(255, program)


def blocks(tape: bytes) -> Iterator[bytes]:
    at = 0
    while at + 2 <= len(tape):
        end = at + 2 + int.from_bytes(tape[at:at + 2], "little")
        if end <= len(tape):
            yield tape[at + 2:end]
        at = end


def programs(tape: bytes) -> Iterator[bytes]:
    """The lines of each program on a tape, without its variables."""
    found = list(blocks(tape))
    for header, data in zip(found, found[1:]):
        if len(header) == 19 and header[:2] == b"\0\0" and len(data) == int.from_bytes(header[12:14], "little") + 2:
            yield data[1:-1][:int.from_bytes(header[16:18], "little")]


def lines(program: bytes) -> Iterator[Line]:
    at = 0
    while at + 4 <= len(program):
        end = at + 4 + int.from_bytes(program[at + 2:at + 4], "little")
        if end <= len(program):
            yield int.from_bytes(program[at:at + 2], "big"), program[at + 4:end]
        at = end


def without_parameters(program: bytes) -> bytes:
    """Blanks the five bytes behind each DEF FN parameter, which hold leftovers."""
    def blanked(definition: re.Match[bytes]) -> bytes:
        return re.sub(rb"\x0e.{5}", b"\x0e" + bytes(5), definition[0], flags=re.S)

    parameter = rb"[A-Za-z] *\$? *\x0e.{5} *"
    return re.sub(rb"\xce *[A-Za-z] *\$? *\( *%s(?:, *%s)*" % (parameter, parameter), blanked, program, flags=re.S)


def essence(program: bytes) -> bytes:
    """A program without what tokenisers disagree on: spaces outside strings, and the text of comments."""
    part = re.compile(rb'\x0e.{5}|"[^"]*"|(\xea).*| ', re.S)
    return b"".join(
        number.to_bytes(2, "big") + part.sub(lambda found: found[1] or (b"" if found[0] == b" " else found[0]), text)
        for number, text in lines(without_parameters(program))
    )
