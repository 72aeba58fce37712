"""Keeps a directory equal to the generator's output."""

from pathlib import Path

_BANNER = (Path(__file__).parent / "templates" / "banner.j2").read_bytes()


def differences(directory: Path, files: dict[str, str]) -> dict[str, str]:
    """Each file that is `missing`, `changed` or `stale`, judged by content."""
    present = {path.relative_to(directory).as_posix() for path in directory.rglob("*") if path.is_file()}
    found = dict.fromkeys(present - files.keys(), "stale")
    for name, text in files.items():
        if name not in present:
            found[name] = "missing"
        elif (directory / name).read_bytes() != text.encode():
            found[name] = "changed"
    return dict(sorted(found.items()))


def synchronize(directory: Path, files: dict[str, str]) -> dict[str, str]:
    """Writes what differs, and returns it. Files that the generator did not write are never touched."""
    found = differences(directory, files)
    for name, state in found.items():
        if state == "stale" and not (directory / name).read_bytes().startswith(_BANNER):
            raise FileExistsError(f"{directory / name} is not a generated file: move it out of {directory}")
    directory.mkdir(parents=True, exist_ok=True)
    for name, state in found.items():
        if state == "stale":
            (directory / name).unlink()
        else:
            (directory / name).write_bytes(files[name].encode())
    return found
