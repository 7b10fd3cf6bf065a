"""Follows docs/tutorial.md in an empty folder, as a reader would.

A listing that starts with `# NAME.py` is saved as that file. A line that starts with `$` is run, and must exit with 0
or with the code in its comment. The lines below it must appear in its output, and `…` stands for anything.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def squeezed(text):
    return " ".join(text.split())


def follow(command, shown, folder):
    print("$", command, flush=True)
    expected = re.search(r"# exits with (\d+)$", command)
    done = subprocess.run(["bash", "-c", command], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
    missing = [line for line in shown if not re.search(".*".join(map(re.escape, squeezed(line).split("…"))), squeezed(done.stdout))]
    if missing or done.returncode != (int(expected[1]) if expected else 0):
        sys.exit(f"{done.stdout}\nThe tutorial is out of date: exit code {done.returncode}, missing lines {missing}")


def main():
    listings = re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / "docs/tutorial.md").read_text(encoding="utf-8"), re.S | re.M)
    if not any(language == "console" for language, _ in listings):
        sys.exit("The tutorial has no commands to run.")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "twosteps").symlink_to(ROOT / "twosteps")
        for language, listing in listings:
            name = re.match(r"# (\w+\.py)\n", listing)
            if name:
                Path(folder, name[1]).write_text(listing, encoding="utf-8")
            elif language == "console":
                for step in re.split(r"^\$ ", listing, flags=re.M)[1:]:
                    command, *shown = step.splitlines()
                    follow(command, shown, folder)


main()
