"""Puts the jar of the Maven build into the package. A source archive carries its own."""
import json
import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUNDLE = HERE / "cointsim" / "bundle"


def bundle() -> None:
    """Builds the jar if it is missing or stale, and adds it with the index of its tables."""
    if os.name == "nt":
        build = [shutil.which("mvn") or "mvn", "-B", "-q", "-Dquick", "-Dbare", "package"]
    else:
        build = ["bash", "scripts/cointsim", "--version"]
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    jar = ROOT / "target" / "cointsim.jar"
    try:
        subprocess.run(build, cwd=ROOT, check=True, stdout=2)
        index = subprocess.check_output([java, "-cp", jar, "org.cointsim.internal.cli.TableIndex"])
    except (OSError, subprocess.CalledProcessError) as failure:
        raise SystemExit(
            f"cointsim's jar could not be built ({failure}); "
            "install Maven and JDK 17 or later, or install a wheel"
        ) from failure
    BUNDLE.mkdir(exist_ok=True)
    shutil.copyfile(jar, BUNDLE / jar.name)
    shutil.copyfile(ROOT / "scripts" / "jvm.options", BUNDLE / "jvm.options")
    (BUNDLE / "tables.json").write_bytes(index)


if not (HERE / "PKG-INFO").exists():
    if not (ROOT / "pom.xml").exists():
        raise SystemExit("this folder builds only in a checkout of cointsim; install a wheel")
    bundle()
setup(version=json.loads((BUNDLE / "tables.json").read_bytes())["version"])
