"""Run the pandoc that is installed with rpa. pypandoc would prefer a newer one on the PATH."""

import subprocess
import sys
from importlib.metadata import distribution

from rpa.errors import BuildError

_PROGRAM = "pypandoc/files/pandoc" + ".exe" * (sys.platform == "win32")


def convert(text: str, source: str, target: str, *options: str) -> bytes:
    program = str(distribution("pypandoc-binary").locate_file(_PROGRAM))
    command = [program, f"--from={source}", f"--to={target}", "--output=-", "--eol=lf", *options]
    done = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
    if done.returncode:
        raise BuildError(f"Pandoc stopped: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout
