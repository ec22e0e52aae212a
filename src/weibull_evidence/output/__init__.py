"""What the command line shows and saves. Private."""
