"""The service worker of one deployment."""

import json

from filterlab.builder.cache import sha256

SERVICE_WORKER = "service-worker.js"


def service_worker(script: str, files: dict[str, bytes]) -> bytes:
    """It lists the files by hash, so any change makes it a new worker for the browser."""
    release = [{"path": path, "sha256": sha256(content)} for path, content in files.items()]
    return f"self.RELEASE={json.dumps(release)};\n{script}".encode()
