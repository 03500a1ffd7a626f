"""The wheel holds every module of the source folders, under one name, and nothing else."""

import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_wheel(tmp_path):
    source = tmp_path / "source"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info"))
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    names = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    checked = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["pyright"]["include"]
    modules = [path for name in checked for path in (ROOT / name, *(ROOT / name).rglob("*.py"))]
    expected = {path.relative_to(ROOT).as_posix() for path in modules if path.suffix == ".py"}
    expected |= {"py.typed", "dialects/boolean_oracle.irdl.mlir"}
    assert names == {f"boolean_oracle/{name}" for name in expected}
