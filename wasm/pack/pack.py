"""Packs a WebAssembly module for unpack.cpp: python3 pack.py MODULE PACKED

Locals, constants and offsets each go to a stream of their own, where LZMA finds more that repeats.
Nothing is parsed: the bytes before a byte choose its stream, so any file comes back as it was.
"""

from __future__ import annotations

import lzma
import struct
import sys
from pathlib import Path

CODE, LOCALS, CONSTANTS, LONG_CONSTANTS, OFFSETS, BRANCHES = range(1, 7)
STREAM_COUNT = 8

# By opcode, the streams of the LEB128 numbers that follow it.
OPERANDS: dict[int, list[int]] = {
    **dict.fromkeys([0x02, 0x03, 0x04], [CODE]),  # block, loop, if
    **dict.fromkeys([0x0C, 0x0D], [BRANCHES]),  # br, br_if
    0x10: [CODE],  # call
    **dict.fromkeys([0x20, 0x21, 0x22], [LOCALS]),  # local.get, set, tee
    **dict.fromkeys([0x23, 0x24], [CODE]),  # global.get, set
    **dict.fromkeys(range(0x28, 0x3F), [CODE, OFFSETS]),  # loads and stores
    0x41: [CONSTANTS],  # i32.const
    0x42: [LONG_CONSTANTS],  # i64.const
}


def split(module: bytes) -> list[bytearray]:
    streams = [bytearray() for _ in range(STREAM_COUNT)]
    waiting: list[int] = []
    for byte in module:
        streams[waiting[0] if waiting else CODE].append(byte)
        if not waiting:
            waiting = OPERANDS.get(byte, [])
        elif byte < 0x80:
            waiting = waiting[1:]
    return streams


def header(streams: list[bytearray]) -> bytes:
    """The Header of unpack.cpp."""
    operands = bytes(
        sum(stream << 4 * k for k, stream in enumerate(OPERANDS.get(opcode, [])))
        for opcode in range(256)
    )
    layout = struct.Struct(f"<256s{STREAM_COUNT}I")
    starts = [layout.size + sum(map(len, streams[:k])) for k in range(STREAM_COUNT)]
    return layout.pack(operands, *starts)


def pack(module: bytes) -> bytes:
    """The module's size, then raw LZMA."""
    streams = split(module)
    method = {"id": lzma.FILTER_LZMA1, "preset": 6, "lc": 1, "lp": 0, "pb": 0}
    body = lzma.compress(header(streams) + b"".join(streams), lzma.FORMAT_RAW, filters=[method])
    return struct.pack("<I", len(module)) + body


if __name__ == "__main__":
    source, target = map(Path, sys.argv[1:])
    target.write_bytes(pack(source.read_bytes()))
