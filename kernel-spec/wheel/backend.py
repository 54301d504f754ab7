"""What pip calls to build from a clone or a git URL. Whoever builds has a JDK, so it is pure."""

import shutil
import subprocess
import sys
from pathlib import Path

import wheels
from addseq import java


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    try:
        launcher = java.find()
    except java.NoJavaError as fault:
        sys.exit(f"{fault}.")
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("Building addseq needs Maven: put mvn on the PATH, or install a built wheel.")
    build = [maven, "--batch-mode", "--quiet", "-P!full", "-Dmaven.test.skip", "package"]
    if subprocess.call(build, cwd=wheels.PROJECT):
        sys.exit("Maven could not build addseq: see its message above.")
    return wheels.pure_wheel(launcher, Path(wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    sys.exit("addseq's source is its git repository: build a wheel, or give pip the git URL.")
