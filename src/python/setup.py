"""Puts the jar of the Maven build into the package. A source archive carries its own."""
import ast
import copy
import json
import keyword
import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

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
    examples = ROOT.glob("examples/*.csv")
    for file in [jar, ROOT / "scripts" / "jvm.options", ROOT / "NOTICE.md", *examples]:
        shutil.copyfile(file, BUNDLE / file.name)
    (BUNDLE / "tables.json").write_bytes(index)


def stub(source: str, options: dict[str, dict[str, dict[str, str]]]) -> str:
    """The commands' signatures, with a form for each test or model that spells out its options."""
    body = ast.parse(source).body
    functions = [node for node in body if isinstance(node, ast.FunctionDef)]
    lines = [ast.unparse(x) for x in body if not isinstance(x, (ast.FunctionDef, ast.Expr))]
    lines.append("from typing import Literal")
    for name in dict.fromkeys(node.name for node in functions if node.name[0] != "_"):
        *overloads, function = (node for node in functions if node.name == name)
        forms = options.get(name, {"": {}})
        every = {key: "" for helps in forms.values() for key in helps}
        forms = {**forms, "": every if len(forms) > 1 else forms[""]}
        for node in overloads or [function]:
            for choice, helps in forms.items():
                lines += ["@overload"] * (len(forms) > 1 or len(overloads) > 0)
                lines.append(form(node, choice, helps, ast.get_docstring(function) or ""))
    return "\n".join(lines) + "\n"


def form(function: ast.FunctionDef, choice: str, helps: dict[str, str], doc: str) -> str:
    """One signature. A `choice` is its first argument."""
    arguments = copy.deepcopy(function.args)
    if choice:
        arguments.args[0].annotation = ast.Name(f"Literal[{choice!r}]")
        arguments.defaults = arguments.defaults if len(arguments.args) > 1 else []
    own = {each.arg for each in arguments.args + arguments.kwonlyargs}
    for key, meaning in helps.items():
        name = key + "_" * keyword.iskeyword(key)
        doc += f"\n\n{name}: {meaning}" if meaning else ""
        if name not in own:
            arguments.kwonlyargs.append(ast.arg(name, ast.Name("Any")))
            arguments.kw_defaults.append(ast.Constant(None))
    returns = ast.unparse(function.returns or ast.Constant(None))
    return f"def {function.name}({ast.unparse(arguments)}) -> {returns}:\n    {doc!r}"


class BuildWithStub(build_py):
    """Adds the file from which editors complete the options."""

    def run(self) -> None:
        super().run()
        source = (HERE / "cointsim" / "_commands.py").read_text("utf-8")
        file = Path(self.build_lib, "cointsim", "_commands.pyi")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(stub(source, INDEX["options"]), "utf-8")


if not (HERE / "PKG-INFO").exists():
    if not (ROOT / "pom.xml").exists():
        raise SystemExit("this folder builds only in a checkout of cointsim; install a wheel")
    bundle()
INDEX = json.loads((BUNDLE / "tables.json").read_bytes())
setup(version=INDEX["version"], cmdclass={"build_py": BuildWithStub})
