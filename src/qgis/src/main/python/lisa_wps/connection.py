"""The chosen server and its processes, kept in the QGIS profile. A password stays in QGIS's authentication database."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingException

from .description import Process, read_processes
from .server import Server, parse


@dataclass(frozen=True)
class Connection:
    server: Server
    processes: list[Process]


def _file() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "lisa_wps.json"


def save(server: Server, descriptions: bytes) -> None:
    """Keeps the DescribeProcess document as it came, which any later release can read."""
    saved = {"url": server.url, "authcfg": server.authcfg, "descriptions": descriptions.decode("utf-8")}
    draft = _file().with_suffix(".tmp")
    draft.write_text(json.dumps(saved), encoding="utf-8")
    draft.replace(_file())


def load() -> Connection | None:
    if not _file().exists():
        return None
    try:
        saved = json.loads(_file().read_text(encoding="utf-8"))
        processes = read_processes(parse(saved["descriptions"].encode("utf-8")))
        return Connection(Server(saved["url"], saved["authcfg"]), processes)
    except (OSError, ValueError, KeyError, TypeError, QgsProcessingException) as error:
        QgsMessageLog.logMessage(f"{_file()} cannot be read ({error}). Run 'Connect to a server' again.", "LISA")
        return None
