"""`python -m weibull_evidence` is the `weibull-evidence` command."""

from weibull_evidence.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
