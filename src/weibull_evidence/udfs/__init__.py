"""The cell functions, each under its spreadsheet name.

Pass a sample as a range delivers it (a list of rows) or as a flat list. Bad input raises
`weibull_evidence.InputError`. Only the upper-case names in `__all__` are public.
"""

import importlib as _importlib
import pkgutil as _pkgutil
from typing import TYPE_CHECKING as _TYPE_CHECKING

from weibull_evidence.udfs import _registry

# Each module without a leading underscore is a topic; importing it registers its functions.
for _topic in _pkgutil.iter_modules(__path__):
    if not _topic.name.startswith("_"):
        _importlib.import_module(f"{__name__}.{_topic.name}")

globals().update({name: function.call for name, function in _registry.FUNCTIONS.items()})
__all__ = sorted(_registry.FUNCTIONS)

if _TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    def __getattr__(name: str) -> Callable[..., Any]:
        return _registry.FUNCTIONS[name].call
