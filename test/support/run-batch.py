"""Runs each {"text", "input"} of a JSON list on standard input, as if it were a file of its own."""

import io
import json
import signal
import sys
import warnings

SECONDS = 5


def give_up(*_):
    raise TimeoutError


warnings.simplefilter("error")
has_alarm = hasattr(signal, "alarm")
if has_alarm:
    signal.signal(signal.SIGALRM, give_up)

results = []
for job in json.load(sys.stdin.buffer):
    # The code page of Windows, which an exact export must not depend on.
    encoding = "utf-8" if job.get("style") == "plain" else "cp1252"
    given = io.BytesIO(job["input"].encode())
    sys.stdin = io.TextIOWrapper(given, encoding=encoding, newline="\n")
    sys.stdout = io.TextIOWrapper(io.BytesIO(), encoding=encoding, newline="\n")
    sys.setrecursionlimit(1000)
    error = None
    try:
        if has_alarm:
            signal.alarm(SECONDS)
        exec(compile(job["text"].encode(), "export.py", "exec"), {})
    except Exception as thrown:
        error = repr(thrown)
    sys.stdout.flush()
    output = sys.stdout.buffer.getvalue().decode(errors="replace")
    results.append({"output": output, "error": error})

json.dump(results, sys.__stdout__)
