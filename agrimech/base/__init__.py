"""Errors, progress, units, text, files, parameters and materials."""

VERSION = "0.1.0"
