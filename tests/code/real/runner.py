# Runs one program after another, each in a fork, since a python3 for each would be too slow.
# server.js describes the requests and the replies.
import io
import os
import resource
import signal
import sys
import traceback
import warnings
from base64 import b64decode, b64encode

FILE = "<program>"
MOST_SECONDS = int(sys.argv[1]) / 1000
MOST_BYTES = int(sys.argv[2])


def outcome_of(code):
    try:
        exec(code, {"__name__": "__main__"})
    except SystemExit as leaving:
        status = leaving.code or 0
        return f"end=finished status={status & 255 if isinstance(status, int) else 1}"
    except MemoryError:
        return "end=flooded"
    except BaseException as error:
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == FILE]
        return f"end=died exception={type(error).__name__} line={lines[-1]}"
    return "end=finished status=0"


def be_the_program(code, given, output_end, outcome_end):
    sys.stdin = io.TextIOWrapper(io.BytesIO(given), "utf-8")
    # Not buffered, so that a program that is cut off has printed all that came before.
    sys.stdout = io.TextIOWrapper(io.FileIO(output_end, "w"), "utf-8", write_through=True)
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (1 << 29, 1 << 29))
    signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
    os.write(outcome_end, outcome_of(code).encode())


def run(code, given):
    output_pipe, outcome_pipe = os.pipe(), os.pipe()
    child = os.fork()
    if child == 0:
        try:
            be_the_program(code, given, output_pipe[1], outcome_pipe[1])
        finally:
            os._exit(0)
    os.close(output_pipe[1])
    os.close(outcome_pipe[1])
    with open(output_pipe[0], "rb") as outputs, open(outcome_pipe[0]) as outcomes:
        output = outputs.read(MOST_BYTES)
        flooded = len(output) == MOST_BYTES
        if flooded:
            os.kill(child, signal.SIGKILL)
        ending = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if flooded:
            outcome = "end=flooded"
        elif ending == -signal.SIGPROF:
            outcome = "end=timed-out"
        else:
            outcome = outcomes.read()
    assert outcome, f"The fork ended with {ending}, and gave no outcome."
    return f"{outcome} output={b64encode(output).decode()}"


def reply_to(source, given=None):
    try:
        code = compile(source, FILE, "exec")
    except SyntaxError as error:
        return f"errors={b64encode(str(error).encode()).decode()}"
    return "" if given is None else run(code, given)


warnings.simplefilter("ignore")
for request in sys.stdin:
    print(reply_to(*map(b64decode, request.rstrip("\n").split(" "))), flush=True)
