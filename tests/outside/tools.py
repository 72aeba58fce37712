"""What the tests that act as a user of the built library share."""

import os
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[2]
BUILD = Path(os.environ.get("SIMDCT_BUILD_DIR", ROOT / ".build/main")).resolve()
RECORDINGS = Path("/usr/share/sounds/alsa")


def run(*command, status=0, **options):
    """The command's output, both streams, once it has ended with the expected status."""
    result = subprocess.run(
        [str(part) for part in command],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
        **options,
    )
    assert result.returncode == status, result.stdout
    return result.stdout


def code_blocks(page):
    """The language and the text of each fenced block."""
    return re.findall(r"^```([\w ]*)\n(.*?)^```$", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def pkg_config_flags(prefix, *options):
    (package,) = prefix.rglob("simdct.pc")
    environment = {**os.environ, "PKG_CONFIG_PATH": str(package.parent)}
    return run("pkg-config", *options, "--static", "--cflags", "--libs", "simdct", env=environment).split()
