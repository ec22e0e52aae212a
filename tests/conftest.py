"""Tests run one process a core, so numpy must not start threads of its own."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
