"""calcdoc installed the way that users install it, and run away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.projects import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True, **options).stdout


@pytest.fixture
def source(tmp_path):
    copy = tmp_path / "source"
    for name in ("calcdoc", "templates", "fonts"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def as_wheel(source):
    run(*PIP, "wheel", *OFFLINE, "-w", source.parent, source)
    return next(source.parent.glob("*.whl"))


def as_repository(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Source"]):
        run("git", *arguments, cwd=source)
    return f"git+{source.as_uri()}"


def installed(package, site):
    """The files of calcdoc's own that it puts there."""
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", site, package)
    return {path.relative_to(site) for path in (site / "calcdoc").rglob("*")}


def test_installed_copy_builds_a_book(source, tmp_path):
    site, desk = tmp_path / "site", tmp_path / "desk"
    assert installed(as_wheel(source), site) == installed(as_repository(source), tmp_path / "from git")
    desk.mkdir()
    script = "import calcdoc.core.resources as data, calcdoc; calcdoc.build(calcdoc.init('.'), 'book.pdf'); print(data.FONTS)"
    fonts = run(sys.executable, "-c", script, cwd=desk, env=os.environ | {"PYTHONPATH": str(site)})
    assert fonts.strip() == str(site / "calcdoc/_data/fonts")
    assert (desk / "book.pdf").read_bytes().startswith(b"%PDF")
