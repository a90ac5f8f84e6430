"""The description of a field: the one source for the schemas, the docs and `missing` findings."""

import re
from typing import Any

from optocheck.frozen import frozen

_END_OF_NAME = re.compile(r"[;:,]| \(|\.(?: |$)")


@frozen
class About:
    text: str
    kind: str | None = None
    """The kind of quantity, where it is the same in every campaign."""
    absent: str | None = None
    """Why a computed value can be absent."""
    called: str | None = None
    """What findings call it, where the start of `text` would not do."""

    @property
    def label(self) -> str:
        """Its name inside a sentence, such as "the last day of testing"."""
        if self.called:
            return self.called
        start = _END_OF_NAME.split(self.text, 1)[0]
        return start[0].lower() + start[1:] if start[1:2].islower() or start[1:2] == " " else start

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {**handler(schema), "description": self.text}
