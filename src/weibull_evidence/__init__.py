"""Do a few test results show, with enough confidence, that a product meets its standard?

The public interface is what this module exports, the upper-case functions of
`weibull_evidence.udfs` and the `weibull-evidence` command. Every other module is private and may
change in any release.
"""

import importlib
from typing import TYPE_CHECKING

from weibull_evidence._version import __version__
from weibull_evidence.stats.core.errors import InputError

__all__ = ["Assessment", "InputError", "__version__", "assess", "read_sample"]

if TYPE_CHECKING:
    from weibull_evidence.api import Assessment, assess, read_sample
else:

    def __getattr__(name: str) -> object:
        """The interface is imported on first use, so that `--version` need not wait for numpy."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module("weibull_evidence.api"), name)
