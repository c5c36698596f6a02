#!/usr/bin/env python3
"""Embeds libSingular, runs some pieces of code in it, and reports on the state of the process.

After each piece it prints "as before" or the name of what differs from the start: the hooks of
FLINT or GMP, or the number of threads.
"""
import argparse
import ctypes
import ctypes.util
import os
import resource
import shutil
import signal
from pathlib import Path

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("pieces", nargs="+")
parser.add_argument("--local", action="store_true", help="keep Singular's symbols to itself")
parser.add_argument("--signal", help="comes during the second piece, and its handler reports too")
parser.add_argument("--memory", type=int, help="limit on the address space, in MB")
args = parser.parse_args()

program = Path(shutil.which("Singular")).resolve()
libc = ctypes.CDLL(None)
in_prefix = program.parent.parent / "lib/libSingular.so"
# The symbols of FLINT and GMP are found through it too.
host = ctypes.CDLL(str(in_prefix) if in_prefix.exists() else ctypes.util.find_library("singular-Singular"),
                   os.RTLD_LOCAL if args.local else os.RTLD_GLOBAL)


def pointers(getter):
    values = [ctypes.c_void_p() for _ in range(6)]
    getattr(host, getter)(*map(ctypes.byref, values))
    return [value.value for value in values]


def state():
    every = "_all" if hasattr(host, "__flint_get_all_memory_functions") else ""
    return {"FLINT's allocator": pointers(f"__flint_get{every}_memory_functions"),
            "GMP's allocator": pointers("__gmp_get_memory_functions"),
            "FLINT's abort": hasattr(host, "abort_func") and ctypes.c_void_p.in_dll(host, "abort_func").value,
            "threads": len(os.listdir("/proc/self/task")),
            "pending error": ctypes.c_short.in_dll(host, "errorreported").value}


def report(prefix=""):
    libc.fflush(None)
    print(prefix + (", ".join(name for name, value in state().items() if value != start[name]) or "as before"),
          flush=True)


def schedule(number):
    """A timer of the system sends the signal in half a second, so that no thread of ours is needed."""
    event = (ctypes.c_int * 16)(0, 0, number)
    timer = ctypes.c_void_p()
    libc.timer_create(1, event, ctypes.byref(timer))
    libc.timer_settime(timer, 0, (ctypes.c_long * 4)(0, 0, 0, 500_000_000), None)


on_abort = ctypes.CFUNCTYPE(None)(lambda: None)
# A handler that never returned, as Sage's, would leave the process in the state that this one sees.
on_signal = ctypes.CFUNCTYPE(None, ctypes.c_int)(lambda _: report("the handler finds all "))
host.flint_set_abort(on_abort)
host._Z6siInitPc(ctypes.create_string_buffer(bytes(program)))
host._Z11feInitStdinP5Voice.restype = ctypes.c_void_p
ctypes.c_void_p.in_dll(host, "currentVoice").value = host._Z11feInitStdinP5Voice(None)
if args.memory:
    resource.setrlimit(resource.RLIMIT_AS, (args.memory << 20, args.memory << 20))
start = state()
for index, piece in enumerate(args.pieces):
    if args.signal and index == 1:
        libc.signal(signal.Signals[args.signal], on_signal)
        schedule(signal.Signals[args.signal])
    host._Z10iiAllStartP8procinfoPKc13feBufferTypesi(None, f"option(noloadLib); {piece} return();\n".encode(), 2, 0)
    ctypes.c_short.in_dll(host, "errorreported").value = 0
    report()
