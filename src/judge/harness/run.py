# Runs a Python solution, either as a whole program or through a grader that calls its function. The mode "harness"
# starts a fork server (see ../harness-pool.ts), and the mode "sampled" prints the stack at regular intervals (see
# ../causes/sampling.ts). Usage: python run.py SOLUTION program|function [harness|sampled]
import atexit
import os
import sys

SOLUTION, STYLE = sys.argv[1:3]
MODE = "".join(sys.argv[3:])
GRADER = os.path.join(os.path.dirname(__file__), "grader.py")


def compiled(path: str) -> object:
    with open(path, "rb") as source:
        return compile(source.read(), path, "exec")


STEPS = [("__main__", SOLUTION)] if STYLE == "program" else [("railroad", SOLUTION), ("__main__", GRADER)]
CODES = [compiled(path) for _, path in STEPS]
# The solution replaces this module as "__main__". This reference stops Python from freeing the module while it runs.
HARNESS = sys.modules["__main__"]


def run() -> None:
    for (name, path), code in zip(STEPS, CODES):
        module = sys.modules[name] = type(sys)(name)
        module.__file__ = path
        exec(code, module.__dict__)


def import_libraries() -> None:
    """Imports the libraries that the solution uses once, before any fork, so that each test starts faster.

    Modules in the solution's own folder are skipped, because they may hold state and must load again for each test.
    """
    import dis

    for name in [step.argval for step in dis.get_instructions(CODES[0]) if step.opname == "IMPORT_NAME"]:
        beside = os.path.join(sys.path[0], name.split(".")[0])
        if not os.path.exists(beside) and not os.path.exists(beside + ".py"):
            try:
                __import__(name)
            except Exception:
                pass  # The solution gets the same error when it runs this import, and the judge reports it then.


def run_forked() -> None:
    os.dup2(os.open("stdin", os.O_RDONLY), 0)
    os.dup2(os.open("stdout", os.O_WRONLY | os.O_CREAT), 1)
    sys.stdin = sys.__stdin__ = open(0, closefd=False)
    status = 1
    try:
        try:
            run()
            status = 0
        except SystemExit as stop:
            status = int(bool(stop.code))
        if "threading" in sys.modules:
            sys.modules["threading"]._shutdown()
        atexit._run_exitfuncs()
        sys.stdout.flush()
    finally:
        os._exit(status)


def serve() -> None:
    import_libraries()
    os.write(1, b"r")
    while os.read(0, 1):
        child = os.fork()
        if child == 0:
            run_forked()
        os.write(1, b"1" if os.waitpid(child, 0)[1] else b"0")


sys.argv, sys.path[0] = [SOLUTION], os.path.dirname(SOLUTION)
if MODE == "sampled":
    import faulthandler

    samples = os.open(os.environ["RAILROAD_SAMPLES"], os.O_WRONLY)
    faulthandler.dump_traceback_later(int(os.environ["RAILROAD_SAMPLE_MS"]) / 1000, repeat=True, file=samples)
serve() if MODE == "harness" else run()
