"""The LibreOffice Calc extension. `extension` builds it, and the other modules run inside it."""
