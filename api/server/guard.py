"""What every request passes first: a current view of the database, the key or the host, and the size of its body."""

import ipaddress

from anyio import to_thread
from fastapi import Response
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mechnorm.kb import access, store
from mechnorm.kb.errors import KnowledgeBaseError
from mechnorm.server.problems import outage, problem

MOST_BODY_BYTES = 10_000_000
MOST_ELEMENTS = 5000
_TOO_LARGE = f"A request's body may have {MOST_BODY_BYTES // 10**6} MB at most. Split it."
_READING = ("GET", "HEAD", "OPTIONS")
_POLICY = (
    b"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    b"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_HEADERS = [(b"content-security-policy", _POLICY), (b"x-content-type-options", b"nosniff")]


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        received = 0

        async def limited() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > MOST_BODY_BYTES:
                raise HTTPException(413, _TOO_LARGE)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        try:
            if scope["method"] not in _READING or store.may_be_stale():
                await to_thread.run_sync(_refresh)
            refusal = _refusal(scope)
        except KnowledgeBaseError as error:
            refusal = outage(error)
        return await (refusal or self.app)(scope, limited, with_headers)


def _refresh() -> None:
    store.refresh()
    access.is_locked()


def _refusal(scope: Scope) -> Response | None:
    headers, path = Headers(scope=scope), scope["path"]
    scope["key_name"] = ""
    if not access.is_locked():
        # Only this keeps a web page that the user has open elsewhere from using an open service.
        host, origin = headers.get("host", ""), headers.get("origin")
        name = host.rpartition(":")[0] if host.rpartition(":")[2].isdigit() else host
        if not is_loopback(name) or origin not in (None, f"http://{host}"):
            return problem(403, "Without keys, only this machine's own pages and programs are served. Create a key.")
    elif path not in ("/", "/docs", "/healthz") and not path.startswith("/static/"):
        scheme, _, secret = headers.get("authorization", "").partition(" ")
        key = access.valid(secret.strip()) if scheme.lower() == "bearer" else None
        if key is None:
            message = "This needs a valid key, sent as `Authorization: Bearer KEY`."
            return problem(401, message, headers={"WWW-Authenticate": "Bearer"})
        if access.ROLES.index(key.role) < access.ROLES.index(needed := _role(scope["method"], path)):
            return problem(403, f"This needs a key with the role {needed}; yours has {key.role}.")
        scope["key_name"] = key.name
    return problem(413, _TOO_LARGE) if int(headers.get("content-length", 0)) > MOST_BODY_BYTES else None


def _role(method: str, path: str) -> access.Role:
    if method in _READING or path.startswith("/v1/calculations/"):
        return "read"
    return "check" if path.startswith(("/v1/checks", "/v1/boms")) else "admin"
