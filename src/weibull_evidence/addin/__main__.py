"""Rebuild every generated file: `python -m weibull_evidence.addin`, at the top of a checkout."""

import sys
from pathlib import Path

from weibull_evidence.addin.generated import host_files, template_files

if __name__ == "__main__":
    if not Path("src/weibull_evidence/udfs").is_dir():
        sys.exit("Run this at the top of a checkout of weibull-evidence.")
    for name, content in (host_files() | template_files()).items():
        path = Path(name)
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
            print(f"Wrote {name}")
