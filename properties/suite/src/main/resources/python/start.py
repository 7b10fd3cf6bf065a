"""Runs a user's script, as `python3 script.py` would, with the helper at hand. Both arrive as text in `job`."""

import os
import sys
import types


def start(file, source, helper):
    module = sys.modules["twosteps"] = types.ModuleType("twosteps")
    exec(compile(helper, "<twosteps>", "exec"), vars(module))

    script = sys.modules["__main__"] = types.ModuleType("__main__")
    script.__file__ = file
    sys.argv = [file]
    sys.path.insert(0, os.path.dirname(file))
    try:
        exec(compile(source, file, "exec"), vars(script))
    except Exception as error:
        show(error, file, source)
        sys.exit(1)


def show(error, file, source):
    """Prints the user's own frames, with their lines also on a machine that lacks the file."""
    import linecache
    import traceback

    linecache.cache[file] = (len(source), None, source.splitlines(True), file)
    report = traceback.TracebackException.from_exception(error)
    report.stack[:] = [frame for frame in report.stack if frame.filename not in ("<string>", "<twosteps>")]
    sys.stderr.writelines(report.format())


start(job["file"], job["source"], job["helper"])
